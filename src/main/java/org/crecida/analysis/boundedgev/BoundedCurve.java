package org.crecida.analysis.boundedgev;

import java.util.Optional;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;

/**
 * A GEV up to the joining return period, continued with the same value and slope by a second GEV
 * whose upper bound is the limit (Guse et al. 2010; Campos-Aranda 2022, eq. 26-29).
 */
record BoundedCurve(Gev lower, double zeroShare, double joinPeriod, double limit) {

  /** The same join and limit for another lower curve, which must be a GEV. */
  BoundedCurve with(FrequencyCurve other) {
    return new BoundedCurve((Gev) other.distribution(), other.zeroShare(), joinPeriod, limit);
  }

  FrequencyCurve unbounded() {
    return new FrequencyCurve(lower, zeroShare);
  }

  /** The flood of the joining return period. */
  double joinValue() {
    return unbounded().at(joinPeriod);
  }

  /** False if the lower curve never passes the limit, or has reached it by the join. */
  boolean joined() {
    return lower.upperBound() > limit
        && unbounded().exceedance(joinPeriod) < 1
        && joinValue() < limit;
  }

  /** The T-year flood. */
  double at(double returnPeriod) {
    if (returnPeriod <= joinPeriod || !joined()) {
      return Math.min(unbounded().at(returnPeriod), limit);
    }
    // Measured down from the limit: the upper curve's own location and scale can be huge and
    // cancel.
    return limit
        - (limit - joinValue())
            * Math.exp(-upperShape() * (variate(returnPeriod) - variate(joinPeriod)));
  }

  /** The upper curve's shape: the slope at the join over the room left below the limit. */
  double upperShape() {
    return lower.scale() * Math.exp(-lower.shape() * variate(joinPeriod)) / (limit - joinValue());
  }

  /** The upper curve's location, scale and shape, which may overflow, if there is such a curve. */
  Optional<double[]> upperParameters() {
    double shape = upperShape();
    double scale = lower.scale() * Math.exp((shape - lower.shape()) * variate(joinPeriod));
    return joined()
        ? Optional.of(new double[] {limit - scale / shape, scale, shape})
        : Optional.empty();
  }

  private double variate(double returnPeriod) {
    return Gumbel.upperReducedVariate(unbounded().exceedance(returnPeriod));
  }
}
