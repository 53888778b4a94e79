package org.crecida.analysis.rainregion;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.AnnualTotals;
import org.crecida.analysis.Gauge;
import org.crecida.stats.Moments;
import org.crecida.study.Station;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/** The statistics of a gauge's annual totals; the skew is NaN if a summary lacks it. */
record AnnualRain(Station station, int n, double mean, double cv, double skew) {
  static final int LEAST_YEARS = 10;

  static AnnualRain of(Gauge gauge) {
    Optional<Summary> summary = gauge.summary();
    if (summary.isPresent()) {
      return of(gauge, summary.get());
    }
    double[] totals =
        AnnualTotals.of(gauge).values().stream().mapToDouble(total -> total).toArray();
    Moments moments = Moments.of(totals);
    // Totals that are summed from days may differ by rounding alone.
    if (totals.length >= LEAST_YEARS && !(moments.cv() > 1e-12)) {
      throw RainRegion.TOTALS.refuse(
          "rain-region.refusal.constant", gauge.cited(), Text.exact(moments.mean()));
    }
    return new AnnualRain(
        gauge.station(), totals.length, moments.mean(), moments.cv(), moments.skew());
  }

  private static AnnualRain of(Gauge gauge, Summary summary) {
    List<String> lacking = summary.lacking("n", "l1", "cv");
    if (!lacking.isEmpty()) {
      throw RainRegion.TOTALS.refuse(
          "rain-region.refusal.summary", gauge.cited(), Summary.names(lacking));
    }
    return new AnnualRain(
        gauge.station(),
        summary.n().orElseThrow(),
        summary.get("l1").orElseThrow(),
        summary.get("cv").orElseThrow(),
        summary.get("skew").orElse(Double.NaN));
  }
}
