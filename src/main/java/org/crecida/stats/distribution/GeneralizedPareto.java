package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;

/** The generalized Pareto distribution in Hosking's form; shape 0 is the exponential. */
record GeneralizedPareto(double location, double scale, double shape) implements Distribution {

  public GeneralizedPareto {
    Shapes.check(location, scale, shape);
  }

  /** Fits by L-moments (Hosking and Wallis 1997, appendix A.5). */
  public static Fit<GeneralizedPareto> fit(LMoments sample) {
    if (!(Math.abs(sample.t3()) < 1 - 1e-12)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double k = (1 - 3 * sample.t3()) / (1 + sample.t3());
    double span = (2 + k) * sample.l2();
    return Fit.of(3, () -> new GeneralizedPareto(sample.l1() - span, (1 + k) * span, k));
  }

  static Fit<GeneralizedPareto> exponential(Moments sample) {
    return Fit.of(2, () -> new GeneralizedPareto(sample.mean() - sample.sd(), sample.sd(), 0));
  }

  static Fit<GeneralizedPareto> exponential(LMoments sample) {
    return Fit.of(
        2, () -> new GeneralizedPareto(sample.l1() - 2 * sample.l2(), 2 * sample.l2(), 0));
  }

  private double variate(double x) {
    return Shapes.unbend(Math.max(0, x - location) / scale, shape);
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-variate(x));
  }

  @Override
  public double exceedance(double x) {
    return Math.exp(-variate(x));
  }

  @Override
  public double logDensity(double x) {
    double y = variate(x);
    return x < location ? Double.NEGATIVE_INFINITY : Shapes.logDensity(-y, y, scale, shape);
  }

  @Override
  public double quantile(double probability) {
    return location + scale * Shapes.bend(-Shapes.log1p(-probability), shape);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return location + scale * Shapes.bend(-Math.log(exceedance), shape);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale, shape);
  }
}
