package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;

/** The generalized logistic distribution in Hosking's form. */
public record GeneralizedLogistic(double location, double scale, double shape)
    implements Distribution {

  public GeneralizedLogistic {
    Shapes.check(location, scale, shape);
  }

  /** Fits by L-moments (Hosking and Wallis 1997, appendix A.7). */
  public static Fit<GeneralizedLogistic> fit(LMoments sample) {
    double k = 0 - sample.t3();
    if (!(Math.abs(k) < 1 - 1e-12)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double scale = sample.l2() * (k == 0 ? 1 : Math.sin(Math.PI * k) / (Math.PI * k));
    double mean = Shapes.throughZero(t -> 1 / t - Math.PI / Math.sin(Math.PI * t), k);
    return Fit.of(3, () -> new GeneralizedLogistic(sample.l1() - scale * mean, scale, k));
  }

  /** The L-kurtosis at an L-skewness: the upper edge of the kappa distribution's domain. */
  public static double lKurtosis(double t3) {
    return (1 + 5 * t3 * t3) / 6;
  }

  private double variate(double x) {
    return Shapes.unbend((x - location) / scale, shape);
  }

  private static double logit(double probability) {
    return Math.log(probability / (1 - probability));
  }

  @Override
  public double cdf(double x) {
    return 1 / (1 + Math.exp(-variate(x)));
  }

  @Override
  public double exceedance(double x) {
    return 1 / (1 + Math.exp(variate(x)));
  }

  @Override
  public double logDensity(double x) {
    double y = variate(x);
    double size = Math.abs(y);
    return Shapes.logDensity(-size - 2 * Math.log1p(Math.exp(-size)), y, scale, shape);
  }

  @Override
  public double quantile(double probability) {
    return location + scale * Shapes.bend(logit(probability), shape);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return location + scale * Shapes.bend(-logit(exceedance), shape);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale, shape);
  }
}
