package org.crecida.stats.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.crecida.stats.distribution.Gev;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BivariateModelTest {
  private static final Gev HEAVY = new Gev(1000, 300, -0.2);
  private static final Gev BOUNDED = new Gev(100, 40, 0.1);

  static Stream<BivariateModel> models() {
    return Stream.<Dependence>of(
            new Logistic(1),
            new Logistic(2.5),
            new Logistic(50),
            new Mixed(0),
            new Mixed(0.7),
            new Mixed(1))
        .map(dependence -> new BivariateModel(HEAVY, BOUNDED, dependence));
  }

  @Test
  void agreesWithEvd() {
    BivariateModel logistic = new BivariateModel(HEAVY, BOUNDED, new Logistic(2.5));
    assertThat(logistic.cdf(2100, 190)).isCloseTo(0.909881888059, within(1e-11));
    assertThat(logistic.logDensity(2100, 190)).isCloseTo(-13.1244771859, within(1e-9));
    assertThat(logistic.probability(JointEvent.AND, 2100, 190))
        .isCloseTo(0.0469842882761, within(1e-12));
    BivariateModel mixed = new BivariateModel(HEAVY, BOUNDED, new Mixed(0.7));
    assertThat(mixed.cdf(2100, 190)).isCloseTo(0.889171363915, within(1e-11));
    assertThat(mixed.logDensity(2100, 190)).isCloseTo(-13.9681680024, within(1e-9));
    assertThat(mixed.probability(JointEvent.AND, 2100, 190))
        .isCloseTo(0.0262737641316, within(1e-12));
  }

  @Test
  void exponentialIntegralAgreesWithSciPy() {
    assertThat(
            Stream.of(1e-6, 1.0, 1.001, 49.0)
                .mapToDouble(MaximumEntropy::scaledExponentialIntegral)
                .toArray())
        .containsExactly(
            new double[] {
              13.238309131365, 0.5963473623231946, 0.5959440076254477, 0.02000770628219
            },
            within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void densityAndConditionalAreDerivativesOfTheDistributionFunction(BivariateModel model) {
    PairedSample sample = model.draw(new SplittableRandom(1), 40, 0, 0);
    for (int i = 0; i < sample.size(); i++) {
      double x = sample.x()[i];
      double y = sample.y()[i];
      double h = 0.03;
      double k = 0.003;
      double above = model.cdf(x + h, y + k) - model.cdf(x - h, y + k);
      double below = model.cdf(x + h, y - k) - model.cdf(x - h, y - k);
      assertThat(Math.exp(model.logDensity(x, y)))
          .isCloseTo((above - below) / (4 * h * k), withinPercentage(0.01));
      assertThat(model.conditionalCdf(y, x) * Math.exp(HEAVY.logDensity(x)))
          .isCloseTo((above + below) / (4 * h), withinPercentage(0.01));
      assertThat(model.swapped().logDensity(y, x)).isCloseTo(model.logDensity(x, y), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void staysAccurateFarIntoTheTail(BivariateModel model) {
    for (double period : new double[] {1e2, 1e4, 1e9}) {
      double x = HEAVY.returnLevel(period);
      double y = model.conditionalUpperQuantile(1 / period, x);
      assertThat(model.conditionalExceedance(y, x) * period).isCloseTo(1, within(1e-8));
    }
    // Closed form: on the diagonal, P(both) tends to χ/T + 1/T², where χ = 2 − ℓ(1, 1).
    double chi = 2 - model.dependence().exponent(0, 0);
    assertThat(model.probability(JointEvent.AND, HEAVY.returnLevel(1e9), BOUNDED.returnLevel(1e9)))
        .isCloseTo(chi < 1e-9 ? 1e-18 : chi * 1e-9, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @MethodSource("models")
  void valuesBeyondTheBoundsHaveTheirLimits(BivariateModel model) {
    assertThat(model.cdf(-600, 150)).isZero();
    assertThat(model.cdf(1500, 501)).isCloseTo(HEAVY.cdf(1500), within(1e-14));
    assertThat(model.probability(JointEvent.AND, -600, 150))
        .isCloseTo(BOUNDED.exceedance(150), within(1e-14));
    assertThat(model.logDensity(1500, 501)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("models")
  void simulatedPairsHaveTheModelsTauAndItsEvents(BivariateModel model) {
    int n = 6000;
    PairedSample sample = model.draw(new SplittableRandom(9), n, 0, 0);
    double[] x = sample.x();
    double[] y = sample.y();
    assertThat(new KendallsCorrelation().correlation(x, y))
        .isCloseTo(model.dependence().tau(), within(0.025));
    double level = model.cdf(1400, 140);
    double beyond = IntStream.range(0, n).filter(i -> model.cdf(x[i], y[i]) > level).count();
    assertThat(beyond / n)
        .isCloseTo(model.probability(JointEvent.KENDALL, 1400, 140), within(0.015));
  }

  @ParameterizedTest
  @MethodSource("models")
  void isolinesHoldTheirReturnPeriodAndPeakAtTheMostLikelyPair(BivariateModel model) {
    for (JointEvent event : JointEvent.values()) {
      for (double period : new double[] {2, 100, 1e4, 1e7}) {
        Isoline isoline = new Isoline(model, event, period);
        Isoline.Pair likeliest = isoline.mostLikely();
        double peak = model.logDensity(likeliest.x(), likeliest.y());
        for (double position = 0.05; position < 1; position += 0.15) {
          Isoline.Pair pair = isoline.at(position);
          assertThat(model.probability(event, pair.x(), pair.y()) * period)
              .isCloseTo(1, within(1e-7));
          assertThat(model.logDensity(pair.x(), pair.y())).isLessThan(peak + 1e-8);
          assertThat(isoline.atY(pair.y()).orElseThrow().position())
              .isCloseTo(position, within(1e-6));
        }
      }
    }
  }

  @Test
  void theMostLikelyPairKeepsNineDigitsUnderRounding() {
    BivariateModel model = new BivariateModel(HEAVY, BOUNDED, new Logistic(2.5));
    double position = new Isoline(model, JointEvent.AND, 100).mostLikely().position();
    for (int i = 1; i < 10; i++) {
      assertThat(new Isoline(model, JointEvent.AND, 100 + i * 1e-13).mostLikely().position())
          .isCloseTo(position, within(1e-11));
    }
  }

  @Test
  void isolinesAreThoseOfCamposAranda2023() {
    BivariateModel model = BivariateModel.logistic(967.390, 883.361, 102.736, 96.974, 3.0744);
    Isoline both = new Isoline(model, JointEvent.AND, 1000);
    assertThat(both.atY(725).orElseThrow().x()).isCloseTo(6929, within(1.5));
    assertThat(both.atY(774)).isEmpty();
    assertThat(new Isoline(model, JointEvent.OR, 1000).atY(772)).isEmpty();
  }
}
