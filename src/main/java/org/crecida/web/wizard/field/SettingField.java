package org.crecida.web.wizard.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Table;
import org.crecida.study.Attachment;
import org.crecida.study.Ids;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FileInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** The field of one setting, with its label, its line of help and what is wrong with its value. */
public final class SettingField extends Div implements Follower, CheckedField {
  private static final int LARGEST_FILE = 50 << 20;

  private final Setting<?> setting;
  private final Draft draft;
  private final Function<Setting<?>, Text> labels;
  private final List<Setting<?>> idleColumns;
  private final Div problem = Parts.box("problem");
  private @Nullable Exclusions exclusions;
  private @Nullable Text repeatedKey;
  private List<Object> drawnFrom = List.of();
  private boolean writing;

  public SettingField(Setting<?> setting, Draft draft) {
    this(setting, draft, Setting::label);
  }

  /** With other labels for the setting and its columns, such as with the units of the data. */
  public SettingField(Setting<?> setting, Draft draft, Function<Setting<?>, Text> labels) {
    this(setting, draft, labels, List.of());
  }

  /** The same, with columns that have no effect here, and so show only if they hold a value. */
  public SettingField(
      Setting<?> setting,
      Draft draft,
      Function<Setting<?>, Text> labels,
      List<Setting<?>> idleColumns) {
    this.idleColumns = idleColumns;
    this.labels = labels;
    this.setting = setting;
    this.draft = draft;
    addClassName("setting");
    getElement().setAttribute("data-setting", setting.key());
    problem.getElement().setAttribute("aria-live", "polite");
    draw();
  }

  /** Whether a setting's field is a table, which needs the wide column. */
  public static boolean isWide(Setting<?> setting) {
    return setting.shape() instanceof MapOf
        || (setting.shape() instanceof ListOf<?> list && list.item() instanceof Group);
  }

  /** Whether a setting leaves out a year or a station for which the draft gives no reason. */
  public static boolean lacksReason(Setting<?> setting, Draft draft) {
    return setting.shape() instanceof ListOf<?> list
        && leavesOut(list)
        && Editors.items(draft.plain(setting).orElse(null)).stream()
            .anyMatch(item -> draft.reason(Table.plain(item)).isBlank());
  }

  private static boolean leavesOut(ListOf<?> list) {
    return list.item().equals(Whole.YEAR) || list.item().equals(Reference.STATION);
  }

  /** Draws the field again if something else has changed its value or what it offers. */
  @Override
  public void follow() {
    if (!writing && !drawnFrom.equals(sources())) {
      draw();
    }
  }

  @Override
  public boolean check() {
    Optional<Text> wrong = wrong();
    if (wrong.isEmpty() && exclusions != null && !exclusions.unexplained().isEmpty()) {
      wrong = Optional.of(Text.of("wizard.reason-needed", exclusions.unexplained()));
    }
    show(wrong);
    return wrong.isEmpty();
  }

  private Optional<Text> wrong() {
    Optional<Object> plain = draft.plain(setting);
    if (plain.isEmpty() && setting.required()) {
      return Optional.of(Text.of("setting.refusal.missing"));
    }
    try {
      plain.ifPresent(setting.shape()::read);
      return Optional.ofNullable(repeatedKey);
    } catch (Refusal refusal) {
      return Optional.of(refusal.text());
    }
  }

  private void show(Optional<Text> wrong) {
    problem.setText(wrong.map(Words::of).orElse(""));
  }

  /**
   * The value, and the settings that decide which stations, years and return periods are offered.
   */
  private List<Object> sources() {
    Shape<?> item = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
    Map<String, Object> settings = draft.analysis().settings();
    String offeredBy =
        item.equals(Whole.YEAR)
            ? Options.leadingSeries(draft)
            : item instanceof Reference || isWide(setting) ? "region" : "";
    Object periods =
        setting.shape() instanceof MapOf
            ? settings.getOrDefault(Common.RETURN_PERIODS.key(), "")
            : "";
    // The years of another analysis's output come with the first preview.
    Object years = item.equals(Whole.YEAR) ? Options.years(draft).keys() : "";
    return List.of(
        draft.plain(setting), settings.getOrDefault(offeredBy, ""), periods, years, shownLabels());
  }

  /** Its own label and its columns', whose units may follow other settings. */
  private List<Text> shownLabels() {
    Shape<?> item = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
    List<Setting<?>> named = item instanceof Group group ? group.fields() : List.of(setting);
    return named.stream().map(labels).toList();
  }

  private void write(@Nullable Object plain) {
    writing = true;
    try {
      boolean nothing =
          plain instanceof List<?> list && list.isEmpty() && setting.fallback() == null;
      draft.set(setting, nothing ? null : plain);
    } finally {
      writing = false;
    }
    drawnFrom = sources();
    show(wrong());
    if (plain == null && setting.fallback() != null) {
      draw();
    }
  }

  private void draw() {
    removeAll();
    drawnFrom = sources();
    Object value = draft.plain(setting).orElse(null);
    Shape<?> shape = setting.shape();
    if (shape instanceof MapOf<?, ?> map) {
      addTitled(pairs(map, value));
    } else if (shape instanceof Group group) {
      addTitled(group(group, value));
    } else if (shape instanceof ListOf<?> list && list.item() instanceof Group group) {
      List<Map<?, ?>> rows =
          Editors.items(value).stream().<Map<?, ?>>map(row -> fieldsOf(group, row)).toList();
      List<Setting<?>> columns =
          group.fields().stream()
              .filter(
                  one ->
                      !idleColumns.contains(one)
                          || rows.stream().anyMatch(row -> row.get(one.key()) != null))
              .toList();
      addTitled(
          new RowsEditor(Words.of(setting.label()), columns, labels, rows, draft, this::write));
    } else if (shape instanceof ListOf<?> list && leavesOut(list)) {
      boolean years = list.item().equals(Whole.YEAR);
      exclusions =
          new Exclusions(
              years
                  ? Options.years(draft)
                  : Options.of(list.item(), draft).without(leftOutBy(earlierLists())),
              leftOutBy(lists().filter(other -> !other.key().equals(setting.key()))),
              years,
              value,
              draft,
              this::write);
      label(exclusions.picker(), setting);
      add(exclusions);
    } else {
      Component input =
          new Editors(draft, false)
              .of(shape, setting.fallback() == null && !setting.required(), value, this::write);
      label(input, setting);
      add(input);
      if (shape.equals(Reference.FILE)) {
        add(upload());
      }
    }
    add(problem);
    show(value == null ? Optional.empty() : wrong());
  }

  /** The type's settings that leave out years or stations. */
  private Stream<Setting<?>> lists() {
    return AnalysisTypes.get(draft.analysis().type()).settings().stream()
        .filter(one -> one.shape() instanceof ListOf<?> list && leavesOut(list));
  }

  /** What these leave out is out already, and need not be offered again. */
  private Stream<Setting<?>> earlierLists() {
    return lists().takeWhile(other -> !other.key().equals(setting.key()));
  }

  private Set<String> leftOutBy(Stream<Setting<?>> lists) {
    return lists
        .flatMap(list -> Editors.items(draft.plain(list).orElse(null)).stream())
        .map(Table::plain)
        .collect(Collectors.toSet());
  }

  private void addTitled(Component editor) {
    add(Parts.box("setting-label", new Span(Words.of(setting.label()))));
    setting.help().ifPresent(help -> add(Parts.quiet(Words.of(help))));
    add(editor);
  }

  private void label(Component input, Setting<?> of) {
    ((HasLabel) input).setLabel(Words.of(labels.apply(of)));
    of.help().ifPresent(help -> ((HasHelper) input).setHelperText(Words.of(help)));
  }

  private Component group(Group group, @Nullable Object value) {
    Map<Object, Object> values = new LinkedHashMap<>(fieldsOf(group, value));
    Div fields = Parts.stack();
    for (Setting<?> field : group.fields()) {
      Component input =
          new Editors(draft, true)
              .of(
                  field.shape(),
                  true,
                  values.get(field.key()),
                  entry -> {
                    values.compute(field.key(), (key, old) -> entry);
                    write(values.isEmpty() ? null : values);
                  });
      label(input, field);
      fields.add(input);
    }
    return fields;
  }

  /** A map as rows: the key, then the value, or the value's own fields if it has them. */
  private Component pairs(MapOf<?, ?> map, @Nullable Object value) {
    Setting<?> key = Setting.required(map.keyLabel(), map.key());
    Setting<?> single = Setting.required(map.valueLabel(), map.value());
    Group group = map.value() instanceof Group fields ? fields : null;
    List<Setting<?>> columns = new ArrayList<>(List.of(key));
    columns.addAll(group == null ? List.of(single) : group.fields());
    List<Map<?, ?>> rows = new ArrayList<>();
    if (value instanceof Map<?, ?> entries) {
      entries.forEach(
          (name, entry) -> {
            Map<Object, Object> row =
                new LinkedHashMap<>(
                    group == null ? Map.of(single.key(), entry) : fieldsOf(group, entry));
            row.put(key.key(), name);
            rows.add(row);
          });
    }
    return new RowsEditor(
        Words.of(setting.label()),
        columns,
        labels,
        rows,
        draft,
        edited -> {
          Map<Object, Object> entries = new LinkedHashMap<>();
          repeatedKey = null;
          for (Map<String, Object> row : edited) {
            Map<String, Object> rest = new LinkedHashMap<>(row);
            String name = Table.plain(rest.remove(key.key()));
            if (entries.put(name, group == null ? rest.getOrDefault(single.key(), "") : rest)
                != null) {
              repeatedKey = Text.of("wizard.rows.repeated", name);
            }
          }
          write(entries.isEmpty() && setting.fallback() == null ? null : entries);
        });
  }

  private static Map<?, ?> fieldsOf(Group group, @Nullable Object value) {
    try {
      return value == null ? Map.of() : group.byKey(value);
    } catch (Refusal malformed) {
      return Map.of();
    }
  }

  private Component upload() {
    return new FileInput(
        Words.of("wizard.upload"),
        LARGEST_FILE,
        (name, content) -> {
          int dot = name.lastIndexOf('.');
          String ending = dot < 0 ? "" : "." + Ids.from(name.substring(dot + 1), id -> false);
          String stem =
              Ids.from(
                  dot < 0 ? name : name.substring(0, dot),
                  id -> draft.study().file("data/" + id + ending).isPresent());
          draft.attach(new Attachment("data/" + stem + ending, content));
          draft.set(setting, "data/" + stem + ending);
        });
  }
}
