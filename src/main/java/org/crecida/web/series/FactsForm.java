package org.crecida.web.series;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.crecida.study.Content;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;

/** Asks for what a series of values is: its unit, its years and its source. */
final class FactsForm extends FormDialog {
  FactsForm(ProjectPage page, Station station, Series series) {
    super(Words.of("series.edit"), Words.of("page.save"));
    SeriesEdit edit = SeriesEdit.of(page, station, series);
    ComboBox<Unit> unit = Fields.unit(Words.of("series.unit"), series.unit());
    RadioButtonGroup<Boolean> converting =
        new RadioButtonGroup<>(Words.of("series.unit-change"), List.of(true, false));
    converting.setItemLabelGenerator(
        convert -> Words.of(convert ? "series.convert" : "series.relabel"));
    converting.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    converting.addClassName("whole-row");
    converting.setValue(true);
    converting.setVisible(false);
    ComboBox<YearConvention> years = Fields.years(series.years());
    years.setHelperText(Words.of("series.years.help"));
    years.setVisible(series.step() == Step.ANNUAL);
    NumberInput duration = field("duration_min", Fields.duration(series.durationMin()));
    duration.setVisible(series.variable() == Variable.RAINFALL);
    unit.addValueChangeListener(
        event -> {
          converting.setVisible(unit.getValue() != series.unit());
          duration.setVisible(unit.getValue().variable() == Variable.RAINFALL);
        });
    TextField source = Fields.source(series.source());
    fill(
        () ->
            edit.save(
                now ->
                    new Series(
                        now.id(),
                        unit.getValue(),
                        now.step(),
                        converting.getValue() ? converted(now, unit.getValue()) : now.content(),
                        years.getValue(),
                        Fields.durationOf(duration, unit.getValue()),
                        now.rejected(),
                        source.getValue().strip(),
                        now.name(),
                        now.edited())),
        Parts.form(unit, duration, converting, years, source));
  }

  private static Content converted(Series series, Unit unit) {
    if (unit.variable() != series.variable()) {
      throw Refusal.of("series.refusal.convert", series.unit().symbol(), unit.symbol());
    }
    return series.content() instanceof Observations values
        ? values.converted(series.unit(), unit)
        : series.content();
  }
}
