package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.inference.GoodnessOfFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every distribution promises. A new one is added to {@link #all}. */
class DistributionContractTest {
  private static final double[] PROBABILITIES = {0.001, 0.01, 0.2, 0.5, 0.8, 0.99, 0.999};

  /** SciPy's quantiles at 0.01, 0.5 and 0.9999. */
  static Stream<Arguments> scipy() {
    return Stream.of(
        arguments(new Normal(1000, 200), 534.730425192, 1000, 1743.80329709),
        arguments(
            new Exponentiated(new Normal(7, 0.6)), 271.562217607, 1096.63315843, 10212.9304874),
        arguments(new Lognormal3(1000, 300, -0.5), 587.495663697, 1000, 4252.34717724),
        arguments(new Gumbel(1000, 300), 541.846112258, 1109.95387617, 3763.08711097),
        arguments(new Gev(1000, 300, -0.2), 605.20317069, 1114.08412771, 8964.26552013),
        arguments(new Gev(1000, 300, 0.2), 464.175221652, 1106.0206148, 2262.26364368),
        arguments(new GeneralizedLogistic(1000, 300, -0.25), 180.427976623, 1000, 11799.6999888),
        arguments(
            new GeneralizedPareto(100, 300, -0.1), 103.016616403, 315.320387609, 4635.65929453),
        arguments(new Gamma2(300, 2.5), 83.1447115092, 652.719028664, 3861.72479386),
        arguments(new Gamma2(300, 0.05), 1.75338961719e-38, 0.000167216353222, 1387.23024663),
        arguments(new Pearson3(1000, 200, 1.5), 748.778739258, 952.007169207, 2418.55426475),
        arguments(new Pearson3(1000, 200, -1), 395.488248517, 1032.79392511, 1376.82031048),
        arguments(new Pearson3(1000, 200, 0.019), 537.52645402, 999.366670054, 1751.94224994),
        arguments(new Pearson3(1000, 200, -0.021), 531.644393157, 1000.69999543, 1734.83728733),
        arguments(new Kappa(1000, 300, -0.2, 0.4), 792.680896631, 1158.40017108, 8964.30337904),
        arguments(new Kappa(1000, 300, 0.1, -0.5), -5.42408762094, 1055.93980296, 2805.66953048));
  }

  static Stream<Distribution> all() {
    return Stream.concat(
        scipy().map(row -> (Distribution) row.get()[0]),
        Stream.of(
            new Gev(1000, 300, 0),
            new Gev(1000, 300, 1e-12),
            new Lognormal3(1000, 300, 0.5),
            new Lognormal3(1000, 300, 0),
            new GeneralizedLogistic(1000, 300, 0.25),
            new GeneralizedPareto(100, 300, 0),
            new GeneralizedPareto(100, 300, 0.3),
            new Gamma2(1, 40_000),
            new Pearson3(1000, 200, 0),
            new Pearson3(1000, 200, -2e-6),
            new Pearson3(1000, 200, 3),
            new Exponentiated(new Pearson3(7, 0.6, 0.5)),
            new Exponentiated(new Pearson3(7, 0.6, -0.5)),
            new Kappa(1000, 300, 0, 0),
            new Kappa(1000, 300, -0.3, -1),
            new Kappa(1000, 300, 0.2, 1.5),
            new Wakeby(300, 1940, 3, 514, 0.32),
            new Wakeby(0, 900, 2, 200, -0.1),
            new Wakeby(100, 0, 0, 300, 0.1),
            new Wakeby(100, 300, 0.3, 0, 0),
            new Wakeby(100, -200, 1.5, 300, 0.1),
            new GumbelMixture(new Gumbel(350, 100), new Gumbel(1300, 250), 0.88)));
  }

  @ParameterizedTest
  @MethodSource("scipy")
  void quantilesAreThoseOfScipy(Distribution distribution, double low, double median, double high) {
    assertThat(distribution.quantile(0.01)).isCloseTo(low, withinPercentage(1e-7));
    assertThat(distribution.quantile(0.5)).isCloseTo(median, withinPercentage(1e-7));
    assertThat(distribution.returnLevel(10_000)).isCloseTo(high, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("all")
  void probabilitiesAndQuantilesInvertEachOther(Distribution distribution) {
    for (double p : PROBABILITIES) {
      double x = distribution.quantile(p);
      assertThat(distribution.cdf(x)).isCloseTo(p, within(1e-9));
      assertThat(distribution.exceedance(x)).isCloseTo(1 - p, within(1e-9));
      assertThat(distribution.upperQuantile(1 - p)).isCloseTo(x, withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void theFarUpperTailKeepsItsDigits(Distribution distribution) {
    // Next to a bound, a double cannot tell such small probabilities apart.
    double farthest = Double.isFinite(distribution.upperBound()) ? 1e-9 : 1e-30;
    for (double exceedance : new double[] {1e-6, farthest}) {
      assertThat(distribution.exceedance(distribution.upperQuantile(exceedance)))
          .isCloseTo(exceedance, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void theDensityIsTheSlopeOfTheDistributionFunction(Distribution distribution) {
    for (double p : new double[] {0.05, 0.5, 0.95}) {
      double run = distribution.quantile(p + 1e-5) - distribution.quantile(p - 1e-5);
      assertThat(Math.exp(distribution.logDensity(distribution.quantile(p))))
          .isCloseTo(2e-5 / run, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void nothingLiesOutsideTheBounds(Distribution distribution) {
    assertThat(distribution.lowerBound())
        .isLessThanOrEqualTo(distribution.quantile(1e-12))
        .isEqualTo(distribution.upperQuantile(1));
    assertThat(distribution.upperBound())
        .isGreaterThanOrEqualTo(distribution.upperQuantile(1e-12))
        .isEqualTo(distribution.quantile(1));
    double below = distribution.lowerBound() - 1;
    double above = distribution.upperBound() + 1;
    assertThat(
            new double[] {
              distribution.cdf(below),
              distribution.exceedance(below),
              distribution.cdf(above),
              distribution.exceedance(above)
            })
        .containsExactly(new double[] {0, 1, 1, 0}, within(0.0));
    assertThat(new double[] {distribution.logDensity(below), distribution.logDensity(above)})
        .containsOnly(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("all")
  void drawsFollowTheDistribution(Distribution distribution) {
    Sample drawn = Sample.of(distribution.draw(new SplittableRandom(5), 2000));
    // Kolmogorov's 0.1 % point.
    assertThat(GoodnessOfFit.of(distribution, 0, drawn, PlottingPosition.HAZEN).ks())
        .isBetween(0.0, 1.95 / Math.sqrt(2000));
  }

  @Test
  void aNegativeGevShapeIsTheHeavyTailAsInScipy() {
    assertThat(new Gev(1000, 300, -0.2).returnLevel(100)).isCloseTo(3264.0, within(0.05));
    assertThat(new Gev(1000, 300, 0.2).returnLevel(100)).isCloseTo(1902.2, within(0.05));
  }

  @Test
  void pearsonKeepsItsTailsWithANegativeSkewAsInLmom() {
    Pearson3 pearson = new Pearson3(1000, 200, -1);
    assertThat(new double[] {pearson.quantile(0.01), pearson.quantile(0.5), pearson.quantile(0.99)})
        .containsExactly(new double[] {395.49, 1032.79, 1317.68}, within(0.005));
    assertThat(pearson.upperBound()).isCloseTo(1400, within(1e-9));
  }

  @Test
  void gammaQuantilesConvergeForEveryShapeAndTail() {
    for (double shape = 1e-3; shape < 2e4; shape *= 1.9) {
      for (double p : new double[] {1e-25, 1e-9, 1e-4, 0.01, 0.1, 0.3, 0.5}) {
        for (boolean upper : new boolean[] {false, true}) {
          double x = StandardGamma.quantile(shape, p, upper);
          if (x > 1e-300) {
            assertThat(StandardGamma.tail(shape, x, upper))
                .as("shape %s, upper %s", shape, upper)
                .isCloseTo(p, withinPercentage(1e-7));
          }
        }
      }
    }
  }

  @Test
  void parametersThatAreNotNumbersAreRejected() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Gev(0, Double.NaN, 0))
        .withMessageContaining("scale above 0");
    assertThatIllegalArgumentException().isThrownBy(() -> new Pearson3(0, 1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Wakeby(0, -2, 1, 1, 0));
  }
}
