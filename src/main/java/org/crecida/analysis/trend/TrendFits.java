package org.crecida.analysis.trend;

import static org.crecida.analysis.trend.TrendSettings.ADOPT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.nonstationary.DriftFit;
import org.crecida.stats.nonstationary.DriftForm;
import org.crecida.stats.nonstationary.DriftSearch;
import org.crecida.stats.nonstationary.YearlyMaxima;

/**
 * The models that were asked for, with their tests, and the one adopted.
 *
 * @param fitted those of them that have a solution, in their order
 */
record TrendFits(List<TrendModel> asked, List<Tested> fitted, Tested adopted) {

  /** A fitted model. A statistic that its form lacks is NaN. */
  record Tested(
      TrendModel model,
      DriftFit fit,
      YearlyMaxima floods,
      double likelihoodRatio,
      double pValue,
      double scalePValue,
      boolean supported) {}

  static TrendFits of(DrivenRecord record, Settings settings) {
    DriftForm last =
        settings.get(TrendSettings.VARY_SCALE) ? DriftForm.LOCATION_SCALE : DriftForm.LOCATION;
    List<TrendModel> asked = new ArrayList<>();
    List<Tested> fitted = new ArrayList<>();
    for (String id : settings.get(TrendSettings.DISTRIBUTIONS)) {
      Family family = TrendModel.familyOf(id);
      EnumSet.range(DriftForm.STATIONARY, last)
          .forEach(form -> asked.add(new TrendModel(family, form)));
      Map<DriftForm, DriftFit> fits =
          DriftSearch.fit(family, last, record.fitted().values(), record.drivers());
      List<DriftFit> nested = List.copyOf(fits.values());
      for (DriftForm form : fits.keySet()) {
        fitted.add(
            tested(
                new TrendModel(family, form),
                nested,
                record.zeroShare(),
                settings.get(TrendSettings.SIGNIFICANCE)));
      }
    }
    if (fitted.isEmpty()) {
      throw TrendSettings.DISTRIBUTIONS.refuse("trend.refusal.no-model", record.gauge().cited());
    }
    return new TrendFits(asked, fitted, adopt(settings.get(ADOPT), asked, fitted));
  }

  private static Tested tested(
      TrendModel model, List<DriftFit> nested, double zeroShare, double significance) {
    int slopes = model.form().slopes();
    DriftFit fit = nested.get(slopes);
    double ratio = slopes > 0 ? fit.likelihoodRatio(nested.get(0)) : Double.NaN;
    double p = slopes > 0 ? fit.pValue(nested.get(0)) : Double.NaN;
    double scaleP = slopes > 1 ? fit.pValue(nested.get(1)) : Double.NaN;
    boolean supported = (slopes < 1 || p < significance) && (slopes < 2 || scaleP < significance);
    return new Tested(
        model, fit, new YearlyMaxima(fit.distribution(), zeroShare), ratio, p, scaleP, supported);
  }

  private static Tested adopt(String choice, List<TrendModel> asked, List<Tested> fitted) {
    if (choice.equals(TrendSettings.SUPPORTED) || choice.equals(TrendSettings.LEAST_AIC)) {
      return fitted.stream()
          .filter(one -> one.supported() || choice.equals(TrendSettings.LEAST_AIC))
          .reduce((first, next) -> next.fit().aic() < first.fit().aic() ? next : first)
          .orElseThrow();
    }
    if (asked.stream().noneMatch(model -> model.id().equals(choice))) {
      throw ADOPT.refuse("trend.refusal.not-asked", TrendModel.nameOf(choice));
    }
    return fitted.stream()
        .filter(one -> one.model().id().equals(choice))
        .findFirst()
        .orElseThrow(() -> ADOPT.refuse("trend.refusal.not-fitted", TrendModel.nameOf(choice)));
  }

  Optional<Tested> find(TrendModel model) {
    return fitted.stream().filter(one -> one.model().equals(model)).findFirst();
  }

  /** The stationary fit of the adopted distribution. */
  Tested stationary() {
    return find(new TrendModel(adopted.model().family(), DriftForm.STATIONARY)).orElseThrow();
  }

  double leastAic() {
    return fitted.stream().mapToDouble(one -> one.fit().aic()).min().orElseThrow();
  }
}
