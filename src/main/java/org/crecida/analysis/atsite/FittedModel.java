package org.crecida.analysis.atsite;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.result.TableBuilder;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Family;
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

  /** Adds a column for each parameter that any model can have. */
  public static <R> void addParameters(TableBuilder<R> table, Function<R, FittedModel> model) {
    for (String label :
        List.of(
            "column.location",
            "column.scale",
            "column.shape",
            "at-site.column.shape2",
            "at-site.column.alpha",
            "at-site.column.beta",
            "at-site.column.gamma",
            "at-site.column.delta",
            "at-site.column.location2",
            "at-site.column.scale2",
            "column.weight")) {
      table.mixed(label, one -> parameter(model.apply(one), Text.codeOf(label)));
    }
  }

  private static double parameter(FittedModel one, String name) {
    boolean fixed = one.model().family() == Family.EXPONENTIAL && name.equals("shape");
    return fixed ? Double.NaN : one.distribution().parameters().getOrDefault(name, Double.NaN);
  }
}
