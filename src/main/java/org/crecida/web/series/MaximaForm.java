package org.crecida.web.series;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.util.Map;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Ids;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Asks how to derive the annual maxima of a daily or monthly series, and shows what that gives. */
final class MaximaForm extends FormDialog {
  private final Station station;
  private final Series source;
  private final @Nullable Series existing;
  private final ComboBox<YearConvention> years;
  private final NumberInput coverage;
  private final Div evidence = Parts.stack();

  MaximaForm(ProjectPage page, Station station, Series source, @Nullable Series existing) {
    super(Words.of("series.maxima"), Words.of("page.save"));
    this.station = station;
    this.source = source;
    this.existing = existing;
    Edit edit = page.edit();
    TextField id =
        field(
            "id",
            Fields.id(Ids.from(source.id() + "-max", taken -> station.series(taken).isPresent())));
    id.setVisible(existing == null);
    years = Fields.years(existing == null ? YearConvention.CALENDAR : existing.years());
    double share =
        existing != null && existing.content() instanceof MaximaOf rule
            ? rule.minCoverage()
            : MaximaOf.DEFAULT_COVERAGE;
    coverage =
        field(
            "min_coverage",
            new NumberInput(Words.of("series.coverage"), Math.rint(share * 1e8) / 1e6));
    coverage.setHelperText(Words.of("series.coverage.help"));
    years.addValueChangeListener(event -> showEvidence());
    coverage.addValueChangeListener(event -> showEvidence());
    showEvidence();
    fill(
        () -> {
          Series derived = derived(existing == null ? Fields.newIdOf(id, station) : existing.id());
          edit.save(
              study ->
                  study.with(
                      study.station(station.id()).orElseThrow(SeriesEdit::gone).with(derived)));
          Actions.go(page.addresses().series(station.id(), derived.id()));
        },
        Parts.form(id, coverage, years),
        evidence);
  }

  private Series derived(String id) {
    Double percent = coverage.number();
    if (percent == null || !(percent >= 0 && percent <= 100)) {
      throw new Refusal(Text.of("series.refusal.coverage"), "min_coverage");
    }
    MaximaOf rule =
        new MaximaOf(source.id(), BigDecimal.valueOf(percent).movePointLeft(2).doubleValue());
    return existing == null
        ? new Series(
            id,
            source.unit(),
            Step.ANNUAL,
            rule,
            years.getValue(),
            source.durationMin(),
            Map.of(),
            source.source())
        : existing.withContent(rule).withYears(years.getValue());
  }

  private void showEvidence() {
    evidence.removeAll();
    try {
      AnnualMaxima maxima = station.maximaOf(derived("preview")).orElseThrow();
      evidence.add(
          maxima.values().isEmpty()
              ? new Notice(Tone.CAUTION, Words.of("series.maxima.none"))
              : Parts.prose(Words.of("series.maxima.count", maxima.values().size())));
      if (!maxima.shortYears().isEmpty()) {
        evidence.add(
            Parts.prose(Words.of("series.maxima.short", Text.years(maxima.shortYears().keySet()))));
      }
      if (source.step() == Step.DAILY && source.variable() == Variable.DISCHARGE) {
        evidence.add(new Notice(Tone.CAUTION, Words.of("series.maxima.daily-mean")));
      }
    } catch (Refusal refusal) {
      evidence.add(Notice.of(refusal));
    }
  }
}
