package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExcessesTest {
  private static final int RECORDS = Integer.getInteger("records", 12);

  /** Short samples with heavy or bounded tails, ties and outliers, in units of any size. */
  private static double[] hardSample(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double unit = Math.pow(10, random.nextInt(-4, 6));
    double[] values =
        new GeneralizedPareto(0, 1, random.nextDouble(-1.2, 0.8))
            .draw(random, random.nextInt(10, 40));
    values[0] *= seed % 4 == 0 ? 50 : 1;
    return Arrays.stream(values)
        .map(value -> unit * (seed % 3 == 0 ? Math.ceil(5 * value) : value))
        .toArray();
  }

  /**
   * For a ratio k/α, the best k is −mean ln(1 − ratio·e) (Grimshaw 1993), so a fine scan of it is a
   * brute force.
   */
  @Test
  void noScanOfTheLikelihoodFindsAHigherMaximum() {
    for (int seed = 0; seed < RECORDS; seed++) {
      double[] values = hardSample(seed);
      double largest = Arrays.stream(values).max().orElseThrow();
      double best = Double.NEGATIVE_INFINITY;
      double bestShape = Double.NaN;
      for (double step = -25.001; step < 25; step += 0.01) {
        double ratio = -Math.expm1(step) / largest;
        double k =
            -Arrays.stream(values).map(value -> Math.log1p(-ratio * value)).average().orElseThrow();
        double shape = Math.max(-2, Math.min(0.99, k));
        double height = new GeneralizedPareto(0, shape / ratio, shape).logLikelihood(values);
        if (height > best) {
          best = height;
          bestShape = shape;
        }
      }

      Optional<Distribution> fit = new Excesses(0, values).paretoByLikelihood().distribution();

      assertThat(fit.isPresent())
          .as("seed %d", seed)
          .isEqualTo(bestShape > -1.999 && bestShape < 0.989);
      if (fit.isPresent()) {
        assertThat(fit.get().logLikelihood(values) - best)
            .as("seed %d", seed)
            .isBetween(-1e-9, 1e-3);
      }
    }
  }

  @Test
  void theBestCurveThroughABoundLosesHalfOfZSquared() {
    for (int seed = 0; seed < RECORDS; seed++) {
      double[] values = hardSample(seed);
      Excesses excesses = new Excesses(0, values);
      if (excesses.paretoByLikelihood() instanceof Fit.Solved<Distribution> fit) {
        for (double z : new double[] {-1.645, 1.645}) {
          double bound = excesses.profileBound(fit, 0.003, z);
          double best =
              IntStream.rangeClosed(-4000, 1980)
                  .mapToDouble(i -> i / 2000.0)
                  .map(
                      k ->
                          new GeneralizedPareto(0, bound / Shapes.bend(-Math.log(0.003), k), k)
                              .logLikelihood(values))
                  .max()
                  .orElseThrow();

          assertThat(fit.solution().logLikelihood(values) - best)
              .as("seed %d", seed)
              .isCloseTo(z * z / 2, within(0.01));
          assertThat(z * (bound - fit.solution().upperQuantile(0.003))).isPositive();
        }
      }
    }
  }
}
