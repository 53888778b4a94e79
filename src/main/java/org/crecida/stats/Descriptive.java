package org.crecida.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Plain statistics of arrays, which are never changed. An empty array gives NaN. */
public final class Descriptive {
  private Descriptive() {}

  /** An ascending copy. */
  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The mean; exactly the common value when all are equal. */
  public static double mean(double[] values) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  /** The variance, with divisor n − 1. */
  public static double variance(double[] values) {
    return values.length < 2 ? Double.NaN : crossProducts(values, values) / (values.length - 1);
  }

  /** The standard deviation, with divisor n − 1. */
  public static double sd(double[] values) {
    return Math.sqrt(variance(values));
  }

  /** The middle value, or the mean of the middle two. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The quantile by linear interpolation (definition 7 of Hyndman and Fan 1996). */
  public static double quantile(double[] values, double probability) {
    return quantileOfSorted(sorted(values), probability);
  }

  /** As {@link #quantile}, for values already ascending. */
  public static double quantileOfSorted(double[] sorted, double probability) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    double share = position - below;
    if (share == 0 || sorted[below] == sorted[below + 1]) {
      return sorted[below];
    }
    return sorted[below] + share * (sorted[below + 1] - sorted[below]);
  }

  /** Ranks from 1, equal values sharing their mean rank. */
  public static double[] ranks(double[] values) {
    return values.length == 0 ? new double[0] : new NaturalRanking().rank(values);
  }

  /** Pearson's r; NaN when either array is constant. */
  public static double correlation(double[] x, double[] y) {
    double r = crossProducts(x, y) / Math.sqrt(crossProducts(x, x) * crossProducts(y, y));
    return Math.max(-1, Math.min(1, r));
  }

  /** Σ(x − mean x)(y − mean y). */
  public static double crossProducts(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("Unpaired values: " + x.length + " and " + y.length);
    }
    double meanX = mean(x);
    double meanY = mean(y);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - meanX) * (y[i] - meanY);
    }
    return sum;
  }
}
