package org.crecida.stats.bivariate;

import org.crecida.stats.Roots;

/**
 * How two extremes go together: F(x, y) = exp(−ℓ(a, b)), where a = −ln F(x) and b = −ln F(y).
 *
 * <p>The arguments are Gumbel reduced variates, s = −ln a and t = −ln b, because powers of a
 * underflow at design return periods. They must lie within {@link #FARTHEST} of 0. Both families
 * are symmetric, so either variable may come first.
 */
public sealed interface Dependence permits Logistic, Mixed {
  /** A reduced variate so far out that it stands for a marginal's bound. */
  double FARTHEST = 300;

  DependenceFamily family();

  /** The family's parameter: m or θ. */
  double association();

  /** Kendall's τ. */
  double tau();

  /** ℓ. */
  double exponent(double s, double t);

  /** a + b − ℓ, which is 0 under independence, without the cancellation of that form. */
  double overlap(double s, double t);

  /** ∂ℓ/∂a. */
  double slope(double s, double t);

  /** The logarithm of the joint density of the two reduced variates. */
  double logDensity(double s, double t);

  /** ln P(T ≤ t given S = s), with full precision near 0. It rises with t and falls with s. */
  double logConditional(double s, double t);

  /** The t at which {@link #logConditional} has this value, which is below 0. */
  default double conditionalVariate(double s, double logProbability) {
    return Roots.ofRising(t -> logConditional(s, t) - logProbability, s, 1, -FARTHEST, FARTHEST);
  }
}
