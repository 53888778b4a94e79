package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.crecida.stats.Draws;
import org.crecida.stats.Ensemble;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Replicates;
import org.crecida.stats.Sample;
import org.crecida.stats.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PivotTest {
  private static final int YEARS = 25;

  /** The definition: with the same uniforms, a draw gives a sample with the record's L-moments. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"KAPPA", "WAKEBY", "GUMBEL2"})
  void aDrawTurnsItsUniformsIntoTheRecordsLMoments(Family family) {
    boolean logarithmic = family == Family.LN2 || family == Family.LP3;
    for (int seed = 0; seed < 40; seed++) {
      double[] record = new Gev(1000, 200, -0.05).draw(new SplittableRandom(seed), YEARS);
      Distribution drawn =
          Pivot.of(family, Sample.of(record), YEARS)
              .orElseThrow()
              .draw(new SplittableRandom(-1 - seed))
              .orElseThrow();
      SplittableRandom same = new SplittableRandom(-1 - seed);
      double[] sample = new double[YEARS];
      Arrays.setAll(sample, i -> drawn.quantile(Draws.uniform(same)));

      LMoments wanted = lmoments(record, logarithmic);
      LMoments found = lmoments(sample, logarithmic);
      double margin = 1e-4 * wanted.l2();
      assertThat(found.l1()).isCloseTo(wanted.l1(), within(margin));
      assertThat(found.l2()).isCloseTo(wanted.l2(), within(margin));
      if (drawn.parameters().size() == 3
          && family != Family.GAMMA
          && family != Family.EXPONENTIAL) {
        assertThat(found.l3()).isCloseTo(wanted.l3(), within(margin));
      }
    }
  }

  /** Against the search, which the test above holds to the definition. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"KAPPA", "WAKEBY", "GUMBEL2"})
  void sharedDrawsAreTheSearchedOnesWhateverCameBefore(Family family) {
    SharedDraws shared = new SharedDraws();
    for (double shape : new double[] {-0.05, -0.5, 0.25, -0.2}) {
      double[] record = new Gev(1000, 200, shape).draw(new SplittableRandom(3), YEARS);
      Pivot pivot = Pivot.of(family, Sample.of(record), YEARS).orElseThrow();
      for (int seed = 0; seed < 100; seed++) {
        Distribution drawn = pivot.draw(new SplittableRandom(seed), shared).orElseThrow();
        assertThat(pivot.draw(new SplittableRandom(seed), new SharedDraws())).contains(drawn);
        double searched = pivot.draw(new SplittableRandom(seed)).orElseThrow().upperQuantile(1e-4);
        assertThat(drawn.upperQuantile(1e-4)).isCloseTo(searched, within(1e-3 * searched));
      }
    }
  }

  /** Against the gamma quantile of commons-math3, between the nodes of the table. */
  @Test
  void theTableOfPearsonVariatesKeepsFourDigits() {
    SplittableRandom random = new SplittableRandom(1);
    double[] w = new double[1];
    for (int i = 0; i < 400; i++) {
      double skew = random.nextDouble(0.02, 14.2);
      double z = random.nextDouble(-4, 4);
      double shape = 4 / (skew * skew);
      double gamma =
          new GammaDistribution(null, shape, 1, 1e-12)
              .inverseCumulativeProbability(StandardNormal.cdf(z));
      double standardized = (gamma - shape) * skew / 2;
      for (int sign : new int[] {1, -1}) {
        PearsonVariates.fill(new double[] {sign * z}, sign * skew, w);
        assertThat(sign * Shapes.bend(w[0], -sign * skew / 2))
            .as("skew %s, z %s", sign * skew, sign * z)
            .isCloseTo(standardized, within(1e-4 * (1 + Math.abs(standardized))));
      }
    }
  }

  /**
   * For an exponential sample, l2 is a weighted sum of independent exponential spacings, so the
   * pivot 1/scale has the mean 1/(2·l2).
   */
  @Test
  void theExponentialPivotHasItsClosedFormMean() {
    Sample record = Sample.of(new double[] {3, 4, 6, 7, 11, 15, 21, 40});
    Pivot pivot = Pivot.of(Family.EXPONENTIAL, record, 8).orElseThrow();
    double[] rates =
        Ensemble.of(new Replicates(20_000, 1), pivot::draw, share -> {})
            .sorted(one -> 1 / one.parameters().get("scale"));
    assertThat(Arrays.stream(rates).average().orElseThrow() * 2 * record.lmoments().l2())
        .isCloseTo(1, within(0.01));
  }

  @Test
  void aRecordMoreSkewedThanAnyMemberTakesTheEndOfTheRange() {
    Sample record = Sample.of(new double[] {1, 1, 1, 1, 1, 1, 1, 900});
    Distribution drawn =
        Pivot.of(Family.GEV, record, 8).orElseThrow().draw(new SplittableRandom(1)).orElseThrow();
    assertThat(drawn.parameters()).containsEntry("shape", -0.999);
  }

  @Test
  void thereIsNoneWithoutWhatItMatches() {
    double unknown = Double.NaN;
    Sample twoLMoments = Sample.summarized(new LMoments(100, 30, unknown, unknown, unknown));
    Sample moments =
        Sample.summarized(
            new Moments(100, 50, 1), new LMoments(100, unknown, unknown, unknown, unknown));
    assertThat(Pivot.of(Family.GUMBEL, twoLMoments, 30)).isPresent();
    assertThat(Pivot.of(Family.GAMMA, twoLMoments, 30)).isPresent();
    assertThat(Pivot.of(Family.GEV, twoLMoments, 30)).isEmpty();
    assertThat(Pivot.of(Family.LN2, twoLMoments, 30)).isEmpty();
    assertThat(Pivot.of(Family.GUMBEL, moments, 30)).isEmpty();
    assertThat(Pivot.of(Family.KAPPA, Sample.of(new double[] {1, 2, 4, 8, 9}), 5)).isEmpty();
  }

  private static LMoments lmoments(double[] values, boolean logarithmic) {
    return LMoments.of(logarithmic ? Arrays.stream(values).map(Math::log).toArray() : values);
  }
}
