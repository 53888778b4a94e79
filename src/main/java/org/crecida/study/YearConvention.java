package org.crecida.study;

import java.time.LocalDate;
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
