package org.crecida.stats.posterior;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Roots;
import org.crecida.stats.StandardNormal;

/**
 * Pearson III with mean 0 and deviation 1, smooth through a skew of 0. With q half the skew, (1 +
 * qw)/q² is a gamma variable of shape 1/q². A posterior asks for its tails a million times, mostly
 * at large shapes, where the incomplete gamma of commons-math3 is slow.
 */
final class StandardPearson {
  static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

  /** Below this skew, Temme's expansion is good to 1e-9. */
  private static final double SLIGHT_SKEW = 0.2;

  private static final double PRECISION = 1e-12;
  private static final int NODES_PER_UNIT = 64;

  private StandardPearson() {}

  /** ln f(0). */
  static double logDensityAtMean(double skew) {
    double r = skew * skew / 4;
    if (r > 0.1) {
      double shape = 1 / r;
      return (shape - 0.5) * Elementary.log(shape) - shape - Gamma.logGamma(shape);
    }
    double r2 = r * r;
    double stirling =
        r * (1. / 12 - r2 * (1. / 360 - r2 * (1. / 1260 - r2 * (1. / 1680 - r2 / 1188))));
    return -LOG_ROOT_TWO_PI - stirling;
  }

  /** ln f(w) − ln f(0). */
  static double logKernel(double w, double skew) {
    double z = -skew * w / 2;
    return z < 1 ? z + (z * z - w * w) * ReducedVariate.remainder(z) : Double.NEGATIVE_INFINITY;
  }

  /** The probability above w if {@code upper}, otherwise below it. */
  static double tail(double w, double skew, boolean upper) {
    if (skew < 0) {
      return tail(-w, -skew, !upper);
    }
    double q = skew / 2;
    if (!(q * w > -1 && Math.abs(w) < 1e4)) {
      return upper == (w < 0) ? 1 : 0;
    }
    double deviance = w * w * ReducedVariate.remainder(-q * w);
    if (skew < SLIGHT_SKEW) {
      return temme(w, q, deviance, upper);
    }
    double shape = 1 / (q * q);
    double v = shape * (1 + q * w);
    double factor = Elementary.exp(logDensityAtMean(skew) - deviance) / q;
    boolean above = w > 1.5;
    double part = factor * (above ? continuedFraction(shape, v) : powerSeries(shape, v));
    return above == upper ? part : 1 - part;
  }

  /** The w that is exceeded with this probability. */
  static double upperQuantile(double exceedance, double skew) {
    return ReducedVariate.inverse(reducedQuantile(exceedance, skew, 0), -skew / 2);
  }

  /** The same as a function of a skew from −2 to 2, in cubic pieces good to about 1e-7. */
  static DoubleUnaryOperator upperQuantiles(double exceedance) {
    double[] nodes = new double[4 * NODES_PER_UNIT + 3];
    for (int i = 0; i < nodes.length; i++) {
      double guess = i < 2 ? 0 : 2 * nodes[i - 1] - nodes[i - 2];
      nodes[i] = reducedQuantile(exceedance, (i - 1.0) / NODES_PER_UNIT - 2, guess);
    }
    return skew -> {
      double place = (skew + 2) * NODES_PER_UNIT;
      int i = Math.min((int) place, nodes.length - 4);
      double t = place - i;
      double y =
          t * (t - 1) * ((t + 1) * nodes[i + 3] - (t - 2) * nodes[i]) / 6
              + (t + 1) * (t - 2) * ((t - 1) * nodes[i + 1] - t * nodes[i + 2]) / 2;
      return ReducedVariate.inverse(y, -skew / 2);
    };
  }

  private static double reducedQuantile(double exceedance, double skew, double guess) {
    boolean upper = exceedance < 0.5;
    DoubleUnaryOperator excess =
        y -> {
          double tail = tail(ReducedVariate.inverse(y, -skew / 2), skew, upper);
          double gap = upper ? 1 - tail / exceedance : tail / (1 - exceedance) - 1;
          return Math.abs(gap) < 1e-11 ? 0 : gap;
        };
    return Roots.ofRising(excess, guess, 0.01, -100, 100);
  }

  /** The uniform expansion of Temme (1979), to its third term. */
  private static double temme(double w, double q, double deviance, boolean upper) {
    double z = Math.copySign(Math.sqrt(2 * deviance), w);
    double eta = q * z;
    double first;
    double second;
    if (Math.abs(eta) < 0.05) {
      first = -1. / 3 + eta * (1. / 12 + eta * (-2. / 135 + eta * (1. / 864 + eta / 2835)));
      second = -1. / 540 + eta * (-1. / 288 + eta / 378);
    } else {
      double m = 1 / (q * w);
      first = m - 1 / eta;
      second = 1 / (eta * eta * eta) - m * (m * (m + 1) + 1. / 12);
    }
    double third = 25. / 6048 - 139 * eta / 51840;
    double correction =
        q
            * Elementary.exp(-deviance - LOG_ROOT_TWO_PI)
            * (first + q * q * (second + q * q * third));
    return Math.max(
        0,
        upper
            ? StandardNormal.strictCdf(-z) + correction
            : StandardNormal.strictCdf(z) - correction);
  }

  private static double powerSeries(double shape, double v) {
    double term = 1 / shape;
    double sum = term;
    for (double next = shape + 1; term > PRECISION * sum; next++) {
      term *= v / next;
      sum += term;
    }
    return sum;
  }

  /** Legendre's fraction for the upper tail, by Lentz's method. */
  private static double continuedFraction(double shape, double v) {
    double b = v + 1 - shape;
    double c = Double.POSITIVE_INFINITY;
    double d = 1 / b;
    double value = d;
    double change = 0;
    for (int i = 1; Math.abs(change - 1) > PRECISION; i++) {
      double a = i * (shape - i);
      b += 2;
      d = 1 / (a * d + b);
      c = b + a / c;
      change = c * d;
      value *= change;
    }
    return value;
  }
}
