package org.crecida.stats.distribution;

import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;

/** The Gumbel distribution, or extreme value type I. */
public record Gumbel(double location, double scale) implements Distribution {
  static final double SCALE_PER_SD = Math.sqrt(6) / Math.PI;

  public Gumbel {
    Shapes.check(location, scale, 0);
  }

  /** The reduced variate −ln(−ln F) of a non-exceedance probability. */
  public static double reducedVariate(double probability) {
    return -Math.log(-Math.log(probability));
  }

  /** The reduced variate of an exceedance probability. */
  public static double upperReducedVariate(double exceedance) {
    return -Math.log(-Shapes.log1p(-exceedance));
  }

  /** The exceedance probability of a reduced variate. */
  public static double reducedExceedance(double variate) {
    return -Shapes.expm1(-Math.exp(-variate));
  }

  /** Fits by moments. */
  public static Fit<Gumbel> fit(Moments sample) {
    return withMean(sample.mean(), sample.sd() * SCALE_PER_SD);
  }

  /** Fits by L-moments. */
  public static Fit<Gumbel> fit(LMoments sample) {
    return withMean(sample.l1(), sample.l2() / Math.log(2));
  }

  /** Fits by maximum entropy: the reduced variates y have mean γ, and e^(−y) has mean 1. */
  public static Fit<Gumbel> fitByEntropy(Sample sample) {
    double[] z = sample.standardized();
    double logScale =
        Roots.ofRising(s -> Gamma.GAMMA - logMeanWeight(z, Math.exp(s)), -0.25, 0.25, -30, 30);
    return withMean(sample.moments().mean(), sample.moments().sd() * Math.exp(logScale));
  }

  /** Fits by maximum likelihood. */
  public static Fit<Gumbel> fitByLikelihood(Sample sample) {
    double[] z = sample.standardized();
    double scale =
        Math.exp(
            Roots.ofRising(s -> Math.exp(s) + weightedMean(z, Math.exp(s)), -0.25, 0.25, -30, 30));
    Moments moments = sample.moments();
    double location = moments.mean() - moments.sd() * scale * logMeanWeight(z, scale);
    return Fit.of(2, () -> new Gumbel(location, moments.sd() * scale));
  }

  private static Fit<Gumbel> withMean(double mean, double scale) {
    return Fit.of(2, () -> new Gumbel(mean - Gamma.GAMMA * scale, scale));
  }

  /** ln mean e^(−z/scale) of ascending z, taken from the smallest so that it cannot overflow. */
  private static double logMeanWeight(double[] z, double scale) {
    double sum = 0;
    for (double value : z) {
      sum += Math.exp((z[0] - value) / scale);
    }
    return Math.log(sum / z.length) - z[0] / scale;
  }

  private static double weightedMean(double[] z, double scale) {
    double weights = 0;
    double sum = 0;
    for (double value : z) {
      double weight = Math.exp((z[0] - value) / scale);
      weights += weight;
      sum += weight * value;
    }
    return sum / weights;
  }

  /** The same distribution as a GEV of shape 0. */
  public Gev asGev() {
    return new Gev(location, scale, 0);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double logCdf(double x) {
    return -Math.exp((location - x) / scale);
  }

  @Override
  public double exceedance(double x) {
    return reducedExceedance((x - location) / scale);
  }

  @Override
  public double logDensity(double x) {
    double y = (x - location) / scale;
    return Shapes.logDensity(-y - Math.exp(-y), y, scale, 0);
  }

  @Override
  public double quantile(double probability) {
    return location + scale * reducedVariate(probability);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return location + scale * upperReducedVariate(exceedance);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale);
  }
}
