package org.crecida.stats.inference;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.crecida.stats.Descriptive;

/** Rank tests for a monotonic trend in a sequence, and its robust slope. */
public final class Trend {
  /** Beyond this length, the slopes of all pairs take too much memory to list. */
  private static final int LONGEST_LISTED = 1000;

  private Trend() {}

  /** The Mann-Kendall test, corrected for ties and continuity. */
  public static TestOutcome kendall(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = i + 1; j < x.length; j++) {
        sum += Math.signum(x[j] - x[i]);
      }
    }
    double variance = variance(x.length);
    double[] sorted = Descriptive.sorted(x);
    int start = 0;
    for (int i = 1; i <= sorted.length; i++) {
      if (i == sorted.length || sorted[i] != sorted[start]) {
        variance -= variance(i - start);
        start = i;
      }
    }
    return TestOutcome.normal(sum, (sum - Math.signum(sum)) / Math.sqrt(variance));
  }

  private static double variance(double size) {
    return size * (size - 1) * (2 * size + 5) / 18;
  }

  /** Spearman's ρ against the order; a perfect ρ has an infinite score and a p-value of 0. */
  public static TestOutcome spearman(double[] x) {
    double[] order = new double[x.length];
    Arrays.setAll(order, i -> i + 1);
    double rho = Descriptive.correlation(Descriptive.ranks(x), order);
    return TestOutcome.student(
        rho, rho * Math.sqrt((x.length - 2) / (1 - rho * rho)), x.length - 2);
  }

  /** Sen's (1968) slope: the median of the slopes between all pairs of rising times. */
  public static double senSlope(double[] times, double[] x) {
    if (x.length > LONGEST_LISTED) {
      return (edgeOfNoTrend(times, x, 1) + edgeOfNoTrend(times, x, -1)) / 2;
    }
    double[] slopes = new double[x.length * (x.length - 1) / 2];
    int pair = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = i + 1; j < x.length; j++) {
        slopes[pair++] = (x[j] - x[i]) / (times[j] - times[i]);
      }
    }
    return Descriptive.median(slopes);
  }

  /**
   * The median slope is the one whose removal leaves as many pairs rising as falling. This finds,
   * by bisection, where Kendall's τ of the residuals stops having the given sign.
   */
  private static double edgeOfNoTrend(double[] times, double[] x, int sign) {
    double steepest = 0;
    for (int i = 1; i < x.length; i++) {
      steepest = Math.max(steepest, Math.abs((x[i] - x[i - 1]) / (times[i] - times[i - 1])));
    }
    double inside = -sign * steepest;
    double outside = sign * steepest;
    double[] residuals = new double[x.length];
    for (int halving = 0; halving < 60; halving++) {
      double slope = (inside + outside) / 2;
      Arrays.setAll(residuals, i -> x[i] - slope * (times[i] - times[0]));
      if (sign * new KendallsCorrelation().correlation(times, residuals) > 0) {
        inside = slope;
      } else {
        outside = slope;
      }
    }
    return outside;
  }
}
