package org.crecida.analysis.copula;

import static org.crecida.analysis.copula.CopulaSettings.ADOPT;
import static org.crecida.analysis.copula.CopulaSettings.COPULAS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.Replicates;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.copula.Copula;
import org.crecida.stats.copula.CopulaEstimator;
import org.crecida.stats.copula.CopulaFamily;
import org.crecida.stats.copula.RankedPairs;
import org.crecida.text.Text;

/**
 * The copulas fitted to the ranks of the common years.
 *
 * @param fitted from the least AIC up, equals in the order that they were asked for
 * @param skipped those that cannot express the record's negative dependence
 */
record CopulaRanking(
    RankedPairs ranks,
    double sampleTau,
    List<Fitted> fitted,
    List<CopulaFamily> skipped,
    Fitted adopted) {

  /** One copula and how well it fits. Without replicates the p-value is NaN. */
  record Fitted(
      CopulaFamily family,
      Copula copula,
      double logLikelihood,
      double cramerVonMises,
      double pValue) {
    double aic() {
      return 2 - 2 * logLikelihood;
    }

    Text name() {
      return CopulaSettings.name(family.id());
    }
  }

  static CopulaRanking of(YearlyPairs pairs, Settings settings, Progress progress) {
    PairedSample sample = pairs.sample();
    RankedPairs ranks = RankedPairs.of(sample.x(), sample.y());
    double tau = ranks.tau();
    String adopt = settings.get(ADOPT);
    List<CopulaFamily> asked =
        Stream.concat(settings.get(COPULAS).stream(), Stream.of(adopt))
            .filter(id -> !id.equals(CopulaSettings.LEAST_AIC))
            .distinct()
            .map(CopulaFamily::byId)
            .toList();
    List<CopulaFamily> skipped =
        asked.stream().filter(one -> tau <= 0 && !one.takesNegative()).toList();
    if (skipped.stream().anyMatch(one -> one.id().equals(adopt))) {
      throw ADOPT.refuse("copula.refusal.negative", Text.fixed(tau, 3), CopulaSettings.name(adopt));
    }
    if (skipped.size() == asked.size()) {
      throw COPULAS.refuse("copula.refusal.negative", Text.fixed(tau, 3), names(skipped));
    }

    CopulaEstimator estimator =
        CopulaEstimator.valueOf(settings.get(CopulaSettings.ESTIMATOR).toUpperCase(Locale.ROOT));
    Replicates replicates =
        new Replicates(settings.get(CopulaSettings.BOOTSTRAP_SAMPLES), settings.get(Common.SEED));
    double count = asked.size() - skipped.size();
    List<Fitted> fitted = new ArrayList<>();
    for (CopulaFamily family : asked) {
      if (!skipped.contains(family)) {
        Copula copula = estimator.fit(family, ranks);
        Progress own = progress.part(fitted.size() / count, (fitted.size() + 1) / count);
        double p =
            estimator.pValue(
                family, ranks, pairs.effectiveYears(), replicates.branch(family.id()), own);
        fitted.add(
            new Fitted(
                family, copula, ranks.logLikelihood(copula), ranks.cramerVonMises(copula), p));
      }
    }
    fitted.sort(Comparator.comparingDouble(Fitted::aic));
    Fitted adopted =
        fitted.stream()
            .filter(one -> one.family.id().equals(adopt))
            .findFirst()
            .orElse(fitted.get(0));
    return new CopulaRanking(ranks, tau, List.copyOf(fitted), skipped, adopted);
  }

  static List<Text> names(List<CopulaFamily> families) {
    return families.stream().map(one -> CopulaSettings.name(one.id())).toList();
  }

  /** The adopted copula at each pair's ranks. */
  double[] fittedAtRanks() {
    return IntStream.range(0, ranks.size())
        .mapToDouble(i -> adopted.copula.cdf(ranks.u(i), ranks.v(i)))
        .toArray();
  }
}
