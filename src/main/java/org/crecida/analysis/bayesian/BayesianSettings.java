package org.crecida.analysis.bayesian;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.evidence.FloodIntervals;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.posterior.Posterior;
import org.crecida.stats.posterior.PosteriorFamily;
import org.crecida.stats.posterior.Priors;
import org.crecida.stats.posterior.Priors.Belief;
import org.crecida.stats.posterior.Priors.QuantileBelief;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/** The settings of a Bayesian analysis, and the priors and distributions that they name. */
public final class BayesianSettings {
  private static final int MOST_QUANTILE_PRIORS = 3;

  private static final OneOf DISTRIBUTION =
      new OneOf(
          Stream.of(PosteriorFamily.values()).map(PosteriorFamily::id).toList(),
          ModelNames::ofFamily);
  private static final OneOf SHAPED = new OneOf(List.of("gev", "glo", "lp3"), ModelNames::ofFamily);

  private static final Setting<Double> SHAPE_MEAN =
      Setting.required("bayesian.prior.mean", Decimal.ANY);
  private static final Setting<Double> FLOOD_MEAN =
      Setting.required("bayesian.prior.mean", Decimal.POSITIVE).about(Threshold.A_FLOW);
  private static final Setting<Double> SD = Setting.required("bayesian.prior.sd", Decimal.POSITIVE);
  private static final Setting<Double> PERIOD =
      Setting.required("column.return_period", Common.RETURN_PERIOD);

  public static final Setting<String> SERIES =
      Setting.required(
          "bayesian.setting.series",
          Reference.series(
              series -> series.step() == Step.ANNUAL && !(series.content() instanceof Summary)));
  public static final Setting<Double> CENSOR_BELOW =
      Setting.optional("bayesian.setting.censor_below", Decimal.POSITIVE)
          .about(Scope.record(SERIES));
  public static final Setting<List<String>> DISTRIBUTIONS =
      Setting.of(
          "bayesian.setting.distributions",
          new ListOf<>(DISTRIBUTION, 1, ids -> ids.stream().distinct().toList()),
          List.of("gev", "gumbel", "ln2", "lp3"));
  public static final Setting<String> ADOPT =
      Setting.optional("bayesian.setting.adopt", DISTRIBUTION).about(Scope.ANY_DATA);
  public static final Setting<String> SCALE_PRIOR =
      Setting.of(
          "bayesian.setting.scale_prior",
          OneOf.of("bayesian.scale-prior.", "jeffreys", "flat"),
          "jeffreys");
  public static final Setting<Map<String, Settings>> SHAPE_PRIORS =
      Setting.of(
              "bayesian.setting.shape_priors",
              new MapOf<>(
                  "column.distribution",
                  SHAPED,
                  "column.shape",
                  Group.of(SHAPE_MEAN, SD, Threshold.SOURCE)),
              Map.<String, Settings>of())
          .about(Scope.station(SERIES));
  public static final Setting<Boolean> MARTINS_STEDINGER =
      Setting.of("bayesian.setting.martins_stedinger", new Toggle(), false)
          .about(Scope.ANY_DATA)
          .when(
              setup ->
                  setup.is(ADOPT, "gev")
                      || setup.value(DISTRIBUTIONS).orElse(List.of()).contains("gev"));
  public static final Setting<List<Settings>> QUANTILE_PRIORS =
      Setting.of(
              "bayesian.setting.quantile_priors",
              ListOf.of(Group.of(PERIOD, FLOOD_MEAN, SD.about(Threshold.A_FLOW), Threshold.SOURCE)),
              List.<Settings>of())
          .about(Scope.record(SERIES));
  public static final Setting<String> ESTIMATE =
      Setting.of(
          "bayesian.setting.estimate",
          OneOf.of(
              "bayesian.estimate.",
              Stream.of(CurveEstimate.values()).map(Text::keyOf).toArray(String[]::new)),
          "mode");
  public static final Setting<Integer> SAMPLES =
      Setting.of("bayesian.setting.samples", new Whole(400, Common.MOST_REPLICATES), 20_000);

  static final List<Setting<?>> ALL =
      List.of(
          SERIES,
          Common.EXCLUDE_YEARS.about(Scope.years(SERIES)),
          Threshold.SETTING.about(Scope.record(SERIES)),
          FloodIntervals.SETTING.about(Scope.record(SERIES)),
          CENSOR_BELOW,
          DISTRIBUTIONS,
          SCALE_PRIOR,
          SHAPE_PRIORS,
          MARTINS_STEDINGER,
          QUANTILE_PRIORS,
          ADOPT,
          ESTIMATE,
          Common.RETURN_PERIODS,
          Common.DESIGN_RETURN_PERIOD,
          Common.CONFIDENCE,
          SAMPLES,
          Common.SEED);

  private final Settings settings;
  private final List<QuantileBelief> floods;

  /** Refuses priors that cannot go together. */
  BayesianSettings(Settings settings) {
    this.settings = settings;
    floods =
        settings.get(QUANTILE_PRIORS).stream()
            .map(
                row ->
                    new QuantileBelief(
                        row.get(PERIOD), new Belief(row.get(FLOOD_MEAN), row.get(SD))))
            .toList();
    if (floods.size() > MOST_QUANTILE_PRIORS) {
      throw QUANTILE_PRIORS.refuse(
          "bayesian.refusal.many-priors", floods.size(), MOST_QUANTILE_PRIORS);
    }
    if (floods.stream().map(QuantileBelief::returnPeriod).distinct().count() < floods.size()) {
      throw QUANTILE_PRIORS.refuse("bayesian.refusal.same-period");
    }
    if (settings.get(MARTINS_STEDINGER) && settings.get(SHAPE_PRIORS).containsKey("gev")) {
      throw MARTINS_STEDINGER.refuse("bayesian.refusal.two-priors");
    }
  }

  PosteriorFamily adopted() {
    return PosteriorFamily.byId(settings.find(ADOPT).orElse(settings.get(DISTRIBUTIONS).get(0)));
  }

  /** Those listed, and the adopted one. */
  List<PosteriorFamily> families() {
    return Stream.concat(
            settings.get(DISTRIBUTIONS).stream().map(PosteriorFamily::byId), Stream.of(adopted()))
        .distinct()
        .toList();
  }

  Priors priors(PosteriorFamily family) {
    Settings shape = settings.get(SHAPE_PRIORS).get(family.id());
    return new Priors(
        settings.get(SCALE_PRIOR).equals("flat"),
        shape == null ? null : new Belief(shape.get(SHAPE_MEAN), shape.get(SD)),
        family == PosteriorFamily.GEV && settings.get(MARTINS_STEDINGER),
        floods);
  }

  List<QuantileBelief> quantilePriors() {
    return floods;
  }

  CurveEstimate estimate() {
    return CurveEstimate.byKey(settings.get(ESTIMATE));
  }

  List<Double> periods() {
    return settings.get(Common.RETURN_PERIODS);
  }

  double headline() {
    return Common.headline(settings, periods());
  }

  double confidence() {
    return settings.get(Common.CONFIDENCE);
  }

  /** The band's level, as the words before "% band". */
  Text level() {
    return Text.percent(confidence());
  }

  Optional<Posterior> sample(PosteriorFamily family, CensoredSample sample, Progress progress) {
    return Posterior.sample(
        family, sample, priors(family), settings.get(SAMPLES), settings.get(Common.SEED), progress);
  }
}
