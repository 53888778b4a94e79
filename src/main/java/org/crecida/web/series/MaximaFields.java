package org.crecida.web.series;

import com.vaadin.flow.component.combobox.ComboBox;
import java.math.BigDecimal;
import java.util.Map;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** The fields that say how annual maxima are derived, for one station or for many. */
record MaximaFields(NumberInput coverage, ComboBox<YearConvention> years) {

  static MaximaFields of(FormDialog form, @Nullable Series existing) {
    double share =
        existing != null && existing.content() instanceof MaximaOf rule
            ? rule.minCoverage()
            : MaximaOf.DEFAULT_COVERAGE;
    NumberInput coverage =
        new NumberInput(Words.of("series.coverage"), Math.rint(share * 1e8) / 1e6);
    coverage.setHelperText(Words.of("series.coverage.help"));
    return new MaximaFields(
        form.field("min_coverage", coverage),
        Fields.years(existing == null ? YearConvention.CALENDAR : existing.years()));
  }

  void onChange(Runnable listener) {
    years.addValueChangeListener(event -> listener.run());
    coverage.addValueChangeListener(event -> listener.run());
  }

  /** A new series of the source's maxima. */
  Series derived(String id, Series source) {
    Double percent = coverage.number();
    if (percent == null || !(percent >= 0 && percent <= 100)) {
      throw new Refusal(Text.of("series.refusal.coverage"), "min_coverage");
    }
    return new Series(
        id,
        source.unit(),
        Step.ANNUAL,
        new MaximaOf(source.id(), BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()),
        years.getValue(),
        source.durationMin(),
        Map.of(),
        "");
  }
}
