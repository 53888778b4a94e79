package org.crecida.web.wizard.field;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Day;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Table;
import org.crecida.web.frame.BuiltInWords;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** Makes the single input that edits a value of a shape, as plain data; null is "no value". */
final class Editors {
  private static final int MOST_RADIO_BUTTONS = 4;
  private static final int MOST_CHECKBOXES = 7;

  private final Draft draft;
  private final boolean inRow;

  /** Editors for a form, or with {@code inRow} the more compact ones for a table's cells. */
  Editors(Draft draft, boolean inRow) {
    this.draft = draft;
    this.inRow = inRow;
  }

  Component of(
      Shape<?> shape,
      boolean mayBeEmpty,
      @Nullable Object value,
      Consumer<@Nullable Object> changed) {
    if (shape instanceof Toggle) {
      return wired(new Checkbox(), Boolean.TRUE.equals(value), on -> on, changed);
    }
    if (shape instanceof Day) {
      return date(value, changed);
    }
    if (shape.equals(Whole.MONTH)) {
      return choice(
          shape,
          mayBeEmpty,
          value == null ? null : Table.plain(value),
          key -> changed.accept(key == null ? null : typed(shape, key.toString())));
    }
    if (shape instanceof ListOf<?> list && list.item().equals(Whole.MONTH)) {
      return choices(
          Options.of(list.item(), draft),
          true,
          value,
          keys ->
              changed.accept(
                  items(keys).stream().map(key -> typed(list.item(), key.toString())).toList()));
    }
    if (shape instanceof OneOf || shape instanceof Reference) {
      return choice(shape, mayBeEmpty, value == null ? null : value.toString(), changed);
    }
    if (shape instanceof ListOf<?> list
        && (list.item() instanceof OneOf || list.item() instanceof Reference)) {
      return choices(Options.of(list.item(), draft), list.item() instanceof OneOf, value, changed);
    }
    if (shape instanceof MapOf<?, ?> map
        && map.key().equals(Common.RETURN_PERIOD)
        && !(value instanceof String)) {
      return new CurveEditor(draft, value instanceof Map<?, ?> given ? given : Map.of(), changed);
    }
    AbstractField<?, String> field =
        shape instanceof ListOf && !inRow ? growing() : new TextField();
    return wired(field, written(value), typed -> typed(shape, typed), changed);
  }

  /** Plain data from text that was typed or pasted; what is no number stays, to be refused. */
  static @Nullable Object typed(Shape<?> shape, String text) {
    Locale locale = Words.locale();
    if (shape instanceof ListOf) {
      return TypedNumbers.readList(text, locale);
    }
    if (text.isBlank()) {
      return null;
    }
    if (shape instanceof MapOf) {
      return pairs(text, locale);
    }
    return shape instanceof Decimal || shape instanceof Whole
        ? TypedNumbers.readOrKeep(text, locale)
        : text.strip();
  }

  Component choices(
      Options options, boolean fixed, @Nullable Object value, Consumer<@Nullable Object> changed) {
    List<String> chosen = items(value).stream().map(Table::plain).toList();
    List<String> keys = options.including(chosen);
    // What was chosen keeps its order, which some settings depend on; additions go last.
    List<String> order = new ArrayList<>(chosen);
    Function<Set<String>, Object> ordered =
        set -> {
          order.retainAll(set);
          keys.stream()
              .filter(key -> set.contains(key) && !order.contains(key))
              .forEach(order::add);
          return List.copyOf(order);
        };
    if (fixed && !inRow && keys.size() <= MOST_CHECKBOXES) {
      CheckboxGroup<String> boxes = new CheckboxGroup<>();
      boxes.setItems(keys);
      boxes.setItemLabelGenerator(options::name);
      boxes.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
      return wired(boxes, new LinkedHashSet<>(chosen), ordered, changed);
    }
    MultiSelectComboBox<String> box = BuiltInWords.multiSelect("");
    box.setItems(keys);
    box.setItemLabelGenerator(options::name);
    box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    box.getStyle().set("--vaadin-multi-select-combo-box-overlay-width", "24rem");
    return wired(box, new LinkedHashSet<>(chosen), ordered, changed);
  }

  /** A list as it is, and a single value as a list of one. */
  static List<?> items(@Nullable Object value) {
    return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
  }

  private Component choice(
      Shape<?> shape,
      boolean mayBeEmpty,
      @Nullable String value,
      Consumer<@Nullable Object> changed) {
    Options options = Options.of(shape, draft);
    List<String> keys = options.including(Stream.ofNullable(value).toList());
    if (shape instanceof OneOf && !inRow && !mayBeEmpty && keys.size() <= MOST_RADIO_BUTTONS) {
      RadioButtonGroup<String> radios = new RadioButtonGroup<>();
      radios.setItems(keys);
      radios.setItemLabelGenerator(options::name);
      radios.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
      return wired(radios, value, key -> key, changed);
    }
    ComboBox<String> box = new ComboBox<>();
    box.setItems(keys);
    box.setItemLabelGenerator(options::name);
    box.setClearButtonVisible(mayBeEmpty);
    box.getStyle().set("--vaadin-combo-box-overlay-width", "26rem");
    // A narrow field cuts a long name short.
    box.addValueChangeListener(
        event -> box.getElement().setAttribute("title", options.name(event.getValue())));
    return wired(box, value, key -> key, changed);
  }

  /** A field that wraps, so that no item of a long list is hidden. */
  private static TextArea growing() {
    TextArea area = new TextArea();
    area.setMinRows(1);
    return area;
  }

  private static Component date(@Nullable Object value, Consumer<@Nullable Object> changed) {
    // Typed as ISO text: a picker would drop what it cannot read, and opens far from old records.
    TextField field = new TextField();
    field.setPlaceholder(Words.of("wizard.date-format"));
    return wired(field, written(value), text -> text.isBlank() ? null : text.strip(), changed);
  }

  private static Object pairs(String text, Locale locale) {
    Map<Object, Object> pairs = new LinkedHashMap<>();
    for (String pair : text.split(";", -1)) {
      String[] halves = pair.split(":", -1);
      if (!pair.isBlank()
          && (halves.length != 2
              || pairs.put(
                      TypedNumbers.readOrKeep(halves[0], locale),
                      TypedNumbers.readOrKeep(halves[1], locale))
                  != null)) {
        return text;
      }
    }
    return pairs;
  }

  private static String written(@Nullable Object value) {
    Locale locale = Words.locale();
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(pair -> pair.getKey() + ": " + TypedNumbers.write(pair.getValue(), locale))
          .collect(Collectors.joining("; "));
    }
    return value instanceof List<?> list
        ? TypedNumbers.writeList(list, locale)
        : TypedNumbers.write(value, locale);
  }

  private static <V> Component wired(
      AbstractField<?, V> field,
      @Nullable V value,
      Function<V, ?> plain,
      Consumer<@Nullable Object> changed) {
    field.setValue(value);
    field.addValueChangeListener(event -> changed.accept(plain.apply(event.getValue())));
    return field;
  }
}
