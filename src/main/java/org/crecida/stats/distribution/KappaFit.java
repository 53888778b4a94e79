package org.crecida.stats.distribution;

import org.apache.commons.math3.special.Beta;
import org.crecida.stats.LMoments;
import org.crecida.stats.Roots;

/** Solves the kappa's L-moment equations: k from t3, inside a search of h for t4. */
final class KappaFit {
  private static final double LARGEST_K = 50;
  private static final double LARGEST_H = 10;

  /** Beyond this many l2, location and scale cancel in the quantile and leave it under 4 digits. */
  private static final double LARGEST_LOCATION = 1e12;

  private final double t3;
  private final double t4;
  private double lastShape;

  private KappaFit(LMoments sample) {
    t3 = sample.t3();
    t4 = sample.t4();
    lastShape = -t3;
  }

  static Fit<Kappa> solve(LMoments sample) {
    if (sample.t4() >= GeneralizedLogistic.lKurtosis(sample.t3())) {
      return Fit.failed(FitFailure.ABOVE_LOGISTIC_LINE);
    }
    KappaFit search = new KappaFit(sample);
    double h = search.secondShape();
    double k = Double.isNaN(h) ? Double.NaN : search.shape(h);
    if (Double.isNaN(k)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double scale =
        sample.l2() / Shapes.throughZero(t -> Math.exp(logG(1, t, h)) * drop(2, t, h) / t, k);
    double offset = scale * Shapes.throughZero(t -> Math.expm1(logG(1, t, h)) / t, k);
    return Math.abs(offset) < LARGEST_LOCATION * sample.l2()
        ? Fit.of(4, () -> new Kappa(sample.l1() + offset, scale, k, h))
        : Fit.failed(FitFailure.OUT_OF_RANGE);
  }

  private double secondShape() {
    double low = -1;
    double high = 1;
    double ceiling = LARGEST_H;
    while (high - low > 1e-6) {
      double excess = kurtosisExcess(high);
      if (Math.abs(excess) < 1e-10) {
        // Rounding could give the end of the bracket either sign when it is evaluated again.
        return high;
      }
      if (excess < 0) {
        return Roots.between(this::kurtosisExcess, low, high);
      }
      if (Double.isNaN(excess)) {
        // No k reaches t3 at this h, so the root can only lie below it.
        ceiling = high;
        high = (low + high) / 2;
      } else {
        low = high;
        high = ceiling < LARGEST_H ? (low + ceiling) / 2 : Math.min(LARGEST_H, low + 1);
      }
    }
    return Double.NaN;
  }

  private double kurtosisExcess(double h) {
    if (h == -1) {
      return GeneralizedLogistic.lKurtosis(t3) - t4;
    }
    double k = shape(h);
    if (Double.isNaN(k)) {
      return Double.NaN;
    }
    return Shapes.throughZero(t -> 6 + (5 * drop(4, t, h) - 10 * drop(3, t, h)) / drop(2, t, h), k)
        - t4;
  }

  private double shape(double h) {
    double highest = (h < 0 ? Math.min(LARGEST_K, -1 / h) : LARGEST_K) - 1e-9;
    double k =
        Roots.ofRising(
            s -> t3 - Shapes.throughZero(t -> 2 * drop(3, t, h) / drop(2, t, h) - 3, s),
            lastShape,
            0.1,
            -1 + 1e-9,
            highest);
    lastShape = Double.isNaN(k) ? lastShape : k;
    return k;
  }

  /** 1 − g_r/g_1. */
  private static double drop(int r, double k, double h) {
    return -Shapes.expm1(logG(r, k, h) - logG(1, k, h));
  }

  private static double logG(int r, double k, double h) {
    if (Math.abs(h) < 1e-12) {
      return Shapes.logGamma1p(k) - k * Math.log(r);
    }
    return Math.log(r)
        + Beta.logBeta(1 + k, h > 0 ? r / h : -k - r / h)
        - (1 + k) * Math.log(Math.abs(h));
  }
}
