package org.crecida.web.wizard.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox.AutoExpandMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** Picks years or stations to leave out, and asks for the reason of each. */
final class Exclusions extends Div {
  /** More years than this with one reason share its field. */
  private static final int MOST_ASKED_APART = 3;

  /** More than this are counted on one line; the fields of their reasons name them. */
  private static final int MOST_CHIPS = 8;

  private final Options options;
  private final boolean years;
  private final Draft draft;
  private final Div reasons = Parts.stack();
  private final Component picker;
  private final Map<String, String> withdrawn = new HashMap<>();
  private final Map<String, String> borrowed = new HashMap<>();
  private final Set<String> shared;
  private List<String> chosen = List.of();

  /** {@code shared} are those that another list leaves out too, and whose reasons it needs. */
  Exclusions(
      Options options,
      Set<String> shared,
      boolean years,
      @Nullable Object value,
      Draft draft,
      Consumer<@Nullable Object> changed) {
    this.options = options;
    this.shared = shared;
    this.years = years;
    this.draft = draft;
    addClassName("stack");
    picker =
        new Editors(draft, false)
            .choices(
                options,
                false,
                value,
                picked -> {
                  keepReasonsOf(picked);
                  ask(picked);
                  changed.accept(
                      years
                          ? chosen.stream()
                              .map(year -> TypedNumbers.readOrKeep(year, Locale.ROOT))
                              .toList()
                          : chosen);
                });
    add(picker, reasons);
    ask(value);
  }

  Component picker() {
    return picker;
  }

  /** The names of those that still have no reason. */
  List<String> unexplained() {
    return chosen.stream().filter(key -> draft.reason(key).isBlank()).map(options::name).toList();
  }

  /** What is taken back loses its reason, and regains it if it is picked again at once. */
  private void keepReasonsOf(@Nullable Object picked) {
    List<String> next = keys(picked);
    for (String key : chosen) {
      if (!next.contains(key)) {
        withdrawn.put(key, draft.reason(key));
        draft.setReason(
            key, shared.contains(key) ? borrowed.getOrDefault(key, draft.reason(key)) : "");
      }
    }
    for (String key : next) {
      borrowed.putIfAbsent(key, draft.reason(key));
      Optional.ofNullable(withdrawn.remove(key)).ifPresent(reason -> draft.setReason(key, reason));
    }
  }

  private static List<String> keys(@Nullable Object value) {
    return Editors.items(value).stream().map(Table::plain).toList();
  }

  private void ask(@Nullable Object value) {
    chosen = keys(value);
    reasons.removeAll();
    if (picker instanceof MultiSelectComboBox<?> box) {
      box.setAutoExpand(chosen.size() > MOST_CHIPS ? AutoExpandMode.NONE : AutoExpandMode.VERTICAL);
    }
    Map<String, List<String>> yearsByReason =
        chosen.stream()
            .filter(key -> years && key.matches("\\d{1,4}") && !draft.reason(key).isBlank())
            .collect(Collectors.groupingBy(draft::reason));
    for (String key : chosen) {
      List<String> alike = yearsByReason.getOrDefault(draft.reason(key), List.of());
      if (alike.size() <= MOST_ASKED_APART || !alike.contains(key)) {
        askFor(List.of(key), options.name(key));
      } else if (alike.get(0).equals(key)) {
        askFor(alike, Words.of(Text.years(alike.stream().map(Integer::valueOf).toList())));
      }
    }
  }

  private void askFor(List<String> keys, String name) {
    TextArea reason = new TextArea(Words.of("wizard.reason", name));
    reason.setValue(draft.reason(keys.get(0)));
    reason.setMinRows(1);
    reason.setValueChangeMode(ValueChangeMode.LAZY);
    reason.addValueChangeListener(
        event -> keys.forEach(key -> draft.setReason(key, event.getValue())));
    reasons.add(reason);
  }
}
