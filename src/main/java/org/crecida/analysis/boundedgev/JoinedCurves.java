package org.crecida.analysis.boundedgev;

import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.stats.Ensemble;

/**
 * Simulated lower curves, each joined to the limit of {@code curve}.
 *
 * @param holding whether the band is widened, if need be, to hold that curve
 */
record JoinedCurves(
    BoundedCurve curve,
    Ensemble<FrequencyCurve> lower,
    double confidence,
    boolean holding,
    Progress progress) {

  Band band(double returnPeriod) {
    // Many curves make this slow, and a report is the moment at which a run can be cancelled.
    progress.accept(1);
    Band band = Band.of(lower, one -> curve.with(one).at(returnPeriod), confidence);
    return holding ? band.holding(curve.at(returnPeriod)) : band;
  }

  double median(double returnPeriod) {
    progress.accept(1);
    return lower.median(one -> curve.with(one).at(returnPeriod));
  }
}
