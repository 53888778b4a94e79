package org.crecida.analysis;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.study.YearConvention;

/** The totals of the calendar years that have every one of their days or months. */
public final class AnnualTotals {
  private AnnualTotals() {}

  /** The totals by year; those of an annual series are its values. */
  public static SortedMap<Integer, Double> of(Gauge gauge) {
    int[] years = gauge.values().years();
    double[] values = gauge.values().values();
    SortedMap<Integer, Double> totals = new TreeMap<>();
    int start = 0;
    for (int end = 1; end <= years.length; end++) {
      if (end == years.length || years[end] != years[start]) {
        if (YearConvention.CALENDAR.coverage(years[start], gauge.step(), end - start).complete()) {
          totals.put(years[start], Arrays.stream(values, start, end).sum());
        }
        start = end;
      }
    }
    return totals;
  }
}
