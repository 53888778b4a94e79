package org.crecida.study;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.function.ToIntFunction;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** When the years of an annual series begin, and whether each is named for its start or its end. */
public record YearConvention(int startMonth, boolean namedByStart) {
  public static final YearConvention CALENDAR = new YearConvention(1, false);

  public YearConvention {
    if (startMonth < 1 || startMonth > 12) {
      throw new Refusal(Text.of("study.refusal.start-month", startMonth), "year_start_month");
    }
    namedByStart = namedByStart && startMonth > 1;
  }

  /** The year that a day belongs to. */
  public int yearOf(LocalDate date) {
    int started = date.getYear() - (date.getMonthValue() < startMonth ? 1 : 0);
    return started + yearsFromStart();
  }

  public LocalDate firstDay(int year) {
    return LocalDate.of(year - yearsFromStart(), startMonth, 1);
  }

  /** A year's first day, month or year, as {@link DenseValues} numbers them. */
  public int firstSlot(int year, Step step) {
    return step == Step.ANNUAL ? year : DenseValues.slot(firstDay(year), step);
  }

  public int lastSlot(int year, Step step) {
    return firstSlot(year + 1, step) - 1;
  }

  /** How much of a year so many values cover. */
  public YearCoverage coverage(int year, Step step, int present) {
    return new YearCoverage(present, firstSlot(year + 1, step) - firstSlot(year, step));
  }

  /** How much of some months of a year, numbered from 1 for January, so many values cover. */
  public YearCoverage coverage(int year, Collection<Integer> months, Step step, int present) {
    YearMonth first = YearMonth.from(firstDay(year));
    ToIntFunction<Integer> length =
        month ->
            step == Step.DAILY
                ? first.plusMonths(Math.floorMod(month - startMonth, 12)).lengthOfMonth()
                : 1;
    return new YearCoverage(present, months.stream().mapToInt(length).sum());
  }

  public Text label() {
    if (startMonth == 1) {
      return Text.of("study.years.calendar");
    }
    Text month = Text.of("study.month." + startMonth);
    return Text.of(namedByStart ? "study.years.by-start" : "study.years.by-end", month);
  }

  private int yearsFromStart() {
    return startMonth == 1 || namedByStart ? 0 : 1;
  }
}
