package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonthlyPatternTest {
  /** Month m of year y has m·y, and June of the twelfth year is missing. */
  @Test
  void aGapTakesItsUsualShareOrItsMonthsMean() {
    double[] record =
        IntStream.range(0, 144)
            .mapToDouble(i -> (i % 12 + 1) * Math.floorDiv(i + 12, 12))
            .toArray();
    record[137] = Double.NaN;
    MonthlyPattern pattern = new MonthlyPattern(record);
    assertThat(pattern.wetYears()).isEqualTo(11);
    assertThat(pattern.rational(137)).isCloseTo(6 * 12, within(1e-12));
    assertThat(pattern.monthlyMean(137)).isCloseTo(6 * 6, within(1e-12));
  }
}
