package org.crecida.stats.distribution;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.crecida.stats.Draws;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;

/** The two-parameter gamma distribution, which starts at 0. */
record Gamma2(double scale, double shape) implements Distribution {

  public Gamma2 {
    Shapes.check(0, scale, shape);
    if (!(shape > 0)) {
      throw new IllegalArgumentException("Give a shape above 0, not " + shape);
    }
  }

  /** Fits by moments. */
  public static Fit<Gamma2> fit(Moments sample) {
    return withMean(sample.mean(), 1 / (sample.cv() * sample.cv()));
  }

  /** Fits by L-moments, solving for the shape exactly. */
  public static Fit<Gamma2> fit(LMoments sample) {
    double target = Math.log(Math.PI * sample.t2());
    double guess = -Math.log(Math.PI * sample.t2() * sample.t2());
    double logShape =
        Roots.ofRising(s -> target - Beta.logBeta(Math.exp(s) + 0.5, 0.5), guess, 0.5, -30, 70);
    return withMean(sample.l1(), Math.exp(logShape));
  }

  /** Fits values above 0 by maximum likelihood. */
  public static Fit<Gamma2> fitByLikelihood(Sample sample) {
    double mean = sample.moments().mean();
    double sum = 0;
    for (int i = 0; i < sample.size(); i++) {
      // The first term sums to 0, and cancels the rounding of the mean.
      double ratio = sample.value(i) / mean;
      sum += (ratio - 1) - Math.log(ratio);
    }
    double gap = sum / sample.size();
    double logShape =
        Roots.ofRising(s -> gap - logLessDigamma(Math.exp(s)), -Math.log(2 * gap), 0.5, -30, 70);
    return withMean(mean, Math.exp(logShape));
  }

  private static Fit<Gamma2> withMean(double mean, double shape) {
    return Fit.of(2, () -> new Gamma2(mean / shape, shape));
  }

  /** ln k − ψ(k) by its asymptotic series; the digamma of commons-math3 holds only 8 digits. */
  private static double logLessDigamma(double k) {
    double shifted = k;
    double sum = 0;
    for (; shifted < 15; shifted++) {
      sum += 1 / shifted;
    }
    double s = 1 / (shifted * shifted);
    double series = s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132))));
    return Math.log(k / shifted) + sum + 0.5 / shifted + series;
  }

  private boolean nearlyNormal() {
    return 2 / Math.sqrt(shape) < Pearson3.SMALL_SKEW;
  }

  private Pearson3 asPearson() {
    return new Pearson3(scale * shape, scale * Math.sqrt(shape), 2 / Math.sqrt(shape));
  }

  @Override
  public double cdf(double x) {
    return nearlyNormal() ? asPearson().cdf(x) : StandardGamma.tail(shape, x / scale, false);
  }

  @Override
  public double exceedance(double x) {
    return nearlyNormal() ? asPearson().exceedance(x) : StandardGamma.tail(shape, x / scale, true);
  }

  @Override
  public double logDensity(double x) {
    return nearlyNormal()
        ? asPearson().logDensity(x)
        : StandardGamma.logDensity(shape, x / scale) - Math.log(scale);
  }

  @Override
  public double quantile(double probability) {
    return nearlyNormal() && probability > 0
        ? asPearson().quantile(probability)
        : scale * StandardGamma.quantile(shape, probability, false);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return nearlyNormal() && exceedance < 1
        ? asPearson().upperQuantile(exceedance)
        : scale * StandardGamma.quantile(shape, exceedance, true);
  }

  @Override
  public double draw(RandomGenerator random) {
    return scale * Draws.gamma(random, shape);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(0, scale, shape);
  }
}
