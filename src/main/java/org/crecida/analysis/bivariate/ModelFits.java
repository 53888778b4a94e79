package org.crecida.analysis.bivariate;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Dependence;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.MaximumEntropy;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.distribution.Gev;
import org.crecida.text.Text;

/** Fits a bivariate model for an analysis, with its refusals and warnings in words. */
public final class ModelFits {
  /** No sample of the model with this many pairs has been seen to mislead the local search. */
  public static final int PAIRS_FOR_ONE_MAXIMUM = 20;

  private static final double NEAR_LIMIT = 0.001;
  private static final double LARGEST_ENTROPY_SCORE = 0.25;

  private ModelFits() {}

  /** The fit, with its warnings added to the result; refused if there is none. */
  public static BivariateFit fit(
      YearlyPairs pairs, Estimator estimator, ModelForm form, Result.Builder result) {
    return fit(pairs, estimator, form, LikelihoodSearch.GLOBAL, result);
  }

  /** The same for the estimator and the form that the settings ask for. */
  public static BivariateFit fit(YearlyPairs pairs, Settings settings, Result.Builder result) {
    return fit(
        pairs,
        ModelSettings.estimator(settings),
        ModelSettings.form(settings, pairs),
        ModelSettings.search(settings),
        result);
  }

  private static BivariateFit fit(
      YearlyPairs pairs,
      Estimator estimator,
      ModelForm form,
      LikelihoodSearch search,
      Result.Builder result) {
    pairs.requireEnough();
    BivariateFit fit =
        estimator
            .fit(pairs.sample(), form, search)
            .orElseThrow(
                () ->
                    ModelSettings.ESTIMATOR.refuse(
                        "bivariate.refusal.no-solution",
                        ModelWords.estimator(estimator),
                        ModelWords.form(form),
                        pairs.name()));
    warnings(fit, pairs).forEach(result::warn);
    return fit;
  }

  /** What the reader must know of a fit to these records. */
  public static List<Warning> warnings(BivariateFit fit, YearlyPairs pairs) {
    List<Warning> warnings = new ArrayList<>(warnings(fit.model().dependence(), pairs));
    if (fit.estimator() == Estimator.MLE) {
      warnOfShape(fit.model().x(), pairs.x(), warnings);
      warnOfShape(fit.model().y(), pairs.y(), warnings);
    }
    if (fit.estimator() == Estimator.POME) {
      double score = MaximumEntropy.residuals(fit).score();
      if (score > LARGEST_ENTROPY_SCORE) {
        warnings.add(
            Warning.of(
                "bivariate.warning.pome-residual", pairs.name(), score, LARGEST_ENTROPY_SCORE));
      }
    }
    return warnings;
  }

  /** The warnings about an association at either end of its range, be it fitted or given. */
  public static List<Warning> warnings(Dependence dependence, YearlyPairs pairs) {
    DependenceFamily family = dependence.family();
    Text association = ModelWords.association(dependence);
    if (dependence.association() < family.independent() + NEAR_LIMIT) {
      return List.of(
          Warning.of(
              "bivariate.warning.no-dependence",
              pairs.name(),
              association,
              pairs.sample().correlation()));
    }
    if (dependence.association() > family.strongest() - NEAR_LIMIT) {
      String message =
          family == DependenceFamily.MIXED
              ? "bivariate.warning.mixed.dependence-at-limit"
              : "bivariate.warning.logistic.dependence-at-limit";
      return List.of(Warning.of(message, pairs.name(), association));
    }
    return List.of();
  }

  private static void warnOfShape(Gev marginal, YearlyPairs.Side side, List<Warning> warnings) {
    if (marginal.shape() <= BivariateFit.LEAST_SHAPE + NEAR_LIMIT
        || marginal.shape() >= BivariateFit.GREATEST_SHAPE - NEAR_LIMIT) {
      warnings.add(
          Warning.of("bivariate.warning.shape-at-limit", side.gauge().name(), marginal.shape()));
    }
  }
}
