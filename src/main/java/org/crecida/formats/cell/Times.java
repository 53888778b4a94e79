package org.crecida.formats.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import org.crecida.study.Observation;
import org.crecida.study.YearConvention;

/** The time of a value, held as an observation whose value is still to come. */
public final class Times {
  private Times() {}

  public static boolean exists(int year, int month, int day) {
    return year >= 0
        && year <= 9999
        && month >= 1
        && month <= 12
        && day >= 1
        && day <= YearMonth.of(year, month).lengthOfMonth();
  }

  public static Observation day(int year, int month, int day) {
    return Observation.on(LocalDate.of(year, month, day), 0);
  }

  /** The year {@code label}, with as much of the date as is known: a month or day of 0 is not. */
  public static Observation annual(int label, int year, int month, int day) {
    return new Observation(
        label,
        month > 0 && day > 0 ? LocalDate.of(year, month, day) : null,
        month > 0 && day == 0 ? YearMonth.of(year, month) : null,
        0,
        Set.of());
  }

  /** A peak in the year that its date falls in; with no month, in the year as written. */
  public static Observation peak(YearConvention years, int year, int month, int day) {
    return annual(month == 0 ? year : years.yearOf(LocalDate.of(year, month, 1)), year, month, day);
  }

  /** Whether a date exists as far as it is known. */
  public static boolean partlyExists(int year, int month, int day) {
    return month == 0 ? year >= 0 : exists(year, month, Math.max(1, day));
  }
}
