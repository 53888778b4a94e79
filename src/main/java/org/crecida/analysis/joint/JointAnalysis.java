package org.crecida.analysis.joint;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.reservoir.ReservoirSettings.SHARED;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWeights;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods;
import org.crecida.analysis.floodpairs.FloodShaping;
import org.crecida.analysis.floodpairs.PairSettings;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Fits one model to two annual series, and finds the pairs that share a joint return period. */
@AutoService(AnalysisType.class)
public final class JointAnalysis implements AnalysisType {
  public static final String KEY = "joint";

  public static final Setting<String> SERIES_X = PairSettings.SERIES_X;
  public static final Setting<String> SERIES_Y = PairSettings.SERIES_Y;
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(10, 25, 50, 100, 500, 1000, 5000, 10000);
  public static final Setting<String> DESIGN_EVENT = PairSettings.DESIGN_EVENT;
  public static final Setting<List<Double>> Y_VALUES = PairSettings.Y_VALUES;
  public static final Setting<Integer> BOOTSTRAP_SAMPLES =
      Setting.of("setting.bootstrap_samples", new Whole(0, 100_000), 500);
  public static final Setting<Double> HYDROGRAPH_SHAPE = PairSettings.HYDROGRAPH_SHAPE;
  public static final Setting<Double> TIME_TO_PEAK = PairSettings.TIME_TO_PEAK;
  public static final Setting<List<Settings>> RESERVOIR = PairSettings.RESERVOIR;
  public static final Setting<Double> INITIAL_ELEVATION = PairSettings.INITIAL_ELEVATION;
  public static final Setting<List<Settings>> NAMED_FLOODS = PairSettings.NAMED_FLOODS;

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    Predicate<Setup> bandless = setup -> setup.is(BOOTSTRAP_SAMPLES, 0);
    return PairSettings.withShaping(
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
        Common.SEED.unless(bandless));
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
        List.of(NamedFlood.ADDED, SHARED, AutomaticGumbel.WARNED));
  }

  @Override
  public Weights weights() {
    return ModelWeights.ALL
        .extrapolation(change(ModelSettings.MARGINALS))
        .and(PairSettings.WEIGHTS)
        .decisive(change(ModelSettings.MARGINALS), "gumbel-rejected", "poor-fit", "better-model")
        .decisive(change(ModelSettings.MARGINALS), "support-excludes-data")
        .decisive(change(ModelSettings.MARGINALS), "gumbel-assumed")
        .notes("model-not-fitted", "band-not-calibrated", "bootstrap-failures")
        .decisive(change(BOOTSTRAP_SAMPLES), "few-samples");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Plausibility.ofBand(settings, BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    YearlyPairs records = PairSettings.records(inputs, settings);
    records.requireEnough();
    FloodShaping shaping = FloodShaping.of(inputs, settings, records);
    PairSettings.checkReservoir(settings, records, result);
    Estimator estimator = ModelSettings.estimator(settings);
    List<Double> periods = settings.get(RETURN_PERIODS);

    DesignFloods.Lead lead = PairSettings.lead(settings, periods);
    BivariateFit fit = ModelFits.fit(records, settings, result);
    records.warnOfLength(estimator, result);
    ModelEvidence evidence = ModelEvidence.of(records, fit);
    JointBootstrap bootstrap = JointBootstrap.run(records, fit, settings, progress.part(0, 0.8));
    DesignFloods floods =
        DesignFloods.of(
            new ExtremeValuePairs(fit.model()), periods, lead, shaping, progress.part(0.8, 0.85));
    floods.give(inputs, records);
    new JointResult(evidence, fit, bootstrap, floods, settings)
        .addTo(result, progress.part(0.85, 1));
    return result.build();
  }

  /** The unit of a setting or of a reservoir's column, if it follows those of x and y. */
  public static Optional<Text> unitOf(Setting<?> setting, Unit x, Unit y) {
    return PairSettings.unitOf(setting, x, y);
  }
}
