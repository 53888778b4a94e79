package org.crecida.analysis.confluence;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWeights;
import org.crecida.analysis.bivariate.YearlyPairs;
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
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.distribution.Family;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The flood frequency curve of the sum, or of the difference, of two dependent rivers. */
@AutoService(AnalysisType.class)
public final class ConfluenceAnalysis implements AnalysisType {
  public static final String KEY = "confluence";

  private static final Reference DISCHARGES =
      Reference.series(series -> series.variable() == Variable.DISCHARGE);
  private static final Reference MONTHLY_PEAKS = Reference.series(Step.MONTHLY, Variable.DISCHARGE);

  public static final Setting<String> TARGET =
      Setting.of(
          "confluence.setting.target",
          OneOf.of("confluence.target.", "confluence", "tributary"),
          "confluence");
  public static final Setting<String> SERIES_X =
      Setting.required("confluence.setting.series_x", DISCHARGES);
  public static final Setting<String> SERIES_Y =
      Setting.required("confluence.setting.series_y", DISCHARGES);
  public static final Setting<Boolean> SIMULTANEOUS =
      Setting.of("confluence.setting.simultaneous", new Toggle(), false)
          .about(Scope.record(SERIES_X, SERIES_Y));
  private static final MethodChange YEARS_LEFT_OUT =
      MethodChange.addition("confluence.change.exclude-years").adding(Common.EXCLUDE_YEARS);
  public static final Setting<List<Integer>> MONTHS =
      Setting.of(
          "confluence.setting.months",
          ListOf.sorted(Whole.MONTH).atLeast(1),
          IntStream.rangeClosed(1, 12).boxed().toList());
  public static final Setting<Double> MIN_COVERAGE =
      Setting.of("confluence.setting.min_coverage", Decimal.between(0, 1), 0.9);
  public static final Setting<String> PEAKS_X =
      Setting.optional("confluence.setting.peaks_x", MONTHLY_PEAKS).about(Scope.station(SERIES_X));
  public static final Setting<String> PEAKS_Y =
      Setting.optional("confluence.setting.peaks_y", MONTHLY_PEAKS).about(Scope.station(SERIES_Y));
  public static final Setting<String> REGRESSION =
      Setting.of(
          "confluence.setting.regression",
          OneOf.of("confluence.regression.", "best", PeakLine.LINEAR, PeakLine.PROPORTIONAL),
          "best");
  public static final Setting<Settings> PARAMETERS =
      Setting.optional("confluence.setting.parameters", ModelSettings.GIVEN_MODEL)
          .about(Scope.record(SERIES_X, SERIES_Y));
  public static final Setting<String> OBSERVED =
      Setting.optional(
              "confluence.setting.observed", Reference.series(Step.ANNUAL, Variable.DISCHARGE))
          .about(Scope.station(SERIES_X, SERIES_Y));
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 25, 50, 100, 500, 1000);

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    Predicate<Setup> annual = setup -> setup.isOfStep(SERIES_X, Step.ANNUAL);
    Predicate<Setup> daily = setup -> setup.isOfStep(SERIES_X, Step.DAILY);
    Predicate<Setup> modelGiven = setup -> setup.has(PARAMETERS);
    return List.of(
        TARGET,
        SERIES_X,
        SERIES_Y,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES_X, SERIES_Y)),
        SIMULTANEOUS.when(annual),
        MONTHS.unless(annual),
        MIN_COVERAGE.unless(annual),
        PEAKS_X.when(daily),
        PEAKS_Y.when(daily),
        REGRESSION.when(setup -> setup.has(PEAKS_X)),
        ModelSettings.ESTIMATOR,
        ModelSettings.MARGINALS.unless(modelGiven),
        ModelSettings.DEPENDENCE.unless(modelGiven),
        PARAMETERS,
        OBSERVED,
        RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD);
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(Plausibility.CHECKS, ModelSettings.HIGHEST_MAXIMUM), List.of(YEARS_LEFT_OUT));
  }

  @Override
  public Weights weights() {
    return ModelWeights.ALL
        .extrapolation(change(ModelSettings.MARGINALS))
        .decisive(change(SERIES_X), "negative-flow", "not-simultaneous")
        .decisive(change(PEAKS_X), "daily-means")
        .decisive(change(Common.EXCLUDE_YEARS), "largest-left-out", "exclusion-unused")
        .notes("pooled-regression", "year-dropped");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Reaches reaches = Reaches.read(inputs, settings);
    Pairing pairing = Pairing.of(reaches, inputs, settings, result);
    Estimator estimator = ModelSettings.estimator(settings);
    pairing.pairs().requireEnough();
    ModelEvidence evidence = model(settings, pairing.pairs(), result);
    pairing.pairs().warnOfLength(estimator, result);
    Curves curves = new Curves(reaches.target(), evidence, estimator, pairing.combined());
    Optional<Estimator> fittedBy =
        settings.find(PARAMETERS).isPresent() ? Optional.empty() : Optional.of(estimator);
    List<Double> periods = settings.get(RETURN_PERIODS);
    new ConfluenceResult(
            reaches, pairing, evidence, curves, periods, Common.headline(settings, periods))
        .addTo(result, fittedBy, progress);
    return result.build();
  }

  private static ModelEvidence model(Settings settings, YearlyPairs pairs, Result.Builder result) {
    Estimator estimator = ModelSettings.estimator(settings);
    Optional<BivariateModel> given = settings.find(PARAMETERS).map(ModelSettings::givenModel);
    if (given.isEmpty()) {
      return ModelEvidence.of(pairs, ModelFits.fit(pairs, settings, result));
    }
    if (settings.get(ModelSettings.DEPENDENCE).equals(DependenceFamily.MIXED.id())
        || settings.get(ModelSettings.MARGINALS).contains(Family.GEV.id())) {
      throw PARAMETERS.refuse("confluence.refusal.given-form");
    }
    ModelFits.warnings(given.get().dependence(), pairs).forEach(result::warn);
    return ModelEvidence.ofGiven(pairs.usedBy(estimator), given.get());
  }
}
