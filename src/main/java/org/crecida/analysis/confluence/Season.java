package org.crecida.analysis.confluence;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.Gauge;
import org.crecida.study.Observation;
import org.crecida.study.Step;

/** The months in which floods are sought, and the share of them that must have data. */
record Season(List<Integer> months, double minCoverage) {

  /** A monthly or daily series' values in the season, in order; a month is its first day. */
  Map<LocalDate, Double> valuesOf(Gauge gauge) {
    Map<LocalDate, Double> values = new LinkedHashMap<>();
    for (Observation one : gauge.values()) {
      if (months.contains(one.day().getMonthValue())) {
        values.put(
            gauge.step() == Step.MONTHLY ? one.day().withDayOfMonth(1) : one.day(), one.value());
      }
    }
    return values;
  }

  /** The number of months, or of days, in a year's season. */
  int length(int year, Step step) {
    return step == Step.MONTHLY
        ? months.size()
        : months.stream().mapToInt(month -> YearMonth.of(year, month).lengthOfMonth()).sum();
  }

  /** Whether so many values are enough of that many; the slack keeps 55 % of 20 at 11. */
  boolean covers(int present, int length) {
    return present >= minCoverage * length - 1e-9;
  }
}
