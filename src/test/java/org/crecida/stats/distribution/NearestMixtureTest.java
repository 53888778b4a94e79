package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.stats.PlottingPosition;
import org.junit.jupiter.api.Test;

class NearestMixtureTest {
  @Test
  void choosesWhatSummingEverySplitWould() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 80; trial++) {
      int n = trial == 79 ? 450 : random.nextInt(15, trial % 8 == 0 ? 200 : 70);
      Gev common = new Gev(500, 150, random.nextDouble(-0.4, 0.2));
      Gumbel cyclones = new Gumbel(random.nextDouble(600, 9000), random.nextDouble(20, 900));
      double share = random.nextDouble(-0.2, 0.5);
      double rounding = trial % 3 == 0 ? 50 : 0.1;
      double[] sorted =
          DoubleStream.generate(
                  () -> (random.nextDouble() < share ? cyclones : common).draw(random))
              .limit(n)
              .map(value -> rounding * Math.rint(value / rounding))
              .sorted()
              .toArray();
      double[] positions = PlottingPosition.WEIBULL.probabilities(n);
      List<GumbelMixture> splits =
          IntStream.rangeClosed(3, n / 2)
              .boxed()
              .flatMap(large -> GumbelMixtureFits.split(sorted, large).stream())
              .toList();

      assertThat(NearestMixture.among(splits, sorted, positions))
          .as("trial %d", trial)
          .isEqualTo(
              splits.stream().min(Comparator.comparing(one -> squares(one, sorted, positions))));
    }
  }

  @Test
  void anyGuessLeadsToTheQuantile() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      Gumbel cyclones = new Gumbel(random.nextDouble(600, 30_000), random.nextDouble(20, 900));
      GumbelMixture mixture =
          new GumbelMixture(new Gumbel(500, 150), cyclones, random.nextDouble(0.5, 0.99));
      double x =
          (trial % 2 == 0 ? mixture.first() : cyclones).quantile(random.nextDouble(0.01, 0.99));
      for (double off : new double[] {0, 1e-6, -0.1, 5, -40, 1e3, -1e6, 1e6, Double.NaN}) {
        assertThat(mixture.quantileNear(x + off, mixture.cdf(x)))
            .as("trial %d, off by %s", trial, off)
            .isCloseTo(x, within(1e-8));
      }
    }
  }

  private static double squares(GumbelMixture mixture, double[] sorted, double[] positions) {
    return IntStream.range(0, sorted.length)
        .mapToDouble(i -> Math.pow(sorted[i] - mixture.quantile(positions[i]), 2))
        .sum();
  }
}
