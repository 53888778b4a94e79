package org.crecida.analysis.joint;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR_FROM;
import static org.crecida.analysis.reservoir.ReservoirSettings.SHARED;
import static org.crecida.analysis.reservoir.ReservoirSettings.canBeShared;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWeights;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Fits one model to two annual series, and finds the pairs that share a joint return period. */
@AutoService(AnalysisType.class)
public final class JointAnalysis implements AnalysisType {
  public static final String KEY = "joint";

  public static final Setting<String> SERIES_X =
      Setting.required("joint.setting.series_x", Reference.series(Step.ANNUAL));
  public static final Setting<String> SERIES_Y =
      Setting.required("joint.setting.series_y", Reference.series(Step.ANNUAL));
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(10, 25, 50, 100, 500, 1000, 5000, 10000);
  public static final Setting<String> DESIGN_EVENT =
      Setting.optional(
          "joint.setting.design_event", OneOf.of("joint.design.", "and", "kendall", "or"));
  public static final Setting<List<Double>> Y_VALUES =
      Setting.of("joint.setting.y_values", ListOf.sorted(Decimal.ANY), List.of())
          .about(Scope.record(SERIES_Y));
  public static final Setting<Integer> BOOTSTRAP_SAMPLES =
      Setting.of("setting.bootstrap_samples", new Whole(0, 100_000), 500);
  public static final Setting<Double> HYDROGRAPH_SHAPE =
      Setting.of(
          "joint.setting.hydrograph_shape",
          Decimal.between(GammaShape.FLATTEST, GammaShape.SLENDEREST),
          3.7);
  public static final Setting<Double> TIME_TO_PEAK =
      Setting.optional("joint.setting.time_to_peak_h", Decimal.POSITIVE)
          .about(Scope.station(SERIES_X));
  public static final Setting<List<Settings>> RESERVOIR =
      Setting.optional("joint.setting.reservoir", ListOf.of(ReservoirSettings.ROW))
          .about(Scope.station(SERIES_X, SERIES_Y).inTheirUnits());
  public static final Setting<Double> INITIAL_ELEVATION =
      Setting.optional("joint.setting.initial_elevation", Decimal.ANY)
          .about(Scope.station(SERIES_X, SERIES_Y).inTheirUnits());

  public static final Setting<List<Settings>> NAMED_FLOODS =
      NamedFlood.setting(List.of(NamedPairs.X, NamedPairs.Y), SERIES_X, SERIES_Y);

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    Predicate<Setup> bandless = setup -> setup.is(BOOTSTRAP_SAMPLES, 0);
    return List.of(
        SERIES_X,
        SERIES_Y,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES_X, SERIES_Y)),
        ModelSettings.ESTIMATOR,
        ModelSettings.MARGINALS,
        ModelSettings.DEPENDENCE,
        RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        DESIGN_EVENT,
        Y_VALUES,
        NAMED_FLOODS,
        BOOTSTRAP_SAMPLES,
        Common.CONFIDENCE.unless(bandless),
        Common.SEED.unless(bandless),
        HYDROGRAPH_SHAPE.when(FloodShaping::appliesTo).unless(setup -> setup.has(TIME_TO_PEAK)),
        TIME_TO_PEAK.when(FloodShaping::appliesTo),
        RESERVOIR_FROM.when(setup -> FloodShaping.appliesTo(setup) && canBeShared(setup)),
        RESERVOIR
            .when(setup -> FloodShaping.appliesTo(setup) || setup.has(RESERVOIR))
            .unless(setup -> setup.has(RESERVOIR_FROM)),
        INITIAL_ELEVATION.when(setup -> setup.has(RESERVOIR) || setup.has(RESERVOIR_FROM)));
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return FloodShaping.appliesTo(plan) ? Set.of(DesignHydrographs.class) : Set.of();
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(
            Plausibility.CHECKS, ModelSettings.HIGHEST_MAXIMUM, JointBootstrap.APPROXIMATE_BANDS),
        List.of(NamedFlood.ADDED, SHARED));
  }

  @Override
  public Weights weights() {
    return ModelWeights.ALL
        .extrapolation(change(ModelSettings.MARGINALS))
        .decisive(change(Common.EXCLUDE_YEARS), "largest-left-out", "exclusion-unused")
        .decisive(Remedy.start("screening"), "screening-failed", "not-random")
        .decisive(change(ModelSettings.MARGINALS), "gumbel-rejected", "poor-fit", "better-model")
        .decisive(change(ModelSettings.MARGINALS), "support-excludes-data")
        .decisive(change(RESERVOIR), "above-table", "huge-storage")
        .decisive(change(TIME_TO_PEAK), "no-hydrograph")
        .notes("repeated-pair", "model-not-fitted", "band-not-calibrated", "bootstrap-failures")
        .decisive(change(BOOTSTRAP_SAMPLES), "few-samples");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Plausibility.ofBand(settings, BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    Plausibility.requireDistinct(settings, List.of(SERIES_X, SERIES_Y));
    YearlyPairs records =
        new YearlyPairs(side(inputs, settings, SERIES_X), side(inputs, settings, SERIES_Y));
    inputs.paired(records.x().gauge(), records.y().gauge());
    records.requireEnough();
    FloodShaping shaping = FloodShaping.of(inputs, settings, records);
    if (settings.find(RESERVOIR).isPresent() && settings.includes(Plausibility.CHECKS)) {
      ReservoirSettings.requireFits(settings.get(RESERVOIR), records.y().gauge());
      ReservoirSettings.dwarfsFloods(settings.get(RESERVOIR), records.y().gauge())
          .ifPresent(result::warn);
    }
    Estimator estimator = ModelSettings.estimator(settings);
    List<Double> periods = settings.get(RETURN_PERIODS);

    DesignFloods.Lead lead =
        new DesignFloods.Lead(
            JointEvent.valueOf(settings.find(DESIGN_EVENT).orElse("and").toUpperCase(Locale.ROOT)),
            Common.headline(settings, periods));
    BivariateFit fit = ModelFits.fit(records, settings, result);
    records.warnOfLength(estimator, result);
    ModelEvidence evidence = ModelEvidence.of(records, fit);
    JointBootstrap bootstrap = JointBootstrap.run(records, fit, settings, progress.part(0, 0.8));
    DesignFloods floods =
        DesignFloods.of(fit.model(), periods, lead, shaping, progress.part(0.8, 0.85));
    if (shaping.applies()) {
      inputs.give(floods.hydrographs(PeakKind.of(records.x().gauge().values())));
    }
    new JointResult(evidence, fit, bootstrap, floods, settings)
        .addTo(result, progress.part(0.85, 1));
    shaping.holder().ifPresent(name -> result.method("reservoir.method.held", name));
    return result.build();
  }

  /** The unit of a setting or of a reservoir's column, if it follows those of x and y. */
  public static Optional<Text> unitOf(Setting<?> setting, Unit x, Unit y) {
    return switch (setting.key()) {
      case "elevation", "initial_elevation" -> Optional.of(FloodShaping.elevationUnit(y));
      case "storage", "y_values", "y" -> Optional.of(y.symbol());
      case "discharge", "x" -> Optional.of(x.symbol());
      default -> Optional.empty();
    };
  }

  private static YearlyPairs.Side side(Inputs inputs, Settings settings, Setting<String> series) {
    Gauge gauge = inputs.series(series, settings.get(series), settings.get(Common.EXCLUDE_YEARS));
    gauge.requireStep(series, Step.ANNUAL);
    gauge.requireRecord(series);
    return YearlyPairs.Side.of(series, gauge);
  }
}
