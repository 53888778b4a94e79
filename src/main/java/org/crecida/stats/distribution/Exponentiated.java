package org.crecida.stats.distribution;

import java.util.Map;
import java.util.random.RandomGenerator;

/** The distribution of e^Y, such as the lognormal or log-Pearson III; its parameters are Y's. */
record Exponentiated(Distribution logarithm) implements Distribution {

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : logarithm.cdf(Math.log(x));
  }

  @Override
  public double exceedance(double x) {
    return x <= 0 ? 1 : logarithm.exceedance(Math.log(x));
  }

  @Override
  public double logDensity(double x) {
    return x <= 0 ? Double.NEGATIVE_INFINITY : logarithm.logDensity(Math.log(x)) - Math.log(x);
  }

  @Override
  public double quantile(double probability) {
    return Math.exp(logarithm.quantile(probability));
  }

  @Override
  public double upperQuantile(double exceedance) {
    return Math.exp(logarithm.upperQuantile(exceedance));
  }

  @Override
  public double draw(RandomGenerator random) {
    return Math.exp(logarithm.draw(random));
  }

  @Override
  public Map<String, Double> parameters() {
    return logarithm.parameters();
  }
}
