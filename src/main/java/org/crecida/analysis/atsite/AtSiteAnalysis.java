package org.crecida.analysis.atsite;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.rarity.FloodsOnCurve;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.screening.ScreeningAnalysis;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Warning;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.inference.GumbelCheck;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Fits models to one series of annual maxima, and adopts a design value for each period. */
@AutoService(AnalysisType.class)
public final class AtSiteAnalysis implements AnalysisType {
  public static final String KEY = "at-site";

  public static final Setting<String> SERIES =
      Setting.required("at-site.setting.series", Reference.series(Step.ANNUAL));
  public static final Setting<Integer> CYCLONIC_FLOODS =
      Setting.optional("at-site.setting.cyclonic_floods", new Whole(3, 9999))
          .about(Scope.record(SERIES));

  public static final Setting<List<Settings>> NAMED_FLOODS =
      NamedFlood.setting(List.of(NamedFlood.VALUE), SERIES);

  /** The weights of what a fit warns of, for each type that makes one. */
  public static final Weights FIT_WEIGHTS =
      Weights.NONE
          .notes(
              "model-not-fitted", "support-excludes-data", "wakeby-fallback", "negative-quantile")
          .notes("bootstrap-failures", "summary-only", "adoption-fallback");

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    Predicate<Setup> bandless = setup -> setup.is(Common.BOOTSTRAP_SAMPLES, 0);
    return List.of(
        SERIES,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES)).unless(setup -> setup.isSummary(SERIES)),
        ModelChoice.MODELS,
        ModelChoice.ADOPT,
        ModelChoice.bestPerDistribution(ModelChoice.MODELS, ModelChoice.ADOPT),
        Common.RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        NAMED_FLOODS,
        ModelChoice.PLOTTING_POSITION.unless(setup -> setup.isSummary(SERIES)),
        CYCLONIC_FLOODS.when(
            setup ->
                ModelChoice.families(setup, ModelChoice.MODELS, ModelChoice.ADOPT)
                    .contains(Family.GUMBEL2)),
        Common.CONFIDENCE.unless(bandless),
        Common.BOOTSTRAP_SAMPLES,
        BandChoice.BAND.unless(bandless),
        Common.SEED.unless(bandless));
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(Plausibility.CHECKS, BandChoice.CALIBRATED_BAND, ModelChoice.HIGHEST_MAXIMUM),
        List.of(NamedFlood.ADDED));
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return ScreeningAnalysis.WEIGHTS
        .and(FIT_WEIGHTS)
        .extrapolation(Remedy.start("regional"))
        .decisive(Remedy.start("regional"), "short-record")
        .decisiveAs("engine.historic.values-set-aside", Remedy.start("bulletin-17c"))
        .decisive(Remedy.SEE_SERIES, "zero-values")
        .decisive(change(BandChoice.BAND), "band-not-calibrated")
        .decisive(change(Common.BOOTSTRAP_SAMPLES), "few-samples");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Plausibility.ofBand(settings, Common.BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    Gauge gauge = inputs.series(SERIES, settings.get(SERIES), settings.get(Common.EXCLUDE_YEARS));
    Maxima maxima = Maxima.of(SERIES, gauge);
    Frequency frequency = Frequency.fit(maxima, choice(settings, maxima));
    if (frequency.isOfOneModel()) {
      inputs.word(ModelChoice.ADOPT, frequency.fitted().get(0).name());
    }
    PlottingPosition position = frequency.choice().options().plottingPosition();
    List<Double> periods = settings.get(Common.RETURN_PERIODS);
    double headline = Common.headline(settings, periods);
    List<Double> drawn = ProbabilityPaper.periodsThrough(periods, maxima.plotted(position));
    List<NamedFlood> asked = NamedFlood.listed(settings, NAMED_FLOODS);
    List<Double> knots = FloodsOnCurve.knots(asked, periods);
    Bands bands =
        Bands.simulate(
            frequency,
            new BandChoice(settings, frequency),
            periods,
            Stream.concat(drawn.stream(), knots.stream()).toList(),
            progress);
    FloodsOnCurve named =
        new FloodsOnCurve(
            asked, frequency::at, bands.quantiles(knots), gauge.unit(), bands.level());

    inputs.give(new AdoptedCurve(gauge, settings.get(Common.CONFIDENCE), bands.quantiles(periods)));

    answer(result, frequency, bands, headline);
    periods.forEach(period -> offer(result, frequency, bands, period));
    withLargest(frequency, headline).ifPresent(result::warn);
    RecordEvidence.addTo(result, maxima, position, periods);
    frequency.warnings(periods).forEach(result::warn);
    bands.warnings().forEach(result::warn);

    AtSiteCharts charts = new AtSiteCharts(frequency, bands, drawn, named);
    DesignTables design = new DesignTables(frequency, bands, periods, headline);
    FitTables fits = new FitTables(frequency, bands);
    result.section(
        Part.RESULTS,
        "at-site.section.design",
        Block.join(charts.curves(headline), List.of(design.adopted())));
    named.addTo(result, ProbabilityPaper.observations(maxima.plotted(position)));
    result.section(
        Part.RESULTS,
        frequency.isOfOneModel() ? "at-site.section.fit" : "at-site.section.models",
        Block.join(
            List.of(fits.fits(), design.comparison(), design.quantiles(), fits.parameters()),
            charts.ofFit()));
    result.section(
        Part.CHECKS,
        "at-site.section.shape",
        Block.join(charts.ratioDiagram(), fits.gumbelTests()));
    describeMethod(result, frequency, bands, headline);
    named.describe(result);
    return result.build();
  }

  static ModelChoice choice(Settings settings, Maxima maxima) {
    ModelChoice choice = ModelChoice.of(settings, ModelChoice.MODELS, ModelChoice.ADOPT);
    Integer cyclonic = settings.find(CYCLONIC_FLOODS).orElse(null);
    if (cyclonic == null) {
      return choice;
    }
    int n = maxima.count().orElse(Integer.MAX_VALUE);
    if (cyclonic > n / 2) {
      throw CYCLONIC_FLOODS.refuse("at-site.refusal.cyclonic", cyclonic, n, n / 2);
    }
    return choice.withCyclonicFloods(cyclonic);
  }

  private static void answer(
      Result.Builder result, Frequency frequency, Bands bands, double period) {
    Gauge gauge = frequency.maxima().gauge();
    Headline.state(
        result, gauge, period, frequency.at(period), bands.adopted(period), bands.level());
    List<FittedModel> sources = frequency.sourcesAt(period);
    int candidates = frequency.candidates().size();
    if (sources.size() > 1) {
      result.answer("at-site.answer.median", candidates);
    } else if (candidates == 1 || frequency.choice().named().isPresent()) {
      result.answer("at-site.answer.model", sources.get(0).name());
    } else {
      result.answer(
          "at-site.answer.by-rule." + frequency.rule(), sources.get(0).name(), candidates);
    }
    if (candidates > 1) {
      DoubleSummaryStatistics spread = DesignTables.spread(frequency, period);
      result.answer("at-site.answer.spread", spread.getMin(), gauge.unit().amount(spread.getMax()));
    }
    doubt(result, frequency, period);
    if (bands.labelled() && !bands.approximate()) {
      Headline.explainWidth(
          result, frequency.maxima(), frequency.at(period), bands.adopted(period));
    }
  }

  /** What the record itself says against the answer. */
  private static void doubt(Result.Builder result, Frequency frequency, double period) {
    Maxima maxima = frequency.maxima();
    Map<String, GumbelCheck> tests = FitTables.gumbelChecks(maxima);
    if (frequency.sourcesAt(period).stream().allMatch(one -> one.model().family() == Family.GUMBEL)
        && tests.values().stream().anyMatch(test -> !test.passed())) {
      GumbelCheck shape = tests.get("shape");
      result.answer(
          shape != null && !shape.passed() && shape.statistic() < 0
              ? "at-site.answer.heavier-than-gumbel"
              : "at-site.answer.not-gumbel");
    }
    double largest = maxima.largest().orElse(Double.NaN);
    if (largest > frequency.at(period) && period > maxima.years().orElse(Integer.MAX_VALUE)) {
      result.answer("at-site.answer.below-record", maxima.gauge().unit().amount(largest));
    }
  }

  /** What leaving out the largest value does to the answer, unless the series itself rejects it. */
  private static Optional<Warning> withLargest(Frequency frequency, double period) {
    Gauge gauge = frequency.maxima().gauge();
    try {
      return gauge
          .largestLeftOut()
          .filter(largest -> gauge.series().setAside(largest).isEmpty())
          .map(
              largest ->
                  Frequency.fit(Maxima.of(SERIES, gauge.readmitting(largest)), frequency.choice()))
          .map(
              whole ->
                  Warning.of(
                      "at-site.warning.largest-left-out",
                      Text.exact(period),
                      gauge.unit().amount(whole.at(period)),
                      gauge.unit().amount(frequency.at(period))));
    } catch (Refusal notFitted) {
      return Optional.empty();
    }
  }

  private static void offer(
      Result.Builder result, Frequency frequency, Bands bands, double period) {
    double value = frequency.at(period);

    List<DesignValue.Alternative> others =
        frequency.fitted().stream()
            .map(one -> new DesignValue.Alternative(one.name(), one.at(period)))
            .toList();
    DesignValue offered =
        Headline.designValue(frequency.maxima().gauge(), period, value, bands.adopted(period))
            .beside(others);
    result.offer(bands.approximate() ? offered.approximate() : offered);
  }

  private static void describeMethod(
      Result.Builder result, Frequency frequency, Bands bands, double headline) {
    result.method("at-site.method.fitting");
    frequency.fitted().stream()
        .map(one -> one.model().family())
        .distinct()
        .forEach(family -> result.method("model.formula." + family.id()));
    if (frequency.maxima().isRecord()) {
      result.method("at-site.method.judging");
    }
    if (!frequency.isOfOneModel()) {
      String rule = frequency.choice().named().isPresent() ? "named" : frequency.rule();
      result.method("at-site.method.adoption", Text.of("at-site.adoption." + rule));
    }
    frequency.fitted().stream()
        .flatMap(model -> bands.kind(model).stream())
        .distinct()
        .sorted()
        .forEach(kind -> BandChoice.describe(kind, result));
    if (frequency.sourcesAt(headline).size() > 1 && bands.adopted(headline).exists()) {
      result.method("at-site.method.median-band");
    }
    result.method("at-site.method.limits");
    result.cite("reference.hosking-wallis-1997", "at-site.reference.stedinger-1993");
    for (FittedModel one : frequency.fitted()) {
      switch (one.model().method()) {
        case LH1, LH2, LH3, LH4 -> result.cite("at-site.reference.wang-1997");
        case POME -> result.cite("reference.dominguez-2000");
        default -> {}
      }
    }
  }
}
