package org.crecida.analysis.atsite;

import java.util.Optional;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Fit;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.text.Text;

/**
 * A model that was fitted to a gauge's maxima, and how well it suits them.
 *
 * @param goodness empty for a summary
 * @param eligible false if its upper bound is below a flood that has happened
 */
public record FittedModel(
    Model model,
    FrequencyCurve curve,
    int parameterCount,
    Optional<GoodnessOfFit> goodness,
    boolean eligible) {

  static FittedModel of(Model model, Fit.Solved<?> fit, Maxima maxima, PlottingPosition position) {
    Distribution distribution = fit.solution();
    return new FittedModel(
        model,
        new FrequencyCurve(distribution, maxima.zeroShare()),
        fit.parameterCount(),
        maxima.isRecord()
            ? Optional.of(
                GoodnessOfFit.of(distribution, fit.parameterCount(), maxima.sample(), position))
            : Optional.empty(),
        distribution.upperBound() >= maxima.largest().orElse(Double.NEGATIVE_INFINITY));
  }

  public Text name() {
    return ModelNames.of(model);
  }

  public Distribution distribution() {
    return curve.distribution();
  }

  /** The T-year value. */
  public double at(double returnPeriod) {
    return curve.at(returnPeriod);
  }

  /** The standard error of fit; NaN for a summary. */
  public double standardError() {
    return goodness.map(GoodnessOfFit::standardError).orElse(Double.NaN);
  }
}
