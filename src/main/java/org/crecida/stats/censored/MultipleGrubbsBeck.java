package org.crecida.stats.censored;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.crecida.stats.StandardNormal;

/**
 * The Multiple Grubbs-Beck test for low outliers in a normal sample (Cohn et al. 2013).
 *
 * @param ranks the lower half of the sample, from the smallest value up
 */
public record MultipleGrubbsBeck(List<Rank> ranks) {
  /** The level at which a value is an outlier, and all the smaller ones with it. */
  public static final double OUTWARD_LEVEL = 0.005;

  /** The level at which a value is an outlier if all the smaller ones are. */
  public static final double INWARD_LEVEL = 0.1;

  private static final double[] Z =
      IntStream.rangeClosed(-700, 700).mapToDouble(i -> i / 100.0).toArray();
  private static final double[] LOG_BELOW =
      Arrays.stream(Z).map(z -> Math.log(StandardNormal.cdf(z))).toArray();
  private static final double[] LOG_SD =
      IntStream.rangeClosed(-400, 100).mapToDouble(i -> i / 50.0).toArray();
  private static final double[] SD = Arrays.stream(LOG_SD).map(Math::exp).toArray();
  private static final double LOG_LEAST_WEIGHT = Math.log(1e-14);

  /** Above these degrees of freedom PeakFQ approximates the noncentral t, and so must we. */
  private static final int MOST_EXACT_FREEDOM = 20;

  /** How many deviations a value lies from the mean of those above it, and the chance of that. */
  public record Rank(double statistic, double pValue) {}

  /** Tests at least ten values, given in rising order. */
  public static MultipleGrubbsBeck of(double[] sorted) {
    return new MultipleGrubbsBeck(
        IntStream.rangeClosed(1, sorted.length / 2).mapToObj(k -> rank(sorted, k)).toList());
  }

  /** How many of the smallest values are outliers. */
  public int outliers() {
    int outward = ranks.size();
    while (outward > 0 && !(ranks.get(outward - 1).pValue() < OUTWARD_LEVEL)) {
      outward--;
    }
    long inward = ranks.stream().takeWhile(rank -> rank.pValue() < INWARD_LEVEL).count();
    return Math.max(outward, (int) inward);
  }

  private static Rank rank(double[] sorted, int k) {
    int larger = sorted.length - k;
    if (sorted[k] == sorted[sorted.length - 1]) {
      // The larger values have no spread to measure by.
      return sorted[k - 1] == sorted[k] ? new Rank(0, 1) : new Rank(Double.NEGATIVE_INFINITY, 0);
    }
    double statistic =
        (sorted[k - 1] - StatUtils.mean(sorted, k, larger))
            / Math.sqrt(StatUtils.variance(sorted, k, larger));
    return new Rank(statistic, pValue(sorted.length, k, statistic));
  }

  /** The chance of so low a statistic at rank k: a mean over where the k-th value may fall. */
  static double pValue(int size, int k, double statistic) {
    int larger = size - k;
    double[] logWeights = new double[Z.length];
    Arrays.setAll(
        logWeights,
        i -> (k - 1) * LOG_BELOW[i] + larger * LOG_BELOW[Z.length - 1 - i] - Z[i] * Z[i] / 2);
    double largest = StatUtils.max(logWeights);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < Z.length; i++) {
      if (logWeights[i] - largest >= LOG_LEAST_WEIGHT) {
        double chance = given(Z[i], larger, statistic);
        if (!Double.isNaN(chance)) {
          double weight = Math.exp(logWeights[i] - largest);
          sum += weight * chance;
          weights += weight;
        }
      }
    }
    return sum / weights;
  }

  /** The same chance, given that r values lie above z; NaN where the approximation has none. */
  private static double given(double z, int r, double statistic) {
    double e1 = Math.exp(StandardNormal.logDensity(z)) / StandardNormal.cdf(-z);
    double e2 = 1 + z * e1;
    double e3 = (2 + z * z) * e1;
    double e4 = 3 * e2 + z * z * z * e1;
    double m2 = e2 - e1 * e1;
    double m3 = e3 - 3 * e1 * e2 + 2 * e1 * e1 * e1;
    double m4 = e4 - 4 * e1 * e3 + 6 * e1 * e1 * e2 - 3 * e1 * e1 * e1 * e1;
    double shape = m2 * m2 / ((m4 - m2 * m2) / r + 2 * m2 * m2 / (r * (r - 1.0)));
    double meanSd =
        Math.sqrt(m2 / shape) * Math.exp(Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape));
    double covariance = m3 / (2 * meanSd * Math.sqrt(r * (r - 1.0)));
    double slope = covariance / (m2 - meanSd * meanSd);
    double residual = m2 / r - slope * covariance;
    return residual > 0
        ? noncentralTail(
            2 * shape,
            (e1 - slope * meanSd - z) / Math.sqrt(residual),
            -(statistic + slope) * Math.sqrt(m2 / residual))
        : Double.NaN;
  }

  /** The probability that a noncentral t exceeds {@code t}. */
  private static double noncentralTail(double freedom, double noncentrality, double t) {
    if (freedom > MOST_EXACT_FREEDOM) {
      return StandardNormal.cdf(
          (noncentrality - t * (1 - 1 / (4 * freedom))) / Math.sqrt(1 + t * t / (2 * freedom)));
    }
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < LOG_SD.length; i++) {
      double logWeight = freedom * (LOG_SD[i] + (1 - SD[i] * SD[i]) / 2);
      if (logWeight > LOG_LEAST_WEIGHT) {
        double weight = Math.exp(logWeight);
        sum += weight * StandardNormal.cdf(noncentrality - t * SD[i]);
        weights += weight;
      }
    }
    return sum / weights;
  }
}
