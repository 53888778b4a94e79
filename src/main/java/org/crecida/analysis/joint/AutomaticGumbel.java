package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Warning;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.distribution.Family;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/**
 * The warning that a marginal is Gumbel only because the shape test did not reject it. On a few
 * decades that test often misses a heavy tail, and the rare values are then far too low.
 */
final class AutomaticGumbel {
  static final MethodChange WARNED = MethodChange.addition("joint.revision.gumbel-assumed");

  /** How much higher a GEV's value must be. */
  private static final double MATERIAL = 0.1;

  private AutomaticGumbel() {}

  /** Compares each variable's own T-year value with that of a fit with a GEV in those places. */
  static Optional<Warning> warning(
      YearlyPairs pairs, BivariateFit fit, Settings settings, double period) {
    List<String> asked = settings.get(ModelSettings.MARGINALS);
    ModelForm form = fit.form();
    ModelForm curved =
        new ModelForm(
            form.dependence(),
            asked.get(0).equals(Family.GUMBEL.id()) ? form.x() : Family.GEV,
            asked.get(asked.size() - 1).equals(Family.GUMBEL.id()) ? form.y() : Family.GEV);
    if (!settings.includes(WARNED) || curved.equals(form) || !fit.estimator().fitsGev()) {
      return Optional.empty();
    }
    List<String> assumed =
        YearlyPairs.VARIABLES.stream()
            .filter(one -> one.equals("x") ? curved.x() != form.x() : curved.y() != form.y())
            .toList();
    return fit.estimator()
        .fit(fit.sample(), curved, ModelSettings.search(settings))
        .map(other -> shortfalls(pairs, fit.model(), other.model(), period))
        .filter(cases -> !cases.isEmpty())
        .map(
            cases ->
                Warning.of(
                    "joint.warning.gumbel-assumed",
                    Text.join(" ", cases),
                    JointWords.records(pairs, assumed)));
  }

  private static List<Text> shortfalls(
      YearlyPairs pairs, BivariateModel used, BivariateModel curved, double period) {
    List<Text> cases = new ArrayList<>();
    for (String variable : YearlyPairs.VARIABLES) {
      double own = new ExtremeValuePairs(used).marginal(variable).returnLevel(period);
      double other = new ExtremeValuePairs(curved).marginal(variable).returnLevel(period);
      if (own > 0 && other > (1 + MATERIAL) * own) {
        Unit unit = pairs.side(variable).gauge().unit();
        cases.add(
            Text.of(
                "joint.higher-by-gev",
                pairs.label(variable),
                Text.exact(period),
                unit.amount(other),
                Text.fixed(100 * (other / own - 1), 0),
                unit.amount(own)));
      }
    }
    return cases;
  }
}
