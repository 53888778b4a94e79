package org.crecida.analysis.thresholdpeaks;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Fit;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.text.Text;

/** A distribution fitted to peaks, read as a curve of the annual maximum. */
record PeakCurve(String model, Peaks peaks, Fit.Solved<Distribution> fit) {

  static Optional<PeakCurve> of(String model, Peaks peaks, Fit<Distribution> fit) {
    return fit instanceof Fit.Solved<Distribution> solved
        ? Optional.of(new PeakCurve(model, peaks, solved))
        : Optional.empty();
  }

  Text name() {
    return PeakFits.nameOf(model);
  }

  double scale() {
    return fit.solution().parameters().getOrDefault("scale", Double.NaN);
  }

  double shape() {
    return fit.solution().parameters().getOrDefault("shape", Double.NaN);
  }

  /** The T-year value; NaN if it is not above the threshold, where the model says nothing. */
  double at(double returnPeriod) {
    double exceedance = peaks.exceedance(returnPeriod);
    return exceedance < 1 ? fit.solution().upperQuantile(exceedance) : Double.NaN;
  }

  /** The same curve as the distribution of the annual maximum. */
  Gev asGev() {
    return new Gev(
        new Gev(peaks.threshold(), scale(), shape()).atReducedVariate(Math.log(peaks.rate())),
        scale() * Math.pow(peaks.rate(), -shape()),
        shape());
  }

  double logLikelihood() {
    return fit.solution().logLikelihood(peaks.values());
  }

  /** Whether it can reach the largest peak. */
  boolean eligible() {
    return Arrays.stream(peaks.values()).max().orElseThrow() <= fit.solution().upperBound();
  }

  GoodnessOfFit goodness() {
    return GoodnessOfFit.of(
        fit.solution(), fit.parameterCount(), Sample.of(peaks.values()), PlottingPosition.CUNNANE);
  }
}
