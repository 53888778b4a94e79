package org.crecida.stats.distribution;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** Hosking's shape transformation, which most families share, and its limits at shape 0. */
final class Shapes {
  private static final double WINDOW = 5e-4;

  private Shapes() {}

  /** B(y, k) = (1 − e^(−ky))/k, and y at k = 0. */
  static double bend(double y, double k) {
    return k == 0 ? y : -expm1(-k * y) / k;
  }

  /** The y of B(y, k) = z; infinite at and beyond the bound 1/k. */
  static double unbend(double z, double k) {
    if (k == 0) {
      return z;
    }
    return k * z >= 1 ? Math.copySign(Double.POSITIVE_INFINITY, k) : -log1p(-k * z) / k;
  }

  /** The log-density of u + α·B(y, k), given that of y. */
  static double logDensity(double standardLogDensity, double y, double scale, double k) {
    return Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : standardLogDensity + k * y - Math.log(scale);
  }

  /** (1 − Γ(1 + k))/k, the mean of the standard GEV. */
  static double gevMean(double k) {
    return k == 0 ? Gamma.GAMMA : -Math.expm1(logGamma1p(k)) / k;
  }

  /** ln Γ(1 + k), with full relative precision near 0. */
  static double logGamma1p(double k) {
    return k >= -0.5 && k <= 1.5 ? Gamma.logGamma1p(k) : Gamma.logGamma(1 + k);
  }

  /** A smooth f whose formula cancels at 0, interpolated there from four points around it. */
  static double throughZero(DoubleUnaryOperator f, double k) {
    if (!(Math.abs(k) < WINDOW)) {
      return f.applyAsDouble(k);
    }
    double t = k / WINDOW;
    double inner = (1 + t) * f.applyAsDouble(WINDOW) + (1 - t) * f.applyAsDouble(-WINDOW);
    double outer = (2 + t) * f.applyAsDouble(2 * WINDOW) + (2 - t) * f.applyAsDouble(-2 * WINDOW);
    return inner * (4 - t * t) / 6 + outer * (t * t - 1) / 12;
  }

  // The JDK's expm1 and log1p are native calls, several times slower than exp and log, and only
  // small arguments need them.
  static double expm1(double x) {
    return Math.abs(x) < 0.03 ? Math.expm1(x) : Math.exp(x) - 1;
  }

  static double log1p(double x) {
    return Math.abs(x) < 0.03 ? Math.log1p(x) : Math.log(1 + x);
  }

  static void check(double location, double scale, double shape) {
    if (!(scale > 0
        && Double.isFinite(scale)
        && Double.isFinite(location)
        && Double.isFinite(shape))) {
      throw new IllegalArgumentException(
          "Give finite parameters and a scale above 0, not location "
              + location
              + ", scale "
              + scale
              + ", shape "
              + shape);
    }
  }

  static Map<String, Double> named(double location, double scale) {
    return Map.of("location", location, "scale", scale);
  }

  static Map<String, Double> named(double location, double scale, double shape) {
    return Map.of("location", location, "scale", scale, "shape", shape);
  }
}
