package org.crecida.hydrology.hydrograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvenStepsTest {

  @Test
  void aFloodThatIsOnAListedIntervalKeepsItsOrdinates() {
    Hydrograph flood = Hydrograph.every(0.5, 2, 30, 11, 9, 2);

    assertThat(EvenSteps.minutesFor(List.of(flood))).isEqualTo(30);
    assertThat(EvenSteps.of(flood, 30)).isEqualTo(flood);
  }

  @Test
  void aTriangleKeepsItsPeakAndItsArea() {
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      double rise = 10 + 40 * random.nextDouble();
      double base = rise * (2 + random.nextDouble());
      Hydrograph flood =
          Hydrograph.of(2, step -> step == 2 ? base : step * rise, step -> step == 1 ? 100 : 0);
      Hydrograph even = EvenSteps.of(flood, EvenSteps.minutesFor(List.of(flood)));

      assertThat(even.crest().flow()).isCloseTo(100, withinPercentage(0.1));
      assertThat(even.flowHours()).isCloseTo(50 * base, withinPercentage(0.1));
    }
  }

  @Test
  void dailyStepsKeepTheirVolume() {
    double[] days = {0, 5, 5, 40, 40, 9, 9, 0};
    Hydrograph flood = Hydrograph.of(7, i -> 24 * Math.floorDiv(i, 2), i -> days[i]);
    Hydrograph even = EvenSteps.of(flood, EvenSteps.minutesFor(List.of(flood)));

    assertThat(even.crest().flow()).isCloseTo(40, withinPercentage(0.1));
    assertThat(even.flowHours()).isCloseTo(24 * 54, withinPercentage(0.1));
  }
}
