package org.crecida.stats.distribution;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;

/** A continuous distribution. Shapes have Hosking's sign: below 0 is a heavy upper tail. */
public interface Distribution {

  /** P(X ≤ x): 0 or 1 outside the bounds. */
  double cdf(double x);

  /** ln P(X ≤ x), which stays finite in a lower tail so thin that the probability underflows. */
  default double logCdf(double x) {
    return Math.log(cdf(x));
  }

  /** P(X > x), with full precision in the far upper tail. */
  double exceedance(double x);

  /** The natural logarithm of the density: −∞ outside the bounds. */
  double logDensity(double x);

  /** The value that is not exceeded with this probability. */
  double quantile(double probability);

  /** The value that is exceeded with this probability, with full precision for small ones. */
  double upperQuantile(double exceedance);

  /** The parameters by name: {@code location}, {@code scale}, {@code shape} and any others. */
  Map<String, Double> parameters();

  /** The value exceeded once in {@code returnPeriod} draws, on average. */
  default double returnLevel(double returnPeriod) {
    return upperQuantile(1 / returnPeriod);
  }

  /** The least possible value, or −∞. */
  default double lowerBound() {
    return quantile(0);
  }

  /** The greatest possible value, or +∞. */
  default double upperBound() {
    return upperQuantile(0);
  }

  /** The sum of the values' log-densities. */
  default double logLikelihood(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += logDensity(value);
    }
    return sum;
  }

  /** One random value. */
  default double draw(RandomGenerator random) {
    return quantile(Draws.uniform(random));
  }

  /** {@code n} independent random values. */
  default double[] draw(RandomGenerator random, int n) {
    double[] values = new double[n];
    for (int i = 0; i < n; i++) {
      values[i] = draw(random);
    }
    return values;
  }
}
