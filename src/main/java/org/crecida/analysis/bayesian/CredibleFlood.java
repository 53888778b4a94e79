package org.crecida.analysis.bayesian;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.stats.Descriptive;
import org.crecida.stats.posterior.ParameterSet;
import org.crecida.stats.posterior.Posterior;

/**
 * What a posterior says of one T-year flood.
 *
 * @param predictive NaN where it is not wanted, since it is the dearest to find
 */
record CredibleFlood(
    double period,
    double mode,
    double median,
    double meanParameters,
    double predictive,
    Band band) {

  /** The floods of some return periods, by period. */
  static SortedMap<Double, CredibleFlood> curve(
      Posterior posterior,
      List<Double> periods,
      double confidence,
      DoublePredicate withPredictive,
      Progress progress) {
    ParameterSet mean = posterior.meanParameters();
    SortedMap<Double, CredibleFlood> curve = new TreeMap<>();
    for (double period : periods) {
      progress.accept((double) curve.size() / periods.size());
      double[] floods = posterior.returnLevels(period);
      curve.put(
          period,
          new CredibleFlood(
              period,
              posterior.mode().parameters().returnLevel(period),
              Descriptive.quantileOfSorted(floods, 0.5),
              mean.returnLevel(period),
              withPredictive.test(period) ? posterior.predictive(period) : Double.NaN,
              Band.of(floods, confidence)));
    }
    return curve;
  }

  double by(CurveEstimate estimate) {
    return switch (estimate) {
      case MODE -> mode;
      case MEDIAN -> median;
      case MEAN_PARAMETERS -> meanParameters;
      case PREDICTIVE -> predictive;
    };
  }

  double width() {
    return band.upper() - band.lower();
  }
}
