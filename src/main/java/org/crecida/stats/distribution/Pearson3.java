package org.crecida.stats.distribution;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.crecida.stats.Draws;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.StandardNormal;

/** The Pearson type III distribution, by its mean, standard deviation and skew of either sign. */
public record Pearson3(double location, double scale, double shape) implements Distribution {
  /** Up to this skew the distribution is taken to be normal, and has no bound. */
  private static final double NO_SKEW = 1e-6;

  /** Below this skew the incomplete gamma function loses digits, and a series takes over. */
  static final double SMALL_SKEW = 0.02;

  private static final double LAST_NORMAL_VARIATE = 39;

  public Pearson3 {
    Shapes.check(location, scale, shape);
  }

  /** Fits by moments. */
  public static Fit<Pearson3> fit(Moments sample) {
    return Fit.of(3, () -> new Pearson3(sample.mean(), sample.sd(), sample.skew()));
  }

  /** Fits by L-moments (Hosking and Wallis 1997, appendix A.9), solving for the skew exactly. */
  public static Fit<Pearson3> fit(LMoments sample) {
    double t3 = Math.abs(sample.t3());
    if (!(t3 < 1 - 1e-12)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double skew = Roots.ofRising(g -> lSkewness(g) - t3, 6 * t3, 0.05, 0, 1e7);
    double c = 4 / (skew * skew);
    double spread =
        skew <= NO_SKEW ? Math.sqrt(Math.PI) : Math.sqrt(c) * Math.exp(Beta.logBeta(c, 0.5));
    return Fit.of(
        3, () -> new Pearson3(sample.l1(), sample.l2() * spread, Math.copySign(skew, sample.t3())));
  }

  private static double lSkewness(double skew) {
    if (skew < SMALL_SKEW) {
      return skew * (1 + 11 * skew * skew / 864) / Math.sqrt(12 * Math.PI);
    }
    double c = 4 / (skew * skew);
    return 6 * Beta.regularizedBeta(1.0 / 3, c, 2 * c, 1e-15) - 3;
  }

  @Override
  public double cdf(double x) {
    return tail(x, false);
  }

  @Override
  public double exceedance(double x) {
    return tail(x, true);
  }

  @Override
  public double logDensity(double x) {
    if (nearlyNormal()) {
      double z = normalVariate(x);
      return Double.isInfinite(z)
          ? Double.NEGATIVE_INFINITY
          : StandardNormal.logDensity(z) - Math.log(scale * seriesSlope(z));
    }
    return StandardGamma.logDensity(gammaShape(), gammaVariate(x))
        - Math.log(scale * Math.abs(shape) / 2);
  }

  @Override
  public double quantile(double probability) {
    return inverse(probability, false);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return inverse(exceedance, true);
  }

  @Override
  public double draw(RandomGenerator random) {
    return nearlyNormal()
        ? quantile(Draws.uniform(random))
        : atGammaVariate(Draws.gamma(random, gammaShape()));
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale, shape);
  }

  private double tail(double x, boolean upper) {
    if (nearlyNormal()) {
      return StandardNormal.cdf(upper ? -normalVariate(x) : normalVariate(x));
    }
    // A negative skew mirrors the gamma distribution, and so swaps its tails.
    return StandardGamma.tail(gammaShape(), gammaVariate(x), upper == (shape > 0));
  }

  private double inverse(double probability, boolean upper) {
    if (!nearlyNormal()) {
      return atGammaVariate(
          StandardGamma.quantile(gammaShape(), probability, upper == (shape > 0)));
    }
    double z = (upper ? -1 : 1) * StandardNormal.quantile(probability);
    if (Double.isInfinite(z)) {
      return z * seriesSkew() < 0 ? location - 2 * scale / shape : z;
    }
    return location + scale * series(z);
  }

  private boolean nearlyNormal() {
    return Math.abs(shape) < SMALL_SKEW;
  }

  private double gammaShape() {
    return 4 / (shape * shape);
  }

  private double gammaVariate(double x) {
    return (x - atGammaVariate(0)) * 2 / (scale * shape);
  }

  private double atGammaVariate(double variate) {
    return location + scale * shape / 2 * (variate - gammaShape());
  }

  private double seriesSkew() {
    return Math.abs(shape) <= NO_SKEW ? 0 : shape;
  }

  /** The standardized value at a normal variate: the Cornish-Fisher series to the fourth order. */
  private double series(double z) {
    double g = seriesSkew();
    double s = z * z;
    double fourth = z * ((9 * s + 256) * s - 433) / 622_080;
    double third = -((3 * s + 7) * s - 16) / 6480;
    return z + g * ((s - 1) / 6 + g * (z * (s - 7) / 144 + g * (third + g * fourth)));
  }

  private double seriesSlope(double z) {
    double g = seriesSkew();
    double s = z * z;
    double fourth = ((45 * s + 768) * s - 433) / 622_080;
    double third = -z * (12 * s + 14) / 6480;
    return 1 + g * (z / 3 + g * ((3 * s - 7) / 144 + g * (third + g * fourth)));
  }

  private double normalVariate(double x) {
    double standardized = (x - location) / scale;
    if (standardized < series(-LAST_NORMAL_VARIATE) || standardized > series(LAST_NORMAL_VARIATE)) {
      return Math.copySign(Double.POSITIVE_INFINITY, standardized);
    }
    double z = standardized;
    for (int iteration = 0; iteration < 6; iteration++) {
      z -= (series(z) - standardized) / seriesSlope(z);
    }
    return z;
  }
}
