package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IntensityEquationTest {
  @Test
  void recoversTheEquationThatMadeItsTable() {
    double[] minutes = {5, 15, 60, 360, 1440};
    TreeMap<Double, Double> anchors = new TreeMap<>();
    for (double d : minutes) {
      anchors.put(d, depth(d) / depth(1440));
    }
    DepthShares shares = new DepthShares(anchors, List.of());
    IntensityEquation fit =
        IntensityEquation.fit(
                new double[] {2, 10, 100}, t -> Math.pow(t, 0.2) * depth(1440), minutes, shares)
            .orElseThrow();
    assertThat(new double[] {fit.k(), fit.m(), fit.c(), fit.n(), fit.maxErrorPercent()})
        .containsExactly(new double[] {900, 0.2, 12.5, 0.75, 0}, within(1e-8));
    assertThat(IntensityEquation.fit(new double[] {2}, t -> t, minutes, shares)).isEmpty();
  }

  private static double depth(double minutes) {
    return 900 / Math.pow(minutes + 12.5, 0.75) * minutes / 60;
  }
}
