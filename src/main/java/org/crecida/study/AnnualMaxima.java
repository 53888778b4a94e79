package org.crecida.study;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The largest value of each year of a daily or monthly series.
 *
 * @param shortYears the share of its calendar that each year left out has, by year
 */
public record AnnualMaxima(Observations values, SortedMap<Integer, Double> shortYears) {

  /** Years follow the calendar, never blocks of days, and coverage is judged against it. */
  static AnnualMaxima of(Series source, Series derived, double minCoverage) {
    YearConvention convention = derived.years();
    TreeMap<Integer, Observation> largest = new TreeMap<>();
    Map<Integer, Integer> counts = new HashMap<>();
    for (Observation value : (Observations) source.content()) {
      if (source.setAside(value).isEmpty()) {
        int year = convention.yearOf(value.day());
        counts.merge(year, 1, Integer::sum);
        largest.merge(year, value, (first, later) -> later.value() > first.value() ? later : first);
      }
    }
    Observations.Builder maxima = new Observations.Builder();
    SortedMap<Integer, Double> shortYears = new TreeMap<>();
    int last = largest.isEmpty() ? 0 : largest.lastKey();
    for (int year = largest.isEmpty() ? 1 : largest.firstKey(); year <= last; year++) {
      int steps = source.step() == Step.MONTHLY ? 12 : days(convention, year);
      double coverage = counts.getOrDefault(year, 0) / (double) steps;
      Observation peak = largest.get(year);
      if (peak != null && coverage >= minCoverage) {
        maxima.add(maximum(year, peak, source, derived.unit()));
      } else {
        shortYears.put(year, coverage);
      }
    }
    return new AnnualMaxima(maxima.build(), Collections.unmodifiableSortedMap(shortYears));
  }

  private static int days(YearConvention convention, int year) {
    return (int) ChronoUnit.DAYS.between(convention.firstDay(year), convention.firstDay(year + 1));
  }

  private static Observation maximum(int year, Observation peak, Series source, Unit unit) {
    double value = source.unit().convert(peak.value(), unit);
    if (source.step() == Step.MONTHLY) {
      return new Observation(year, null, YearMonth.from(peak.day()), value, peak.flags());
    }
    Observation annual = new Observation(year, peak.date(), null, value, peak.flags());
    return source.variable() == Variable.DISCHARGE ? annual.flagged(Flags.DAILY_MEAN) : annual;
  }
}
