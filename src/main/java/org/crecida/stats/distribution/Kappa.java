package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;

/** Hosking's (1994) kappa; {@code shape2} is h: −1 is the logistic, 0 the GEV, 1 the Pareto. */
public record Kappa(double location, double scale, double shape, double shape2)
    implements Distribution {

  public Kappa {
    Shapes.check(location, scale, shape);
    Shapes.check(location, scale, shape2);
  }

  /** Fits by four L-moments; there is no solution on or above the logistic line. */
  public static Fit<Kappa> fit(LMoments sample) {
    return KappaFit.solve(sample);
  }

  /** The quantile at a probability given by its natural logarithm. */
  public double atLogProbability(double logProbability) {
    return location + scale * Shapes.bend(-Math.log(Shapes.bend(-logProbability, shape2)), shape);
  }

  private double variate(double x) {
    return Shapes.unbend((x - location) / scale, shape);
  }

  @Override
  public double logCdf(double x) {
    return -Shapes.unbend(Math.exp(-variate(x)), shape2);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double exceedance(double x) {
    return -Math.expm1(logCdf(x));
  }

  @Override
  public double logDensity(double x) {
    double y = variate(x);
    double logCdf = logCdf(x);
    return Double.isInfinite(logCdf)
        ? Double.NEGATIVE_INFINITY
        : Shapes.logDensity((1 - shape2) * logCdf - y, y, scale, shape);
  }

  @Override
  public double quantile(double probability) {
    return atLogProbability(Math.log(probability));
  }

  @Override
  public double upperQuantile(double exceedance) {
    return atLogProbability(Shapes.log1p(-exceedance));
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("location", location, "scale", scale, "shape", shape, "shape2", shape2);
  }
}
