package org.crecida.stats.distribution;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;
import org.crecida.stats.Roots;

/** Two Gumbel populations; a value comes from the first with probability {@code weight}. */
record GumbelMixture(Gumbel first, Gumbel second, double weight) implements Distribution {
  private static final int NEWTON_STEPS = 8;

  public GumbelMixture {
    if (!(weight > 0 && weight < 1)) {
      throw new IllegalArgumentException("Give a weight between 0 and 1, not " + weight);
    }
  }

  @Override
  public double cdf(double x) {
    return weight * first.cdf(x) + (1 - weight) * second.cdf(x);
  }

  @Override
  public double exceedance(double x) {
    return weight * first.exceedance(x) + (1 - weight) * second.exceedance(x);
  }

  @Override
  public double logDensity(double x) {
    double one = Math.log(weight) + first.logDensity(x);
    double other = Math.log1p(-weight) + second.logDensity(x);
    double larger = Math.max(one, other);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log1p(Math.exp(-Math.abs(one - other)));
  }

  @Override
  public double quantile(double probability) {
    if (probability > 0.5) {
      return upperQuantile(1 - probability);
    }
    return root(
        x -> cdf(x) / probability - 1, first.quantile(probability), second.quantile(probability));
  }

  @Override
  public double upperQuantile(double exceedance) {
    if (exceedance > 0.5) {
      return quantile(1 - exceedance);
    }
    return root(
        x -> 1 - exceedance(x) / exceedance,
        first.upperQuantile(exceedance),
        second.upperQuantile(exceedance));
  }

  /**
   * The quantile but for rounding, by Newton's method, which is several times quicker from a close
   * guess. From any other it is solved as usual.
   */
  double quantileNear(double guess, double probability) {
    // The error that a step leaves is of the order of its square.
    double lastStep = 1e-7 * Math.min(first.scale(), second.scale());
    double x = guess;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double logOne = first.logCdf(x);
      double logOther = second.logCdf(x);
      double one = weight * Math.exp(logOne);
      double other = (1 - weight) * Math.exp(logOther);
      double density = -one * logOne / first.scale() - other * logOther / second.scale();
      double step = (probability - one - other) / density;
      x += step;
      if (Math.abs(step) < lastStep) {
        return x;
      }
    }
    return quantile(probability);
  }

  /** The mixture's quantile lies between those of its populations. */
  private static double root(DoubleUnaryOperator rising, double one, double other) {
    if (one == other) {
      return one;
    }
    double root = Roots.between(rising, Math.min(one, other), Math.max(one, other));
    // Rounding hides the change of sign only when the two ends all but coincide.
    return Double.isNaN(root) ? (one + other) / 2 : root;
  }

  @Override
  public double draw(RandomGenerator random) {
    return (Draws.uniform(random) < weight ? first : second).draw(random);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(
        "location",
        first.location(),
        "scale",
        first.scale(),
        "location2",
        second.location(),
        "scale2",
        second.scale(),
        "weight",
        weight);
  }
}
