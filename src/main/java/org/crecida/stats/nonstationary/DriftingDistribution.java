package org.crecida.stats.nonstationary;

import org.crecida.stats.StandardNormal;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;

/**
 * A GEV, Gumbel or two-parameter lognormal whose location and logarithm of scale are lines in a
 * driver z. The lognormal's are those of ln x.
 *
 * @param centre the z at which {@code location} and {@code logScale} hold. Keeping it among the
 *     data lets a driver lie far from 0
 */
public record DriftingDistribution(
    Family family,
    double centre,
    double location,
    double locationSlope,
    double logScale,
    double scaleSlope,
    double shape) {

  /** The distribution at one value of the driver. */
  public Slice at(double z) {
    return new Slice(
        family == Family.LN2,
        location + locationSlope * (z - centre),
        Math.exp(logScale + scaleSlope * (z - centre)),
        shape);
  }

  /**
   * A lognormal or a GEV. Far from the data its scale may overflow, and its values are then not
   * finite.
   */
  public record Slice(boolean lognormal, double location, double scale, double shape) {

    public double exceedance(double x) {
      return lognormal ? StandardNormal.cdf(-variate(x)) : Gumbel.reducedExceedance(variate(x));
    }

    public double upperQuantile(double exceedance) {
      if (lognormal) {
        return Math.exp(location - scale * StandardNormal.quantile(exceedance));
      }
      return location + scale * standard().upperQuantile(exceedance);
    }

    /** Φ⁻¹ of the probability of not exceeding {@code x}, precise in both tails. */
    public double normalScore(double x) {
      double y = variate(x);
      if (lognormal) {
        return y;
      }
      return y > 0
          ? -StandardNormal.quantile(Gumbel.reducedExceedance(y))
          : StandardNormal.quantile(Math.exp(-Math.exp(-y)));
    }

    private double variate(double x) {
      return lognormal
          ? (Math.log(Math.max(0, x)) - location) / scale
          : standard().reducedVariate((x - location) / scale);
    }

    private Gev standard() {
      return new Gev(0, 1, shape);
    }
  }
}
