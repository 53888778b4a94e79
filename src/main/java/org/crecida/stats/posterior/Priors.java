package org.crecida.stats.posterior;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is believed before the floods are seen. The rest is uniform: the location, the shape within
 * its range, and the logarithm of the scale.
 *
 * @param flatScale whether the prior is uniform in the scale itself
 * @param geophysical whether a GEV's shape has the beta prior of Martins and Stedinger (2000)
 */
public record Priors(
    boolean flatScale, @Nullable Belief shape, boolean geophysical, List<QuantileBelief> floods) {

  public static final Priors VAGUE = new Priors(false, null, false, List.of());

  /** A normal prior. */
  public record Belief(double mean, double sd) {
    public Belief {
      if (!(sd > 0 && Double.isFinite(mean))) {
        throw new IllegalArgumentException("A prior with mean " + mean + " and deviation " + sd);
      }
    }

    /** How many deviations a value lies from the mean. */
    public double distance(double value) {
      return Math.abs(value - mean) / sd;
    }

    /** The logarithm of its density, less that at the mean. */
    public double penalty(double value) {
      return -distance(value) * distance(value) / 2;
    }
  }

  /** A normal prior on a T-year flood, which works as one more observation. */
  public record QuantileBelief(double returnPeriod, Belief belief) {}

  public Priors {
    floods = List.copyOf(floods);
  }

  /** Whether they move the mode from the maximum of the likelihood. */
  public boolean informative() {
    return shape != null || geophysical || !floods.isEmpty();
  }

  public double leastShape(PosteriorFamily family) {
    return geophysical ? -0.5 : family.leastShape();
  }

  public double greatestShape(PosteriorFamily family) {
    return geophysical ? 0.5 : family.greatestShape();
  }

  /** The logarithm of the shape's prior within its range, up to a constant. */
  public double shapePenalty(double k) {
    return (shape == null ? 0 : shape.penalty(k))
        + (geophysical ? 5 * Elementary.log(0.5 + k) + 8 * Elementary.log(0.5 - k) : 0);
  }
}
