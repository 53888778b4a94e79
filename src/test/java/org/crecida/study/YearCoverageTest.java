package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class YearCoverageTest {
  private static final YearConvention WATER = new YearConvention(10, false);

  @Test
  void aYearIsLongWhenItHoldsALeapDay() {
    assertThat(WATER.coverage(2000, Step.DAILY, 0).length()).isEqualTo(366);
    assertThat(new YearConvention(10, true).coverage(2000, Step.DAILY, 0).length()).isEqualTo(365);
    assertThat(YearConvention.CALENDAR.coverage(1900, Step.DAILY, 365).complete()).isTrue();
    assertThat(WATER.coverage(2000, Step.MONTHLY, 9).share()).isEqualTo(0.75);
    assertThat(WATER.coverage(2000, Step.ANNUAL, 1).complete()).isTrue();
  }

  @Test
  void aSeasonCountsItsOwnMonthsOfThatYear() {
    assertThat(WATER.coverage(2000, List.of(12, 1, 2), Step.DAILY, 0).length()).isEqualTo(91);
    assertThat(WATER.coverage(2001, List.of(12, 1, 2), Step.DAILY, 0).length()).isEqualTo(90);
    assertThat(WATER.coverage(2001, List.of(12, 1, 2), Step.MONTHLY, 3).complete()).isTrue();
  }

  @Test
  void everyWholePercentIsReachedByExactlyThatShare() {
    for (int percent = 1; percent <= 100; percent++) {
      assertThat(new YearCoverage(3 * percent, 300).reaches(percent / 100.0)).isTrue();
      assertThat(new YearCoverage(3 * percent - 1, 300).reaches(percent / 100.0)).isFalse();
    }
  }
}
