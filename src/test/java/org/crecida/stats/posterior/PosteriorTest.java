package org.crecida.stats.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.Replicates;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.Interval;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.GeneralizedLogistic;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.posterior.Priors.Belief;
import org.crecida.stats.posterior.Priors.QuantileBelief;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PosteriorTest {
  private static final double[] FLOODS = {61, 74, 83, 90, 98, 104, 117, 126, 141, 163, 198, 290};

  private static CensoredSample sample(CensoredSample.Group... more) {
    return new CensoredSample(
        Stream.concat(
                Arrays.stream(FLOODS)
                    .mapToObj(x -> new CensoredSample.Group(Interval.exactly(x), 1)),
                Stream.of(more))
            .toList());
  }

  private static CensoredSample withHistory() {
    return sample(
        new CensoredSample.Group(new Interval(0, 350), 150),
        new CensoredSample.Group(new Interval(360, 450), 1),
        new CensoredSample.Group(Interval.from(350), 1));
  }

  private static Posterior posterior(
      PosteriorFamily family, CensoredSample sample, Priors priors, int draws) {
    return Posterior.sample(family, sample, priors, draws, 1, share -> {}).orElseThrow();
  }

  /** The w that is exceeded with probability p, and ln f there, by other implementations. */
  private static double[] reference(PosteriorFamily family, double shape, double p) {
    if (family == PosteriorFamily.LN2) {
      double w = -StandardNormal.quantile(p);
      return new double[] {w, StandardNormal.logDensity(w)};
    }
    if (family == PosteriorFamily.LP3) {
      double s = 4 / (shape * shape);
      GammaDistribution gamma = new GammaDistribution(null, s, 1, 1e-12);
      double v = gamma.inverseCumulativeProbability(shape > 0 ? 1 - p : p);
      return new double[] {(v - s) * shape / 2, gamma.logDensity(v) + Math.log(s) / 2};
    }
    Distribution same =
        family == PosteriorFamily.GLO ? new GeneralizedLogistic(0, 1, shape) : new Gev(0, 1, shape);
    return new double[] {same.upperQuantile(p), same.logDensity(same.upperQuantile(p))};
  }

  @Test
  void elementaryFunctionsAgreeWithStrictMath() {
    for (double x = -740; x < 709; x += 0.0917) {
      double power = StrictMath.exp(x);
      assertThat(Elementary.exp(x)).isCloseTo(power, within(1e-15 * power));
      assertThat(Elementary.log(power))
          .isCloseTo(StrictMath.log(power), within(2e-15 * Math.abs(x)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFamilyAgreesWithItsDistribution(PosteriorFamily family) {
    for (double shape :
        family.hasShape() ? new double[] {-0.9, -0.19, -0.03, 0.05, 0.21, 0.7} : new double[] {0}) {
      for (double p : new double[] {0.999, 0.7, 0.4, 0.01, 1e-5}) {
        double[] expected = reference(family, shape, p);
        double w = expected[0];
        var close = within(1e-6 * (1 + Math.abs(w)));
        assertThat(family.upperQuantile(p, shape)).isCloseTo(w, close);
        assertThat(family.upperQuantiles(p).applyAsDouble(shape)).isCloseTo(w, close);
        assertThat(family.tail(w, shape, true)).isCloseTo(p, within(1e-6 * p));
        assertThat(family.tail(w, shape, false)).isCloseTo(1 - p, within(1e-6 * (1 - p)));
        assertThat(family.logConstant(shape) + family.logKernel(w, shape))
            .isCloseTo(expected[1], within(1e-8));
      }
    }
  }

  @Test
  void theLognormalPredictsAsStudentsT() {
    double[] logs = Arrays.stream(FLOODS).map(Math::log).toArray();
    int n = logs.length;
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability(0.99);
    Posterior posterior = posterior(PosteriorFamily.LN2, sample(), Priors.VAGUE, 20_000);
    double flood = posterior.predictive(100);
    assertThat(flood)
        .isCloseTo(
            Math.exp(Descriptive.mean(logs) + t * Descriptive.sd(logs) * Math.sqrt(1 + 1.0 / n)),
            withinPercentage(1));
    assertThat(posterior.expectedExceedance(flood)).isCloseTo(0.01, within(1e-8));
    assertThat(posterior.mode().parameters().scale())
        .isCloseTo(Descriptive.sd(logs) * Math.sqrt((n - 1.0) / n), within(1e-5));
  }

  /** The midpoint rule works in (u, ln α, k), so it also checks each change of coordinates. */
  @ParameterizedTest
  @EnumSource
  void theDrawsAgreeWithQuadrature(PosteriorFamily family) {
    Priors sharp =
        new Priors(true, null, false, List.of(new QuantileBelief(100, new Belief(400, 25))));
    for (Priors priors : List.of(Priors.VAGUE, sharp)) {
      Posterior posterior = posterior(family, withHistory(), priors, 8000);
      LogPosterior target = new LogPosterior(family, withHistory(), priors);
      double[] sums = new double[3];
      double total = 0;
      double[] logScales = Arrays.stream(posterior.sorted(1)).map(Math::log).toArray();
      for (double u : grid(posterior.sorted(0))) {
        for (double logScale : grid(logScales)) {
          for (double k : family.hasShape() ? shapes(family) : new double[] {0}) {
            ParameterSet node = new ParameterSet(family, u, Math.exp(logScale), k);
            double weight = Math.exp(target.density(node));
            total += weight;
            Arrays.setAll(sums, i -> sums[i] + weight * node.get(i));
          }
        }
      }
      for (int i = 0; i < family.dimension(); i++) {
        double[] draws = posterior.sorted(i);
        assertThat(Descriptive.mean(draws))
            .isCloseTo(sums[i] / total, within(0.08 * Descriptive.sd(draws)));
      }
    }
  }

  private static double[] grid(double[] sorted) {
    double range = sorted[sorted.length - 1] - sorted[0];
    return midpoints(sorted[0] - range / 10, sorted[sorted.length - 1] + range / 10, 30);
  }

  private static double[] shapes(PosteriorFamily family) {
    return midpoints(family.leastShape(), family.greatestShape(), 60);
  }

  private static double[] midpoints(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (i + 0.5) * (to - from) / count)
        .toArray();
  }

  @ParameterizedTest
  @EnumSource
  void convergesOnHardRecords(PosteriorFamily family) {
    Priors pinned =
        new Priors(false, null, false, List.of(new QuantileBelief(500, new Belief(3000, 3))));
    assertThat(posterior(family, sample(), pinned, 4000).converged()).isTrue();
    for (double shape : new double[] {-1.5, 1.2}) {
      double[] floods = new Gev(1000, 25, shape).draw(new SplittableRandom(3), 8);
      CensoredSample few =
          CensoredSample.of(Arrays.stream(floods).boxed().toList(), Interval::exactly, one -> 1);
      assertThat(posterior(family, few, Priors.VAGUE, 4000).converged()).isTrue();
    }
  }

  @Test
  void threadsDoNotChangeABit() {
    List<double[]> floods =
        Stream.of(1, 3)
            .map(
                threads ->
                    Replicates.onThreads(
                        threads,
                        () -> posterior(PosteriorFamily.LP3, withHistory(), Priors.VAGUE, 400)))
            .map(posterior -> posterior.returnLevels(100))
            .toList();
    assertThat(floods.get(0)).isEqualTo(floods.get(1));
  }

  @Test
  void diagnosesAnAutoregressionAndChainsThatDisagree() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> chains = Stream.generate(() -> new double[20_000]).limit(4).toList();
    for (double[] chain : chains) {
      Arrays.setAll(chain, i -> (i == 0 ? 0 : 0.6 * chain[i - 1]) + Draws.normal(random));
    }
    // The effective share of an autoregression is (1 − ρ)/(1 + ρ).
    assertThat(Convergence.of(chains).effectiveSamples()).isCloseTo(20_000, withinPercentage(10));
    Arrays.setAll(chains.get(0), i -> chains.get(0)[i] + 1);
    assertThat(Convergence.of(chains).converged()).isFalse();
  }
}
