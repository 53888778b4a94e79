package org.crecida.web.wizard.field;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Common;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Table;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/**
 * A small input for the value at each return period: the analysis's, and any other that has one.
 */
final class CurveEditor extends Div {
  private static final Comparator<String> RISING =
      Comparator.comparingDouble(
          period -> TypedNumbers.read(period, Locale.ROOT).orElse(Double.POSITIVE_INFINITY));

  private final Map<String, Object> values = new LinkedHashMap<>();

  CurveEditor(Draft draft, Map<?, ?> given, Consumer<@Nullable Object> changed) {
    addClassName("curve-editor");
    given.forEach((period, value) -> values.put(Table.plain(period), value));
    Locale locale = Words.locale();
    for (String period :
        Stream.concat(periodsOf(draft), values.keySet().stream())
            .distinct()
            .sorted(RISING)
            .toList()) {
      TextField field =
          new TextField(
              Words.of(
                  "wizard.at-period",
                  TypedNumbers.write(TypedNumbers.readOrKeep(period, Locale.ROOT), locale)));
      field.setValue(TypedNumbers.write(values.get(period), locale));
      field.addValueChangeListener(
          event -> {
            values.compute(
                period,
                (key, old) ->
                    event.getValue().isBlank()
                        ? null
                        : TypedNumbers.readOrKeep(event.getValue(), locale));
            changed.accept(values.isEmpty() ? null : new LinkedHashMap<>(values));
          });
      add(field);
    }
  }

  private static Stream<String> periodsOf(Draft draft) {
    return AnalysisTypes.get(draft.analysis().type()).settings().stream()
        .filter(setting -> setting.key().equals(Common.RETURN_PERIODS.key()))
        .flatMap(setting -> Editors.items(draft.plain(setting).orElse(null)).stream())
        .map(Table::plain);
  }
}
