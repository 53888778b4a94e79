package org.crecida.stats.censored;

import org.crecida.stats.distribution.Pearson3;

/** A Pearson type III distribution by the three moments that are estimated. */
public record PearsonMoments(double mean, double variance, double skew) {
  /** An interval with less probability than this lies outside the distribution. */
  private static final double NEGLIGIBLE = 1e-200;

  /** In a narrower interval, in deviations, the integrals would be rounding error. */
  private static final double NARROWEST = 1e-5;

  public double sd() {
    return Math.sqrt(variance);
  }

  /** Whether these are the moments of some distribution. */
  public boolean exist() {
    return variance > 0 && Double.isFinite(mean + variance + skew);
  }

  /** The value that is exceeded with this probability; NaN unless the moments {@link #exist}. */
  public double upperQuantile(double exceedance) {
    return exist() ? new Pearson3(mean, sd(), skew).upperQuantile(exceedance) : Double.NaN;
  }

  PearsonMoments withSkew(double other) {
    return new PearsonMoments(mean, variance, other);
  }

  /** These moments plus a step in each. */
  PearsonMoments plus(double... step) {
    return new PearsonMoments(mean + step[0], variance + step[1], skew + step[2]);
  }

  Interval standardised(Interval interval) {
    return new Interval((interval.lower() - mean) / sd(), (interval.upper() - mean) / sd());
  }

  /**
   * The means, within an interval, of the first three powers of the distance from {@code origin}.
   */
  double[] powersWithin(Interval interval, double origin) {
    Interval standard = standardised(interval);
    double[] z = integrals(standard, skew, 3);
    boolean narrow = standard.upper() - standard.lower() < NARROWEST;
    if (narrow || !(z[0] >= NEGLIGIBLE)) {
      double nearest = standard.lower() > 0 ? interval.lower() : interval.upper();
      double x = (narrow ? (interval.lower() + interval.upper()) / 2 : nearest) - origin;
      return new double[] {x, x * x, x * x * x};
    }
    double d = mean - origin;
    double first = sd() * z[1] / z[0];
    double second = variance * z[2] / z[0];
    double third = sd() * variance * z[3] / z[0];
    return new double[] {
      d + first, d * (d + 2 * first) + second, d * (d * (d + 3 * first) + 3 * second) + third
    };
  }

  /**
   * The integrals over an interval of z⁰ to z^order times the density of the standard variable. The
   * recurrence comes from integrating by parts, with h(z) = (1 + gz/2)·f(z).
   */
  static double[] integrals(Interval interval, double skew, int order) {
    Pearson3 standard = new Pearson3(0, 1, skew);
    double a = interval.lower();
    double b = interval.upper();
    double[] integrals = new double[order + 1];
    integrals[0] =
        a > 0
            ? tail(standard, a, true) - tail(standard, b, true)
            : tail(standard, b, false) - tail(standard, a, false);
    double atLower = h(standard, a);
    double atUpper = h(standard, b);
    integrals[1] = atLower - atUpper;
    for (int k = 2; k <= order; k++) {
      atLower = atLower == 0 ? 0 : atLower * a;
      atUpper = atUpper == 0 ? 0 : atUpper * b;
      integrals[k] = atLower - atUpper + (k - 1) * (integrals[k - 2] + skew * integrals[k - 1] / 2);
    }
    return integrals;
  }

  private static double tail(Pearson3 standard, double z, boolean upper) {
    if (Double.isInfinite(z)) {
      return upper == (z < 0) ? 1 : 0;
    }
    return upper ? standard.exceedance(z) : standard.cdf(z);
  }

  private static double h(Pearson3 standard, double z) {
    double u = 1 + standard.shape() * z / 2;
    return Double.isFinite(z) && u > 0 ? u * Math.exp(standard.logDensity(z)) : 0;
  }
}
