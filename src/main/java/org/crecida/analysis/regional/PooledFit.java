package org.crecida.analysis.regional;

import java.util.Optional;
import org.crecida.stats.LMoments;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Model;

/**
 * A distribution with mean 1, fitted to several stations together.
 *
 * @param distribution empty if no model could be fitted
 * @param standardError NaN but for the station-year method
 */
record PooledFit(
    int stationYears,
    LMoments lmoments,
    Model model,
    Optional<Distribution> distribution,
    double standardError) {
  /** The growth factor; NaN without a distribution. */
  double at(double returnPeriod) {
    return distribution.map(fitted -> fitted.returnLevel(returnPeriod)).orElse(Double.NaN);
  }
}
