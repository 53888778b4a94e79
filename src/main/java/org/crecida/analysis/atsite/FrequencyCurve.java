package org.crecida.analysis.atsite;

import org.crecida.stats.distribution.Distribution;

/** The distribution of the values above 0, together with the share of years that have none. */
public record FrequencyCurve(Distribution distribution, double zeroShare) {

  /** The T-year value, which is 0 if that many years are dry. */
  public double at(double returnPeriod) {
    double exceedance = exceedance(returnPeriod);
    return exceedance < 1 ? distribution.upperQuantile(exceedance) : 0;
  }

  /** The probability that a year which is not dry exceeds the T-year value; 1 or more if none. */
  public double exceedance(double returnPeriod) {
    double exceedance = 1 / (returnPeriod * (1 - zeroShare));
    // Where the two shares are equal on paper, rounding must not leave a sliver of the lower tail.
    return zeroShare > 0 && Math.abs(exceedance - 1) < 1e-12 ? 1 : exceedance;
  }
}
