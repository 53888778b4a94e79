package org.crecida.hydrology.hydrograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crecida.hydrology.hydrograph.Triangle.Shaped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theVolumeOfAPlainTriangleLeavesItsSidesStraight(boolean scaled) {
    Shaped flood = new Triangle(8, 28, 6, scaled).withCrest(1000, 3.5).orElseThrow();
    assertThat(flood.factor()).isCloseTo(1, within(1e-12));
    assertThat(flood.hydrograph().flow(2)).isCloseTo(250, within(1e-9));
  }

  /** Over its highest day, a triangle with a base of 7 days averages 1 − 1/14 of its crest. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDailyMeanOfAPlainTriangleGivesBackItsCrest(boolean scaled) {
    double mean = 1400 * (1 - 1 / 14.0);
    Shaped flood =
        new Triangle(8, 28, 6, scaled).withDailyMean(mean, 3.5 * 1400 / mean).orElseThrow();
    assertThat(flood.factor()).isCloseTo(1, within(1e-10));
    assertThat(flood.hydrograph().crest().flow()).isCloseTo(1400, within(1e-7));
  }

  @Test
  void everyFloodKeepsItsDailyMeanAndVolume() {
    Random random = new Random(5);
    int checked = 0;
    for (int trial = 0; trial < 300; trial++) {
      int perDay = List.of(2, 3, 4, 8, 24).get(trial % 5);
      int rise = 1 + random.nextInt(3 * perDay);
      int steps = rise + 2 * perDay + random.nextInt(6 * perDay);
      double days = 1 + random.nextDouble() * (0.6 * steps / perDay - 1);
      Optional<Shaped> found =
          new Triangle(rise, steps, 24.0 / perDay, trial % 2 == 0).withDailyMean(500, days);
      assertThat(found.isPresent() || trial % 2 == 0).as("a power always fits").isTrue();
      if (found.isPresent()) {
        Hydrograph flood = found.get().hydrograph();
        assertThat(flood.highest(24).mean()).isCloseTo(500, within(1e-8));
        assertThat(flood.flowHours()).isCloseTo(500 * 24 * days, within(1e-6));
        assertThat(flood.flow(rise)).isEqualTo(flood.crest().flow()).isGreaterThan(500);
        assertThat(List.of(flood.flow(0), flood.flow(steps))).containsOnly(0.0);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(240);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCrestHardlyDependsOnTheStep(boolean scaled) {
    Hydrograph coarse =
        new Triangle(8, 28, 6, scaled).withDailyMean(1, 2.4).orElseThrow().hydrograph();
    Hydrograph fine =
        new Triangle(192, 672, 0.25, scaled).withDailyMean(1, 2.4).orElseThrow().hydrograph();
    assertThat(fine.crest().flow()).isCloseTo(coarse.crest().flow(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noShapeHoldsLessThanItsHighestDayOrMoreThanItsBase(boolean scaled) {
    assertThat(new Triangle(8, 28, 6, scaled).withDailyMean(1, 0.99)).isEmpty();
    assertThat(new Triangle(8, 28, 6, scaled).withDailyMean(1, 7)).isEmpty();
    assertThat(new Triangle(1, 4, 6, scaled).withDailyMean(1, 1.01)).isEmpty();
  }
}
