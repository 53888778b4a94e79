package org.crecida.stats.censored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.stats.censored.CensoredSample.Group;
import org.crecida.stats.censored.HirschStedinger.Entry;
import org.junit.jupiter.api.Test;

class CensoredSampleTest {
  @Test
  void equalIntervalsAreHeldOnce() {
    Interval quiet = new Interval(0, 50);
    CensoredSample sample =
        new CensoredSample(
            List.of(
                new Group(quiet, 12_000),
                new Group(Interval.exactly(70), 2),
                new Group(quiet, 8000)));

    assertThat(sample.size()).isEqualTo(20_002);
    assertThat(sample.exact()).containsExactly(70, 70);
    assertThat(sample.censored()).containsExactly(new Group(quiet, 20_000));
  }

  @Test
  void withoutAThresholdThePositionsAreWeibulls() {
    HirschStedinger positions =
        new HirschStedinger(IntStream.of(3, 1, 2, 4).mapToObj(x -> new Entry(x, 0, 1)).toList());

    assertThat(IntStream.range(0, 4).mapToDouble(positions::exceedance).toArray())
        .containsExactly(new double[] {0.4, 0.8, 0.6, 0.2}, within(1e-12));
  }

  /** Hirsch and Stedinger (1987): the i-th largest of k in n years is at i/(k + 1) times k/n. */
  @Test
  void floodsAboveAThresholdShareItsProbability() {
    HirschStedinger positions =
        new HirschStedinger(
            List.of(
                new Entry(1, 10, 97),
                new Entry(30, 10, 1),
                new Entry(20, 0, 1),
                new Entry(5, 0, 1)));

    assertThat(positions.exceedance(0)).isNaN();
    assertThat(positions.exceedanceOfThreshold(10)).isCloseTo(0.02, within(1e-12));
    assertThat(positions.exceedance(1)).isCloseTo(0.02 / 3, within(1e-12));
    assertThat(positions.exceedance(3)).isCloseTo(0.02 + 0.98 / 2, within(1e-12));
  }

  /**
   * Grubbs and Beck (1972): at 10 % the least of 50 values is 2.768 deviations below their mean.
   */
  @Test
  void theFirstRankIsTheSingleGrubbsBeckTest() {
    double n = 50;
    double k = 2.768;
    double sdOfOthers = Math.sqrt((n - 1 - n * k * k / (n - 1)) / (n - 2));

    assertThat(MultipleGrubbsBeck.pValue(50, 1, -k * n / (n - 1) / sdOfOthers))
        .isCloseTo(0.1, within(0.003));
  }

  @Test
  void aClusterOfLowValuesDoesNotMaskItself() {
    double[] values = new Random(1).doubles(40, 3, 4).sorted().toArray();
    assertThat(MultipleGrubbsBeck.of(values).outliers()).isZero();

    Arrays.fill(values, 0, 8, 0.5);
    assertThat(MultipleGrubbsBeck.of(values).outliers()).isEqualTo(8);
  }
}
