package org.crecida.hydrology.hydrograph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndependentPeaksTest {
  private static final double GAP = Double.NaN;

  private static DailyFlow flow(double... values) {
    return new DailyFlow(
        0, values.length - 1, day -> day < 0 || day >= values.length ? GAP : values[day]);
  }

  @Test
  void twoPeaksNeedBothTheSeparationAndATrough() {
    assertThat(IndependentPeaks.of(flow(10, 5, 5, 8), 3, 0.75)).containsExactly(0, 3);
    assertThat(IndependentPeaks.of(flow(10, 5, 5, 8), 4, 0.75)).containsExactly(0);
    assertThat(IndependentPeaks.of(flow(10, 6, 6, 8), 3, 0.75)).containsExactly(0);
  }

  @Test
  void aPlateauIsDatedByItsFirstDayAndTheEarliestOfEqualsWins() {
    assertThat(IndependentPeaks.of(flow(0, 4, 4, 9, 9, 1, 9, 0), 5, 0.75)).containsExactly(3);
  }

  @Test
  void onlyAGapAsLongAsTheSeparationIsATrough() {
    assertThat(IndependentPeaks.of(flow(10, GAP, GAP, 9), 2, 0.75)).containsExactly(0, 3);
    assertThat(IndependentPeaks.of(flow(10, GAP, GAP, 9), 3, 0.75)).containsExactly(0);
  }

  @Test
  void theUsualSeparationGrowsWithTheAreaFromFiveDays() {
    assertThat(IntStream.of(1, 622, 3580).map(IndependentPeaks::usualSeparation))
        .containsExactly(5, 11, 13);
  }
}
