package org.crecida.analysis.thresholdpeaks;

import java.util.Optional;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Excesses;
import org.crecida.stats.inference.TestOutcome;

/** What the peaks above one threshold give. Whatever has no solution is NaN. */
record ThresholdRow(
    Peaks peaks,
    double dispersionIndex,
    double value100,
    Estimate meanExcess,
    Estimate shape,
    Estimate modifiedScale) {

  /** An estimate, and half the width of its normal interval. */
  record Estimate(double value, double margin) {
    double lower() {
      return value - margin;
    }

    double upper() {
      return value + margin;
    }
  }

  static ThresholdRow of(Peaks peaks, double z) {
    double u = peaks.threshold();
    double[] values = peaks.values();
    Optional<PeakCurve> pareto =
        PeakCurve.of(PeakFits.PARETO, peaks, new Excesses(u, values).paretoByLikelihood());
    double scale = pareto.map(PeakCurve::scale).orElse(Double.NaN);
    double k = pareto.map(PeakCurve::shape).orElse(Double.NaN);
    double perSd = z / Math.sqrt(values.length);
    // The likelihood is regular, and has these variances, only for k < 0.5 (Smith 1985).
    double regular = k < 0.5 ? perSd : Double.NaN;
    return new ThresholdRow(
        peaks,
        peaks.dispersion().map(TestOutcome::statistic).orElse(Double.NaN),
        pareto.map(curve -> curve.at(100)).orElse(Double.NaN),
        new Estimate(Descriptive.mean(values) - u, perSd * Descriptive.sd(values)),
        new Estimate(k, regular * (1 - k)),
        new Estimate(
            scale + k * u,
            regular * Math.sqrt((1 - k) * (2 * scale * scale + 2 * scale * u + (1 - k) * u * u))));
  }

  double threshold() {
    return peaks.threshold();
  }
}
