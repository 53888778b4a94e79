package org.crecida.study;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One value of a series.
 *
 * @param year for an annual value, the year that it stands for, which may be a water year;
 *     otherwise the year of its date
 * @param date always known for a day or a month (its first day); for an annual value, the day of
 *     the maximum if that is known
 * @param month the month of an annual maximum whose day is not known
 */
public record Observation(
    int year,
    @Nullable LocalDate date,
    @Nullable YearMonth month,
    double value,
    Set<String> flags) {

  public static Observation of(int year, double value) {
    return new Observation(year, null, null, value, Set.of());
  }

  public static Observation on(LocalDate date, double value) {
    return new Observation(date.getYear(), date, null, value, Set.of());
  }

  public Observation withValue(double replacement) {
    return new Observation(year, date, month, replacement, flags);
  }

  public Observation flagged(String flag) {
    Set<String> more = new TreeSet<>(flags);
    more.add(flag);
    return new Observation(year, date, month, value, more);
  }

  /**
   * This value as typed in place of another, or of none. A new amount or time is flagged as edited,
   * and that flag is never lost by editing again.
   */
  public Observation typedOver(@Nullable Observation before, Step step) {
    boolean same =
        before != null
            && before.value == value
            && before.time(step).equals(time(step))
            && !before.flags.contains(Flags.EDITED);
    return same ? this : flagged(Flags.EDITED);
  }

  /** The date of a daily or monthly value. */
  public LocalDate day() {
    return Objects.requireNonNull(date, "an annual value without a date");
  }

  /** What identifies this value in its series: the year, or the ISO date. */
  public String time(Step step) {
    return step == Step.ANNUAL ? String.valueOf(year) : day().toString();
  }
}
