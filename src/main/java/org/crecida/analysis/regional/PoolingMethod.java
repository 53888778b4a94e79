package org.crecida.analysis.regional;

import static org.crecida.analysis.regional.RegionalSettings.METHOD;
import static org.crecida.analysis.regional.RegionalSettings.MODELS;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.UnusableStations;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.LMoments;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Fit;
import org.crecida.stats.distribution.Method;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.text.Text;

/**
 * How stations are pooled into one fit: by their weighted L-moments, or as one long record.
 *
 * @param byMoments whether l3/l1 is averaged in place of t3
 * @param effective whether an extended record gives the long one its effective years, and not all
 */
record PoolingMethod(
    boolean stationYear, List<Model> models, boolean byMoments, boolean effective) {

  static PoolingMethod of(Settings settings, List<Member> used) {
    boolean stationYear = settings.get(METHOD).equals(RegionalSettings.STATION_YEAR);
    List<Model> models =
        settings.get(MODELS).stream().distinct().flatMap(id -> Model.byId(id).stream()).toList();
    if (!stationYear && (models.size() > 1 || models.get(0).method() != Method.LMOM)) {
      throw MODELS.refuse("regional.refusal.one-model", settings.get(MODELS));
    }
    if (stationYear) {
      if (used.stream().allMatch(one -> one.gauge().summary().isPresent())) {
        throw METHOD.refuse("regional.refusal.only-summaries", Member.namesOf(used));
      }
      UnusableStations.refuse(
          METHOD,
          used,
          one -> one.gauge().summary().map(summary -> Text.of("regional.refusal.summary")));
    }
    return new PoolingMethod(
        stationYear,
        models,
        settings.get(RegionalSettings.WEIGHTING).equals(RegionalSettings.MOMENTS),
        settings.includes(RegionalRevisions.EFFECTIVE_YEARS));
  }

  PooledFit fit(List<Member> members) {
    return stationYear ? joined(members) : weighted(Member.ratiosOf(members));
  }

  private PooledFit weighted(List<SiteRatios> sites) {
    SiteRatios average = SiteRatios.average(sites);
    double t3 =
        byMoments
            ? SiteRatios.weighted(sites, site -> site.t2() * site.t3()) / average.t2()
            : average.t3();
    LMoments lmoments = LMoments.ofRatios(1, average.t2(), t3, Double.NaN);
    Model model = models.get(0);
    return new PooledFit(
        average.n(),
        lmoments,
        model,
        model.fit(lmoments).distribution().map(Distribution.class::cast),
        Double.NaN);
  }

  private PooledFit joined(List<Member> members) {
    Sample sample = Sample.of(members.stream().flatMapToDouble(Member::scaled).toArray());
    int years = effective ? members.stream().mapToInt(Member::n).sum() : sample.size();
    PooledFit best =
        new PooledFit(years, sample.lmoments(), models.get(0), Optional.empty(), Double.NaN);
    for (Model model : models) {
      if (model.fit(sample) instanceof Fit.Solved<?> fit
          && !tailErrsMore(fit, sample, best.standardError())) {
        double error =
            GoodnessOfFit.standardError(
                fit.solution(), fit.parameterCount(), sample, PlottingPosition.WEIBULL);
        if (best.distribution().isEmpty() || error < best.standardError()) {
          best = new PooledFit(years, sample.lmoments(), model, Optional.of(fit.solution()), error);
        }
      }
    }
    return best;
  }

  /** Whether the largest tenth of the values alone puts a fit's standard error above a rival's. */
  private static boolean tailErrsMore(Fit.Solved<?> fit, Sample sample, double rival) {
    int n = sample.size();
    double left = (1 + 1e-9) * rival * rival * Math.max(1, n - fit.parameterCount());
    for (int i = n; i > 0.9 * n && left >= 0; i--) {
      double error =
          sample.value(i - 1) - fit.solution().quantile(PlottingPosition.WEIBULL.probability(i, n));
      left -= error * error;
    }
    return left < 0;
  }
}
