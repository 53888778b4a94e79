package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Sample;

/** The generalized extreme value distribution in Hosking's sign: shape below 0 is heavy-tailed. */
public record Gev(double location, double scale, double shape) implements Distribution {

  public Gev {
    Shapes.check(location, scale, shape);
  }

  /** Fits by moments. */
  public static Fit<Gev> fit(Moments sample) {
    return GevFits.byMoments(sample);
  }

  /** Fits by L-moments (Hosking and Wallis 1997, appendix A.6), solving for the shape exactly. */
  public static Fit<Gev> fit(LMoments sample) {
    return GevFits.byLhMoments(Sample.summarized(sample), 0);
  }

  /** Fits by maximum likelihood; a shape of 0.99 or more in size is no solution. */
  public static Fit<Gev> fitByLikelihood(Sample sample) {
    return GevLikelihood.maximize(sample);
  }

  /** The Gumbel reduced variate −ln(−ln F) of {@code x}; infinite outside the bounds. */
  public double reducedVariate(double x) {
    return Shapes.unbend((x - location) / scale, shape);
  }

  /** The value that has this Gumbel reduced variate. */
  public double atReducedVariate(double variate) {
    return location + scale * Shapes.bend(variate, shape);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double logCdf(double x) {
    return -Math.exp(-reducedVariate(x));
  }

  @Override
  public double exceedance(double x) {
    return Gumbel.reducedExceedance(reducedVariate(x));
  }

  @Override
  public double logDensity(double x) {
    double y = reducedVariate(x);
    return Shapes.logDensity(-y - Math.exp(-y), y, scale, shape);
  }

  @Override
  public double quantile(double probability) {
    return atReducedVariate(Gumbel.reducedVariate(probability));
  }

  @Override
  public double upperQuantile(double exceedance) {
    return atReducedVariate(Gumbel.upperReducedVariate(exceedance));
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale, shape);
  }
}
