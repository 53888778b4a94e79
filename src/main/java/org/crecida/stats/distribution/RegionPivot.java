package org.crecida.stats.distribution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Draws;
import org.crecida.stats.LMomentWeights;
import org.crecida.stats.Roots;
import org.crecida.stats.StandardNormal;

/**
 * {@link Pivot} for samples that share a distribution up to their scale. Each draw is the member of
 * the family that turns fresh, equally correlated normal scores into samples with the observed
 * average L-CV and L-skewness. Safe between threads.
 */
public final class RegionPivot {
  private static final double FIRST_STEP = 0.3;

  private final Family family;
  private final PivotFamily form;
  private final int[] lengths;
  private final double[] shares;
  private final LMomentWeights[] weights;
  private final double t2;
  private final double t3;
  private final double correlation;

  /** A distribution with a mean of 1, and the mean that each sample of it had, by its place. */
  public record Draw(Distribution growth, IntToDoubleFunction sampleMean) {}

  /**
   * @param family one with a location, and at most one shape
   * @param shares each sample's weight in the averages t2 and t3; they add up to 1
   */
  public RegionPivot(
      Family family, int[] lengths, double[] shares, double t2, double t3, double correlation) {
    this.family = family;
    this.lengths = lengths.clone();
    this.shares = shares.clone();
    this.t2 = t2;
    this.t3 = t3;
    this.correlation = correlation;
    form = PivotFamily.of(family).orElseThrow();
    Map<Integer, LMomentWeights> byLength = new HashMap<>();
    weights =
        Arrays.stream(lengths)
            .mapToObj(n -> byLength.computeIfAbsent(n, LMomentWeights::new))
            .toArray(LMomentWeights[]::new);
  }

  /** One draw; empty in the rare case that no member with a positive mean gives those ratios. */
  public Optional<Draw> draw(RandomGenerator random) {
    Trial trial = new Trial(random);
    double skewness = trial.skewness();
    trial.measure(skewness);
    double location = trial.location();
    double mean = location + standardMean(skewness);
    if (!(mean > 0)) {
      return Optional.empty();
    }
    double[] sampleMeans =
        Arrays.stream(trial.lmoments).mapToDouble(l -> (location + l[0]) / mean).toArray();
    return Fit.of(0, () -> form.member().of(location / mean, 1 / mean, skewness))
        .distribution()
        .map(growth -> new Draw(growth, site -> sampleMeans[site]));
  }

  /** λ1 at location 0 and scale 1 (Hosking and Wallis 1997, appendix A), where k is −skewness. */
  private double standardMean(double skewness) {
    double k = -skewness;
    return switch (family) {
      case GUMBEL -> Gamma.GAMMA;
      case GEV -> k == 0 ? Gamma.GAMMA : -Math.expm1(Gamma.logGamma(1 + k)) / k;
      case GLO -> Math.abs(k) < 1e-6 ? 0 : 1 / k - Math.PI / Math.sin(k * Math.PI);
      case GPA -> 1 / (1 + k);
      case LN3 -> k == 0 ? 0 : -Math.expm1(k * k / 2) / k;
      case PE3 -> 0;
      default -> throw new IllegalArgumentException("No growth curve is " + family);
    };
  }

  /** The samples that one set of scores gives at location 0 and scale 1, at any skewness. */
  private final class Trial {
    private final double[][] variates = new double[lengths.length][];
    private final double[][] values = new double[lengths.length][];
    private final double[][] lmoments = new double[lengths.length][4];

    Trial(RandomGenerator random) {
      double[] common = new double[Arrays.stream(lengths).max().orElseThrow()];
      Arrays.setAll(common, year -> Math.sqrt(correlation) * Draws.normal(random));
      double own = Math.sqrt(1 - correlation);
      for (int site = 0; site < lengths.length; site++) {
        double[] scores = new double[lengths[site]];
        Arrays.setAll(scores, year -> common[year] + own * Draws.normal(random));
        Arrays.sort(scores);
        Arrays.setAll(scores, i -> form.variate().applyAsDouble(StandardNormal.cdf(scores[i])));
        variates[site] = scores;
        values[site] = new double[scores.length];
      }
    }

    /** Fills the samples' L-moments, and gives their average t3. */
    double measure(double skewness) {
      double average = 0;
      for (int site = 0; site < lengths.length; site++) {
        form.values().fill(variates[site], skewness, values[site]);
        weights[site].apply(values[site], lmoments[site]);
        average += shares[site] * lmoments[site][2] / lmoments[site][1];
      }
      return average;
    }

    /** Where the samples have the observed t3, or else the nearer end of the range. */
    double skewness() {
      if (!form.hasShape()) {
        return 0;
      }
      DoubleUnaryOperator excess = skewness -> measure(skewness) - t3;
      double root = Roots.ofRising(excess, 0, FIRST_STEP, form.least(), form.most());
      return !Double.isNaN(root) ? root : excess.applyAsDouble(0) > 0 ? form.least() : form.most();
    }

    /** The shift that gives the samples last measured the observed L-CV, and positive means. */
    double location() {
      double pole = Double.NEGATIVE_INFINITY;
      double spread = 0;
      for (int site = 0; site < lengths.length; site++) {
        if (shares[site] > 0) {
          pole = Math.max(pole, -lmoments[site][0]);
          spread += shares[site] * lmoments[site][1];
        }
      }
      // The L-CV falls from infinity at the pole, and is at most t2 at spread/t2 beyond it.
      double reach = spread / t2;
      return Roots.between(at -> t2 - averageT2(at), pole + 1e-9 * reach, pole + 2 * reach);
    }

    private double averageT2(double location) {
      double average = 0;
      for (int site = 0; site < lengths.length; site++) {
        if (shares[site] > 0) {
          average += shares[site] * lmoments[site][1] / (location + lmoments[site][0]);
        }
      }
      return average;
    }
  }
}
