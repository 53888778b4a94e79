package org.crecida.web.series;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.study.Ids;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** The fields that describe a series, the same wherever one is made or changed. */
public final class Fields {
  private Fields() {}

  /** A choice that always has a value. */
  public static <T> ComboBox<T> choice(
      String label, List<T> items, T value, Function<T, String> words) {
    ComboBox<T> box = new ComboBox<>(label);
    box.setItems(items);
    box.setItemLabelGenerator(words::apply);
    box.setValue(value);
    box.getStyle()
        .set(
            "--vaadin-combo-box-overlay-width",
            "max(22rem, var(--_vaadin-combo-box-overlay-default-width))");
    box.addValueChangeListener(
        event -> {
          if (event.getValue() == null && event.isFromClient()) {
            box.setValue(event.getOldValue());
          }
        });
    return box;
  }

  public static ComboBox<Unit> unit(String label, Unit value) {
    return choice(label, List.of(Unit.values()), value, unit -> Words.of(unit.axisLabel()));
  }

  public static ComboBox<YearConvention> years(YearConvention value) {
    List<YearConvention> all =
        IntStream.of(1, 10, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12)
            .boxed()
            .flatMap(
                month ->
                    Stream.of(new YearConvention(month, false), new YearConvention(month, true)))
            .distinct()
            .toList();
    ComboBox<YearConvention> box =
        choice(Words.of("series.years"), all, value, years -> Words.of(years.label()));
    box.addClassName("wide-field");
    return box;
  }

  /** The field for a series' id, which says how pages will name it if that differs. */
  public static TextField id(String value) {
    TextField field = new TextField(Words.of("series.id"), value, "");
    Runnable explain =
        () -> {
          String id = Ids.from(field.getValue(), taken -> false);
          String shown = Words.of(Series.nameOf(id));
          field.setHelperText(
              field.getValue().isBlank() || shown.equals(field.getValue())
                  ? Words.of("series.id.help")
                  : Words.of("series.id.shown", shown));
        };
    explain.run();
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.addValueChangeListener(event -> explain.run());
    return field;
  }

  /** The field for a series' own name, which may stay empty. */
  public static TextField name(String value) {
    TextField field = new TextField(Words.of("series.name"), value, "");
    field.setHelperText(Words.of("series.name.help"));
    return field;
  }

  /** The usual name of such a series, which regional analyses look for in every station. */
  public static String usualId(Step step, Variable variable, Study study) {
    Text id = Text.of("import.id." + step.key() + "." + variable.key());
    // A name that the project already uses wins over the user's language: regions match by name.
    return Stream.of(Words.of(id), id.in(Languages.ENGLISH), id.in(Languages.SPANISH))
        .filter(name -> study.stations().stream().anyMatch(one -> one.series(name).isPresent()))
        .findFirst()
        .orElse(Words.of(id));
  }

  /** Makes a usual name follow the variable. A name of the user's own, or a column's, stays. */
  public static void propose(TextField id, Step step, Variable variable, Study study) {
    if (Stream.of(Variable.values())
        .anyMatch(one -> usualId(step, one, study).equals(id.getValue()))) {
      id.setValue(usualId(step, variable, study));
    }
  }

  /** The id that a typed name gives. */
  public static String idOf(TextField field) {
    return Ids.from(FormDialog.required("id", field), taken -> false);
  }

  static String newIdOf(TextField field, Station station) {
    String id = idOf(field);
    if (station.series(id).isPresent()) {
      throw new Refusal(Text.of("series.refusal.taken", Series.nameOf(id)), "id");
    }
    return id;
  }

  public static NumberInput duration(@Nullable Integer minutes) {
    NumberInput field = new NumberInput(Words.of("series.duration"), minutes);
    field.setHelperText(Words.of("series.duration.help"));
    return field;
  }

  /** The duration typed, which only a series of rain has. */
  public static @Nullable Integer durationOf(NumberInput field, Unit unit) {
    Double minutes = unit.variable() == Variable.RAINFALL ? field.number() : null;
    if (minutes != null && (minutes < 1 || minutes != minutes.intValue())) {
      throw new Refusal(Text.of("series.refusal.duration", field.getValue()), "duration_min");
    }
    return minutes == null ? null : minutes.intValue();
  }

  static TextField source(String value) {
    TextField field = new TextField(Words.of("series.source"), value, "");
    field.setHelperText(Words.of("series.source.help"));
    field.addClassName("whole-row");
    return field;
  }
}
