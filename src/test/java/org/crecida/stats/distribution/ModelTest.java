package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_ALL;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Records;
import org.crecida.stats.Sample;
import org.crecida.stats.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fit is held to its defining equations, which the tests integrate on their own. */
class ModelTest {
  private static final Sample PEAKS = Sample.of(Records.mocuzariPeaks());
  private static final List<Sample> BOTH_SKEWS = List.of(PEAKS, Sample.of(Records.floodPlain()));

  /** The mean of f(x, F), by the trapezoidal rule in the normal variate. */
  private static double expectation(Distribution distribution, DoubleBinaryOperator f) {
    double sum = 0;
    for (int i = -70; i <= 200; i++) {
      double z = i / 10.0;
      double x =
          z < 0
              ? distribution.quantile(StandardNormal.cdf(z))
              : distribution.upperQuantile(StandardNormal.cdf(-z));
      sum +=
          f.applyAsDouble(x, StandardNormal.cdf(z)) * Math.exp(StandardNormal.logDensity(z)) / 10;
    }
    return sum;
  }

  private static void assertMaximaMatch(
      Distribution fitted, Sample sample, int fromSize, int count) {
    for (int size : IntStream.range(fromSize, fromSize + count).toArray()) {
      assertThat(expectation(fitted, (x, f) -> size * x * Math.pow(f, size - 1)))
          .as("the expected largest of %d under %s", size, fitted)
          .isCloseTo(sample.lmoments().l1() + sample.excessOfMaximum(size), withinPercentage(1e-6));
    }
  }

  @Test
  void thereAre34ModelsKnownByTheirIds() {
    assertThat(Model.values())
        .hasSize(34)
        .allSatisfy(model -> assertThat(Model.byId(model.id())).contains(model));
    assertThat(Model.byId("gev-guess")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(mode = MATCH_ALL, names = ".*_LMOM")
  void fitsByLMomentsHaveTheSamplesLMoments(Model model) {
    for (Sample sample : BOTH_SKEWS) {
      Fit.Solved<?> fit = (Fit.Solved<?>) model.fit(sample);
      assertMaximaMatch(fit.solution(), sample, 1, fit.parameterCount());
    }
  }

  @Test
  void fitsByLhMomentsHaveTheSamplesExpectedMaxima() {
    List<Model> models = List.of(Model.GEV_LH1, Model.GEV_LH2, Model.GEV_LH3, Model.GEV_LH4);
    for (Sample sample : BOTH_SKEWS) {
      models.forEach(
          model ->
              assertMaximaMatch(
                  model.fit(sample).orElseThrow(), sample, models.indexOf(model) + 2, 3));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = MATCH_ALL, names = "(?!GUMBEL2).*_MOM")
  void fitsByMomentsHaveTheSamplesMoments(Model model) {
    for (Sample sample : BOTH_SKEWS) {
      Fit.Solved<?> fit = (Fit.Solved<?>) model.fit(sample);
      Moments m = sample.moments();
      double[] standardized = {0, 1, m.skew()};
      for (int order : IntStream.rangeClosed(1, fit.parameterCount()).toArray()) {
        assertThat(expectation(fit.solution(), (x, f) -> Math.pow((x - m.mean()) / m.sd(), order)))
            .isCloseTo(standardized[order - 1], within(1e-7));
      }
    }
  }

  @Test
  void logPearsonByRealMomentsHasTheSamplesRawMoments() {
    for (Sample sample : BOTH_SKEWS) {
      Distribution fitted = Model.LP3_REALMOM.fit(sample).orElseThrow();
      for (int order : new int[] {1, 2, 3}) {
        double observed =
            Arrays.stream(sample.sorted()).map(x -> Math.pow(x, order)).average().orElseThrow();
        assertThat(expectation(fitted, (x, f) -> Math.pow(x, order)))
            .isCloseTo(observed, withinPercentage(1e-6));
      }
    }
  }

  @Test
  void shapesPassSmoothlyThroughZero() {
    double gumbelSkew = 1.1395470994046486;
    for (double offset : new double[] {0, 1e-13, -1e-9, 1e-6, -1e-4, 4e-4}) {
      Sample nearGumbel =
          Sample.summarized(
              new Moments(100, 30, gumbelSkew + offset),
              LMoments.ofRatios(100, 0.2, RatioCurve.GUMBEL_T3 + offset, RatioCurve.GUMBEL_T4));
      Sample nearNormal =
          Sample.summarized(
              new Moments(100, 30, offset), LMoments.ofRatios(100, 0.2, offset, 0.12));
      for (Model model :
          List.of(
              Model.GEV_LMOM, Model.KAPPA_LMOM, Model.GLO_LMOM, Model.LN3_LMOM, Model.PE3_LMOM)) {
        assertMaximaMatch(model.fit(nearGumbel).orElseThrow(), nearGumbel, 1, 3);
        assertMaximaMatch(model.fit(nearNormal).orElseThrow(), nearNormal, 1, 3);
      }
      Distribution gev = Model.GEV_MOM.fit(nearGumbel).orElseThrow();
      assertThat(expectation(gev, (x, f) -> Math.pow((x - 100) / 30, 3)))
          .isCloseTo(gumbelSkew + offset, within(1e-8));
    }
  }

  @Test
  void maximumLikelihoodAgreesWithEvd() {
    assertThat(Model.GEV_MLE.fit(PEAKS).orElseThrow().logLikelihood(PEAKS.sorted()))
        .isCloseTo(3 - 992.5773 / 2, within(1e-3));
    assertThat(Model.GEV_MLE.fit(BOTH_SKEWS.get(1)).orElseThrow().returnLevel(100))
        .isCloseTo(831.55, withinPercentage(0.02));
  }

  @Test
  void noNeighbourOfAGevLikelihoodFitIsBetter() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 300; trial++) {
      double[] values = new Gev(1000, 300, random.nextDouble(-0.5, 0.3)).draw(random, 60);
      Gev fit = Gev.fitByLikelihood(Sample.of(values)).orElseThrow();
      for (int i = 0; i < 6; i++) {
        Gev near =
            new Gev(
                fit.location() + random.nextDouble(-0.1, 0.1),
                fit.scale() + random.nextDouble(-0.1, 0.1),
                fit.shape() + random.nextDouble(-3e-4, 3e-4));
        assertThat(near.logLikelihood(values)).isLessThan(fit.logLikelihood(values));
      }
    }
  }

  @Test
  void theMixturesDerivativesAreThoseOfItsLikelihood() {
    GumbelMixtureLikelihood likelihood = new GumbelMixtureLikelihood(PEAKS.standardized());
    double[] point = {-0.4, -0.8, 1.9, 0.5, 0.85};
    double[] gradient = new double[5];
    double[][] hessian = new double[5][5];
    double value = likelihood.evaluate(point, gradient, hessian);
    for (int i = 0; i < 5; i++) {
      double[] moved = point.clone();
      moved[i] += 1e-7;
      double[] next = new double[5];
      assertThat((likelihood.evaluate(moved, next, new double[5][5]) - value) / 1e-7)
          .isCloseTo(gradient[i], within(1e-3));
      for (int j = 0; j <= i; j++) {
        assertThat((next[j] - gradient[j]) / 1e-7).isCloseTo(hessian[i][j], within(1e-2));
      }
    }
  }

  @Test
  void knownCyclonesFixTheWeightAndSpareAParameter() {
    for (Model model : List.of(Model.GUMBEL2_MOM, Model.GUMBEL2_MLE)) {
      Fit.Solved<?> fit =
          (Fit.Solved<?>)
              model.fit(PEAKS, new FitOptions(PlottingPosition.CUNNANE, OptionalInt.of(8)));
      assertThat(fit.solution().parameters().get("weight")).isCloseTo(53.0 / 61, within(1e-12));
      assertThat(fit.parameterCount()).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChangeOfUnitScalesTheFloods(Model model) {
    double flood = model.fit(PEAKS).orElseThrow().returnLevel(1000);
    for (double factor : new double[] {1e-9, 35.3, 1e9}) {
      Sample scaled = Sample.of(Arrays.stream(PEAKS.sorted()).map(x -> x * factor).toArray());
      assertThat(model.fit(scaled).orElseThrow().returnLevel(1000))
          .isCloseTo(flood * factor, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource
  void awkwardSamplesGiveAFailureOrARisingCurve(Model model) {
    SplittableRandom random = new SplittableRandom(11);
    for (int trial = 0; trial < 60; trial++) {
      Gev parent = new Gev(10, Math.exp(random.nextDouble(-4, 4)), random.nextDouble(-1.5, 1.5));
      double step = trial % 3 == 0 ? 5 : 1e-6;
      double[] values =
          Arrays.stream(parent.draw(random, random.nextInt(8, 25)))
              .map(x -> step * Math.ceil(Math.abs(x) / step))
              .toArray();
      model
          .fit(Sample.of(values))
          .distribution()
          .ifPresent(
              fit ->
                  assertThat(
                          new double[] {
                            fit.lowerBound(),
                            fit.returnLevel(1.1),
                            fit.returnLevel(2),
                            fit.returnLevel(1000),
                            fit.upperBound()
                          })
                      .as("%s", fit)
                      .isSorted()
                      .doesNotContain(Double.NaN));
    }
  }

  @Test
  void anImpossibleKappaNamesItsCauseAndLeavesTheGevAsInLmom() {
    Sample peaked = Sample.of(Records.peaked());
    assertThat(Model.KAPPA_LMOM.fit(peaked).failure()).contains(FitFailure.ABOVE_LOGISTIC_LINE);
    assertThat(Model.GUMBEL2_MLE.fit(peaked).failure()).contains(FitFailure.TOO_SHORT);
    assertThat(Model.GEV_LMOM.fit(peaked).orElseThrow().returnLevel(100))
        .isCloseTo(343.6, within(0.05));
  }

  @Test
  void aKappaOnTheParetoCurveIsThePareto() {
    for (int i = -12; i <= 16; i++) {
      double t3 = i / 20.0;
      Kappa kappa = Kappa.fit(LMoments.ofRatios(1, 0.3, t3, RatioCurve.GPA.t4(t3))).orElseThrow();
      assertThat(kappa.shape2()).isCloseTo(1, within(1e-8));
      assertThat(kappa.shape()).isCloseTo((1 - 3 * t3) / (1 + t3), within(1e-8));
    }
  }

  @Test
  void growthFactorsFromLMomentsAreThoseOfScipy() {
    Gev growth = Gev.fit(LMoments.ofRatios(1, 259.679 / 1246.345, 0.30509, 0.21803)).orElseThrow();
    assertThat(growth.returnLevel(10)).isCloseTo(1.486, within(5e-4));
    assertThat(growth.returnLevel(100)).isCloseTo(2.619, within(5e-4));
  }

  @ParameterizedTest
  @EnumSource
  void aFullSummaryFeedsTheMethodsOfMomentsAlone(Model model) {
    Fit<?> fit = model.fit(Sample.summarized(PEAKS.moments(), PEAKS.lmoments()));
    if (model.id().matches(".*-(mom|lmom|lh1|lh2)") && model.family() != Family.GUMBEL2) {
      assertThat(fit).isEqualTo(model.fit(PEAKS));
    } else {
      assertThat(fit.failure().map(FitFailure::reason)).contains("needs-data");
    }
  }

  @ParameterizedTest
  @EnumSource
  void ratioCurvesAreTheKurtosisOfTheirFamily(RatioCurve curve) {
    for (double t3 : new double[] {-0.3, 0, 0.2, 0.5}) {
      Distribution member =
          curve.model().fit(LMoments.ofRatios(1, 1, t3, Double.NaN)).orElseThrow();
      assertThat(curve.t4(t3))
          .isCloseTo(
              expectation(member, (x, f) -> x * (((20 * f - 30) * f + 12) * f - 1)), within(1e-6));
    }
  }

  @Test
  void twoGumbelsReachSciPysLikelihoodWhenOneFloodDwarfsTheRest() {
    double[] floods = {
      19.5, 17.7, 13.7, 13.9, 17.2, 11.8, 11.3, 15.7, 17.1, 16.2, 18.5, 13.2, 16.4, 14.5, 10.5,
      13.1, 12.3, 18.2, 17.2, 11.2, 12, 13.3, 15, 17.1, 50_000
    };
    assertThat(Model.GUMBEL2_MLE.fit(Sample.of(floods)).orElseThrow().logLikelihood(floods))
        .isCloseTo(-64.494013, within(1e-5));
  }
}
