package org.crecida.analysis.boundedgev;

import java.util.List;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.analysis.output.AdoptedCurve;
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

  List<AdoptedCurve.Quantile> quantiles(List<Double> periods) {
    return periods.stream().map(period -> band(period).around(period, curve.at(period))).toList();
  }

  double median(double returnPeriod) {
    progress.accept(1);
    return lower.median(one -> curve.with(one).at(returnPeriod));
  }
}
