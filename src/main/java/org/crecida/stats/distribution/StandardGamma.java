package org.crecida.stats.distribution;

import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.StandardNormal;

/** The gamma distribution of scale 1, whose quantile is the hot path of Pearson III bands. */
final class StandardGamma {
  private static final double PRECISION = 1e-15;
  private static final int MAX_TERMS = 100_000;

  private StandardGamma() {}

  /** The probability above {@code x} if {@code upper}, otherwise below it. */
  static double tail(double shape, double x, boolean upper) {
    if (x <= 0 || x > 1e100) {
      return upper == (x <= 0) ? 1 : 0;
    }
    return upper
        ? Gamma.regularizedGammaQ(shape, x, PRECISION, MAX_TERMS)
        : Gamma.regularizedGammaP(shape, x, PRECISION, MAX_TERMS);
  }

  static double logDensity(double shape, double x) {
    return x <= 0 || Double.isInfinite(x)
        ? Double.NEGATIVE_INFINITY
        : (shape - 1) * Math.log(x) - x - Gamma.logGamma(shape);
  }

  /** The inverse of {@link #tail}. */
  static double quantile(double shape, double probability, boolean upper) {
    return Math.exp(logQuantile(shape, probability, upper));
  }

  /** Its logarithm, by Halley's method on the logarithms of x and of the tail. */
  static double logQuantile(double shape, double probability, boolean upper) {
    if (probability > 0.5) {
      return logQuantile(shape, 1 - probability, !upper);
    }
    if (probability == 0) {
      return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    double logGamma = Gamma.logGamma(shape);
    double logBelow = upper ? Math.log1p(-probability) : Math.log(probability);
    // P(x) ≤ x^c/Γ(c + 1) bounds the root from below, and is exact for very small x.
    double floor = (logBelow + logGamma + Math.log(shape)) / shape;
    if (floor < -40) {
      return floor;
    }
    double logX = Math.max(floor, wilsonHilferty(shape, probability, upper));
    double target = Math.log(probability);
    for (int iteration = 0; iteration < 200; iteration++) {
      double x = Math.exp(logX);
      double logTail = Math.log(tail(shape, x, upper));
      if (Double.isInfinite(logTail)) {
        logX += (upper ? -0.1 : 0.1) / Math.sqrt(Math.max(1, shape));
        continue;
      }
      double slope = (upper ? -1 : 1) * Math.exp(shape * logX - x - logGamma - logTail);
      double newton = (target - logTail) / slope;
      double bend = newton * (shape - x - slope) / 2;
      double step = Math.abs(bend) < 0.5 ? newton / (1 + bend) : newton;
      logX = Math.max(floor, logX + Math.min(step, Math.max(1, -logX)));
      if (Math.abs(step) * Math.sqrt(1 + shape) < 1e-5) {
        break;
      }
    }
    return logX;
  }

  private static double wilsonHilferty(double shape, double probability, boolean upper) {
    double z = (upper ? -1 : 1) * StandardNormal.quantile(probability);
    double root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
    return root > 0 ? Math.log(shape * root * root * root) : Double.NEGATIVE_INFINITY;
  }
}
