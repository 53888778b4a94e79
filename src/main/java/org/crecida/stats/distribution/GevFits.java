package org.crecida.stats.distribution;

import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;

/** The fits of the GEV that match sample statistics, each one root in the shape. */
final class GevFits {
  private GevFits() {}

  static Fit<Gev> byMoments(Moments sample) {
    double k =
        Roots.ofRising(
            t -> sample.skew() - Shapes.throughZero(GevFits::skew, t),
            -0.1,
            0.08,
            -1.0 / 3 + 1e-12,
            5);
    double scale = sample.sd() / Shapes.throughZero(GevFits::sd, k);
    return Fit.of(3, () -> new Gev(sample.mean() - scale * Shapes.gevMean(k), scale, k));
  }

  /** Γ(1 + rk)/Γ(1 + k)^r − 1. */
  private static double relativeMoment(int r, double k) {
    return Math.expm1(Shapes.logGamma1p(r * k) - r * Shapes.logGamma1p(k));
  }

  private static double sd(double k) {
    return Math.exp(Shapes.logGamma1p(k)) * Math.sqrt(relativeMoment(2, k)) / Math.abs(k);
  }

  private static double skew(double k) {
    double second = relativeMoment(2, k);
    return -Math.signum(k) * (relativeMoment(3, k) - 3 * second) / (second * Math.sqrt(second));
  }

  /** By LH moments (Wang 1997), which weigh large values more as the level rises from 0. */
  static Fit<Gev> byLhMoments(Sample sample, int level) {
    double first = sample.excessOfMaximum(level + 1);
    double rise = sample.excessOfMaximum(level + 2) - first;
    double ratio = (sample.excessOfMaximum(level + 3) - first) / rise;
    double near = Math.log((level + 2.0) / (level + 1));
    double far = Math.log((level + 3.0) / (level + 1));
    double k =
        Roots.ofRising(
            t -> ratio - Shapes.bend(far, t) / Shapes.bend(near, t), -0.15, 0.2, -1 + 1e-12, 10);
    if (Double.isNaN(k)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double gamma = Math.exp(Shapes.logGamma1p(k));
    double scale = rise / (gamma * Math.pow(level + 1, -k) * Shapes.bend(near, k));
    double expectedFirst = Shapes.gevMean(k) + gamma * Shapes.bend(Math.log(level + 1), k);
    return Fit.of(
        3, () -> new Gev(sample.lmoments().l1() + first - scale * expectedFirst, scale, k));
  }

  /** By the means of the sample's sixths (Jenkinson 1969). */
  static Fit<Gev> bySextiles(Sample sample) {
    int n = sample.size();
    double[] observed = new double[6];
    for (int copy = 0; copy < 6 * n; copy++) {
      observed[copy / n] += (sample.value(copy / 6) - sample.moments().mean()) / n;
    }
    double ratio = gapRatio(observed);
    double k = Roots.ofRising(t -> gapRatio(sextileMeans(t)) - ratio, -0.15, 0.2, -0.99, 2);
    if (Double.isNaN(k)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double scale = Descriptive.sd(observed) / Descriptive.sd(sextileMeans(k));
    return Fit.of(3, () -> new Gev(sample.moments().mean() - scale * Shapes.gevMean(k), scale, k));
  }

  private static double gapRatio(double[] means) {
    return (means[1] - means[0]) / (means[5] - means[4]);
  }

  private static double[] sextileMeans(double k) {
    double[] means = new double[6];
    double below = 0;
    for (int j = 1; j <= 6; j++) {
      double share = j / 6.0;
      double upTo = j == 6 ? Shapes.gevMean(k) : Shapes.throughZero(t -> partialMean(share, t), k);
      means[j - 1] = 6 * (upTo - below);
      below = upTo;
    }
    return means;
  }

  /** The integral of the standard GEV's quantile function from 0 to {@code share}. */
  private static double partialMean(double share, double k) {
    double upper = Gamma.regularizedGammaQ(1 + k, -Math.log(share), 1e-15, 1000);
    return (share - Math.exp(Shapes.logGamma1p(k)) * upper) / k;
  }
}
