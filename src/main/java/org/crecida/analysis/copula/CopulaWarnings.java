package org.crecida.analysis.copula;

import java.util.Arrays;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods.Line;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.ObservedPairs;
import org.crecida.result.Result;
import org.crecida.stats.copula.CopulaIsoline;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** What the reader must know of the records, the marginals and the adopted copula. */
record CopulaWarnings(CopulaStudy study) {
  private static final double SIGNIFICANCE = 0.05;
  private static final double CLEARLY_BETTER = 2;
  private static final double NEAR_LIMIT = 0.001;
  private static final double LEAST_DISTINCT = 0.8;
  private static final double AT_LIMIT = 1.01 * CopulaIsoline.LEAST_PROBABILITY;

  void addTo(Result.Builder result) {
    YearlyPairs pairs = study.pairs();
    ofTail(result);
    ofCopula(result);
    YearlyPairs.VARIABLES.forEach(variable -> ofVariable(variable, result));
    pairs.warnIfShort(result);
    Maxima.extrapolation(pairs.effectiveYears(), study.adopted().periods()).ifPresent(result::warn);
    new ObservedPairs(pairs).warnOfRepeats(result);
    study.adopted().warn(result);
  }

  private void ofTail(Result.Builder result) {
    CopulaRanking ranking = study.ranking();
    if (ranking.sampleTau() > 0 && ranking.adopted().copula().upperTail() == 0) {
      Text advice =
          ranking.fitted().stream()
              .filter(one -> one.copula().upperTail() > 0)
              .findFirst()
              .map(one -> Text.of("copula.tail.best", one.name()))
              .orElse(Text.of("copula.tail.none"));
      result.warn(
          "copula.warning.no-tail-dependence",
          ranking.adopted().name(),
          Text.twoDecimals(ranking.ranks().upperTail()),
          advice);
    }
  }

  private void ofCopula(Result.Builder result) {
    CopulaRanking ranking = study.ranking();
    CopulaRanking.Fitted used = ranking.adopted();
    CopulaRanking.Fitted best = ranking.fitted().get(0);
    if (used.pValue() < SIGNIFICANCE) {
      int fitted = ranking.fitted().size();
      boolean all =
          fitted > 1 && ranking.fitted().stream().allMatch(one -> one.pValue() < SIGNIFICANCE);
      result.warn(
          all ? "copula.all.poor-fit" : "copula.warning.poor-fit",
          used.name(),
          Text.fixed(used.pValue(), 3),
          fitted);
    }
    if (used.aic() - best.aic() > CLEARLY_BETTER) {
      result.warn(
          "copula.warning.better-model", best.name(), Text.fixed(used.aic() - best.aic(), 1));
    }
    double theta = used.copula().theta();
    if (Math.min(theta - used.family().least(), used.family().greatest() - theta) <= NEAR_LIMIT) {
      result.warn("copula.warning.dependence-at-limit", used.name(), theta);
    }
    if (!ranking.skipped().isEmpty()) {
      result.warn("copula.warning.model-not-fitted", CopulaRanking.names(ranking.skipped()));
    }
  }

  private void ofVariable(String variable, Result.Builder result) {
    YearlyPairs pairs = study.pairs();
    FittedModel fit = study.marginals().model(variable);
    Text name = JointWords.name(pairs, variable);
    if (!fit.eligible()) {
      result.warn(
          "copula.below-record.support-excludes-data",
          name,
          fit.name(),
          pairs.side(variable).gauge().unit().amount(fit.distribution().upperBound()));
    } else if (!study.marginals().coversData(variable)) {
      result.warn(
          "at-site.warning.support-excludes-data", Text.of("result.with-unit", fit.name(), name));
    }
    if (fit.model() == Model.WAKEBY_LMOM && fit.parameterCount() < 5) {
      result.warn("at-site.warning.wakeby-fallback", fit.parameterCount());
    }
    double[] common = pairs.keeping(pairs.years()).side(variable).values();
    long distinct = Arrays.stream(common).distinct().count();
    if (distinct < LEAST_DISTINCT * common.length - 1e-9) {
      result.warn("copula.warning.many-ties", pairs.label(variable), distinct, common.length);
    }
    if (study.adopted().lines().stream()
        .map(Line::likeliest)
        .anyMatch(
            one -> fit.distribution().cdf(variable.equals("x") ? one.x() : one.y()) < AT_LIMIT)) {
      result.warn("copula.warning.pair-at-limit", name);
    }
  }
}
