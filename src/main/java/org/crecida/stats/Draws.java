package org.crecida.stats;

import java.util.random.RandomGenerator;

/** Random variates built on {@code nextLong} alone, so a seed means the same on every JDK. */
public final class Draws {
  private Draws() {}

  /** Uniform strictly between 0 and 1. */
  public static double uniform(RandomGenerator random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Exponential with mean 1. */
  public static double exponential(RandomGenerator random) {
    return -Math.log(uniform(random));
  }

  /** Standard normal. */
  public static double normal(RandomGenerator random) {
    return StandardNormal.quantile(uniform(random));
  }

  /** The number of successes in a modest number of trials. */
  public static int binomial(RandomGenerator random, int trials, double probability) {
    int successes = 0;
    for (int i = 0; i < trials && probability > 0; i++) {
      if (uniform(random) < probability) {
        successes++;
      }
    }
    return successes;
  }

  /** Gamma with scale 1 (Marsaglia and Tsang 2000). */
  public static double gamma(RandomGenerator random, double shape) {
    if (shape < 1) {
      return gamma(random, shape + 1) * Math.pow(uniform(random), 1 / shape);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = normal(random);
      double root = 1 + c * z;
      double v = root * root * root;
      double u = uniform(random);
      if (v > 0
          && (u < 1 - 0.0331 * z * z * z * z
              || Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }
}
