package org.crecida.web.series;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.crecida.study.Ids;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Asks for the published statistics of a record whose values are not at hand. */
public final class SummaryForm extends FormDialog {
  /** A form for a new series of the station, whose page then opens. */
  public SummaryForm(ProjectPage page, Station station) {
    this(page, station, null);
  }

  SummaryForm(ProjectPage page, Station station, @Nullable Series existing) {
    super(
        Words.of(existing == null ? "series.summary.new" : "series.summary.edit"),
        Words.of("page.save"));
    Edit edit = page.edit();
    TextField id =
        field(
            "id",
            Fields.id(
                existing == null
                    ? Ids.from(
                        Fields.usualId(Step.ANNUAL, Variable.DISCHARGE, page.study()),
                        taken -> station.series(taken).isPresent())
                    : existing.id()));
    id.setVisible(existing == null);
    ComboBox<Unit> unit =
        Fields.unit(
            Words.of("series.unit"),
            existing == null ? Unit.CUBIC_METRES_PER_SECOND : existing.unit());
    NumberInput duration =
        field("duration_min", Fields.duration(existing == null ? null : existing.durationMin()));
    duration.setVisible(unit.getValue().variable() == Variable.RAINFALL);
    unit.addValueChangeListener(
        event -> {
          if (unit.getValue() != null) {
            duration.setVisible(unit.getValue().variable() == Variable.RAINFALL);
            Fields.propose(id, Step.ANNUAL, unit.getValue().variable(), page.study());
          }
        });
    TextField source = Fields.source(existing == null ? "" : existing.source());
    Map<String, Double> given =
        existing != null && existing.content() instanceof Summary summary
            ? summary.statistics()
            : Map.of();
    Map<String, NumberInput> inputs = new LinkedHashMap<>();
    Summary.KEYS.forEach(
        key ->
            inputs.put(
                key,
                field(key, new NumberInput(Words.of("series.statistic." + key), given.get(key)))));
    fill(
        () -> {
          Series series =
              new Series(
                  existing == null ? Fields.newIdOf(id, station) : existing.id(),
                  unit.getValue(),
                  existing == null ? Step.ANNUAL : existing.step(),
                  summary(inputs),
                  existing == null ? YearConvention.CALENDAR : existing.years(),
                  Fields.durationOf(duration, unit.getValue()),
                  existing == null ? Map.of() : existing.rejected(),
                  source.getValue().strip(),
                  existing == null ? "" : existing.name());
          edit.save(
              study -> study.with(station.with(series)),
              saved -> page.addresses().nearest(saved, station.id(), series.id()));
        },
        Parts.quiet(Words.of("series.summary.help")),
        Parts.form(id, unit, duration),
        Parts.form(inputs.values().toArray(Component[]::new)),
        Parts.form(source));
  }

  private static Summary summary(Map<String, NumberInput> inputs) {
    Map<String, Double> statistics = new HashMap<>();
    inputs.forEach(
        (key, input) ->
            Optional.ofNullable(input.number()).ifPresent(number -> statistics.put(key, number)));
    return new Summary(statistics);
  }
}
