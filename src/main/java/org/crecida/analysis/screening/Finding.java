package org.crecida.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crecida.stats.inference.OutlierThresholds;
import org.crecida.text.Text;

/** A year that deserves a look; its value is NaN if it is missing. */
record Finding(Kind kind, int year, double value) {

  /** What is odd about a year. */
  enum Kind {
    MISSING,
    REPEATED,
    ZERO,
    LOW_OUTLIER,
    HIGH_OUTLIER;

    String id() {
      return Text.keyOf(this);
    }

    static Text label(String id) {
      return Text.of("screening.kind." + id);
    }
  }

  /** Every finding of a record, in order of year. */
  static List<Finding> in(SortedMap<Integer, Double> byYear, OutlierThresholds thresholds) {
    Map<Double, Long> counts =
        byYear.values().stream()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    List<Finding> findings = new ArrayList<>();
    for (int year = byYear.firstKey(); year <= byYear.lastKey(); year++) {
      double value = byYear.getOrDefault(year, Double.NaN);
      if (!(value > 0)) {
        findings.add(new Finding(value == 0 ? Kind.ZERO : Kind.MISSING, year, value));
        continue;
      }
      if (counts.getOrDefault(value, 0L) > 1) {
        findings.add(new Finding(Kind.REPEATED, year, value));
      }
      if (value < thresholds.low() || value > thresholds.high()) {
        findings.add(
            new Finding(
                value < thresholds.low() ? Kind.LOW_OUTLIER : Kind.HIGH_OUTLIER, year, value));
      }
    }
    return List.copyOf(findings);
  }
}
