package org.crecida.analysis.regional;

import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.region.Member;

/** The sampling error of a growth curve. What a kind of band does not give is NaN. */
interface GrowthBand {
  GrowthBand NONE = (returnPeriod, factor) -> Band.NONE;

  /** The bounds of the growth factor, given its estimate. */
  Band ofFactor(double returnPeriod, double factor);

  /** The bounds of a station's flood, with the error of its mean. */
  default Band ofFlood(Member station, double returnPeriod, double factor) {
    return Band.NONE;
  }

  default double relativeRmse(double returnPeriod) {
    return Double.NaN;
  }

  /** How many regions were simulated. */
  default int replicates() {
    return 0;
  }
}
