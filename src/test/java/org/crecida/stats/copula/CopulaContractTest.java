package org.crecida.stats.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.distribution.Gev;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every copula must hold, at both ends of its range and between them. */
class CopulaContractTest {
  private static final double[] GRID = {0.02, 0.3, 0.55, 0.9, 0.995};

  record Member(CopulaFamily family, double theta) {
    Copula copula() {
      return family.with(theta);
    }
  }

  static Stream<Member> members() {
    return Arrays.stream(CopulaFamily.values())
        .flatMap(
            family ->
                DoubleStream.of(-1, -0.3, 0, 0.3, 0.7, 1)
                    .map(tau -> family.withTau(tau).theta())
                    .distinct()
                    .mapToObj(theta -> new Member(family, theta)));
  }

  @ParameterizedTest
  @MethodSource("members")
  void itsFunctionsAreEachOthersDerivativesAndInverses(Member member) {
    Copula copula = member.copula();
    double step = 1e-7;
    for (double a : GRID) {
      for (double b : GRID) {
        Probability u = Probability.of(a);
        Probability v = Probability.of(b);
        double cdf = copula.cdf(u, v);
        assertThat(cdf).isBetween(Math.max(0, a + b - 1) - 1e-10, Math.min(a, b) + 1e-10);
        assertThat(copula.cdf(v, u)).isCloseTo(cdf, within(1e-13));
        assertThat(copula.bothExceeded(u, v)).isCloseTo(1 - a - b + cdf, within(1e-12));
        double slope =
            copula.cdf(Probability.of(a + step), v) - copula.cdf(Probability.of(a - step), v);
        assertThat(copula.conditional(v, u).value()).isCloseTo(slope / (2 * step), within(1e-6));
        double rise =
            copula.conditional(Probability.of(b + step), u).value()
                - copula.conditional(Probability.of(b - step), u).value();
        double density = Math.exp(copula.logDensity(u, v));
        assertThat(density).isCloseTo(rise / (2 * step), within(1e-6 * (1 + density)));
        assertThat(copula.conditional(copula.conditionalQuantile(v, u), u).value())
            .isCloseTo(b, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("members")
  void theFarTailKeepsItsDigits(Member member) {
    Copula copula = member.copula();
    Probability rare = Probability.ofExceedance(1e-12);
    assertThat(copula.conditional(copula.conditionalQuantile(rare, rare), rare).complement())
        .isCloseTo(1e-12, withinPercentage(1e-5));
    // The chance of both is the integral of that of v given u, over the u that are exceeded.
    double both =
        UnitIntegral.FINE.of(
            share ->
                copula
                    .conditional(rare, Probability.ofExceedance(1e-12 * share.value()))
                    .complement());
    assertThat(copula.bothExceeded(rare, rare) / 1e-12).isCloseTo(both, within(1e-6 * both));
    if (member.family != CopulaFamily.GAUSSIAN) {
      assertThat(both).isCloseTo(copula.upperTail(), within(1e-9));
      Probability least = Probability.of(1e-150);
      assertThat(copula.cdf(least, least) / 1e-150).isCloseTo(copula.lowerTail(), within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("members")
  void kendallsFunctionAgreesWithItsIntegralAndWithTau(Member member) {
    Copula copula = member.copula();
    for (double period : new double[] {2, 100, 1e6}) {
      assertThat(KendallFunction.byIntegral(copula, copula.kendallLevel(1 / period)))
          .isCloseTo(1 / period, withinPercentage(1e-4));
    }
    // Genest and Rivest (1993): τ = 4·E[C(U, V)] − 1.
    assertThat(4 * UnitIntegral.COARSE.of(copula::kendallExceedance) - 1)
        .isCloseTo(copula.tau(), within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("members")
  void itsSamplesHaveItsTauAndItsPositions(Member member) {
    Copula copula = member.copula();
    double[] places = IntStream.range(0, 1500).asDoubleStream().toArray();
    RankedPairs sample =
        RankedPairs.of(places, places).simulate(copula, places.length, new SplittableRandom(1));
    for (CopulaEstimator estimator : CopulaEstimator.values()) {
      assertThat(estimator.fit(member.family, sample).tau()).isCloseTo(copula.tau(), within(0.05));
    }
    double below =
        IntStream.range(0, sample.size())
            .filter(i -> sample.v(i).variate() - sample.u(i).variate() < 0.4)
            .count();
    assertThat(below / sample.size()).isCloseTo(copula.position(0.4), within(0.04));
    assertThat(copula.position(0.4) + copula.position(-0.4)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("members")
  void everyPairOfAnIsolineHasItsReturnPeriod(Member member) {
    CopulaModel model =
        new CopulaModel(new Gev(100, 30, -0.2), new Gev(50, 10, 0.1), member.copula());
    for (JointEvent event : JointEvent.values()) {
      for (double period : new double[] {2, 1e6}) {
        CopulaIsoline isoline = new CopulaIsoline(model, event, period);
        for (Isoline.Pair pair : List.of(isoline.at(0.05), isoline.mostLikely())) {
          assertThat(1 / model.probability(event, pair.x(), pair.y()))
              .isCloseTo(period, withinPercentage(1e-4));
        }
      }
    }
  }

  @Test
  void theEmpiricalCopulaCountsTiesAsItsDefinitionDoes() {
    SplittableRandom random = new SplittableRandom(2);
    double[] x = random.ints(80, 0, 9).asDoubleStream().toArray();
    double[] y = random.ints(80, 0, 30).asDoubleStream().toArray();
    double[] counted = new double[80];
    Arrays.setAll(
        counted,
        i -> IntStream.range(0, 80).filter(j -> x[j] <= x[i] && y[j] <= y[i]).count() / 80.0);
    RankedPairs ranks = RankedPairs.of(x, y);

    assertThat(ranks.empirical()).containsExactly(counted);
    assertThat(IntStream.range(0, 80).mapToDouble(i -> 81 * ranks.u(i).value()).toArray())
        .containsExactly(Descriptive.ranks(x), within(1e-12));
  }
}
