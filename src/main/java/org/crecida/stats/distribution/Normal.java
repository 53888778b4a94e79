package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.StandardNormal;

/** The normal distribution, by its mean and standard deviation. */
record Normal(double location, double scale) implements Distribution {

  public Normal {
    Shapes.check(location, scale, 0);
  }

  /** Fits by moments. */
  public static Fit<Normal> fit(Moments sample) {
    return Fit.of(2, () -> new Normal(sample.mean(), sample.sd()));
  }

  /** Fits by L-moments. */
  public static Fit<Normal> fit(LMoments sample) {
    return Fit.of(2, () -> new Normal(sample.l1(), Math.sqrt(Math.PI) * sample.l2()));
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf((x - location) / scale);
  }

  @Override
  public double exceedance(double x) {
    return StandardNormal.cdf((location - x) / scale);
  }

  @Override
  public double logDensity(double x) {
    return StandardNormal.logDensity((x - location) / scale) - Math.log(scale);
  }

  @Override
  public double quantile(double probability) {
    return location + scale * StandardNormal.quantile(probability);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return location - scale * StandardNormal.quantile(exceedance);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale);
  }
}
