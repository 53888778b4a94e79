package org.crecida.analysis.boundedgev;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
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
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.analysis.atsite.Headline;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.atsite.RecordEvidence;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.rarity.FloodsOnCurve;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.screening.ScreeningAnalysis;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.stats.Ensemble;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Model;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Keeps a GEV up to a joining return period, and bends it from there towards an upper limit. */
@AutoService(AnalysisType.class)
public final class BoundedGevAnalysis implements AnalysisType {
  public static final String KEY = "bounded-gev";

  static final Setting<Double> LOCATION =
      Setting.required("column.location", Decimal.ANY).about(Scope.ANY_DATA.inTheirUnits());
  static final Setting<Double> SCALE =
      Setting.required("column.scale", Decimal.POSITIVE).about(Scope.ANY_DATA.inTheirUnits());
  static final Setting<Double> SHAPE = Setting.required("column.shape", Decimal.ANY);

  public static final Setting<String> SERIES =
      Setting.required("bounded-gev.setting.series", Reference.series(Step.ANNUAL));
  public static final Setting<String> REGION =
      Setting.optional(
              "bounded-gev.setting.region",
              Reference.region((setup, station) -> setup.series(SERIES).map(Series::id)))
          .about(Scope.ANY_DATA);
  public static final Setting<List<String>> EXCLUDE =
      Setting.of("bounded-gev.setting.exclude", ListOf.sorted(Reference.STATION), List.of())
          .about(Scope.members(REGION));
  public static final Setting<Double> NATIONAL_LOWRY =
      Setting.of("bounded-gev.setting.national_lowry", Decimal.POSITIVE.upTo(1e9), 7200.0);
  public static final Setting<Double> UPPER_LIMIT =
      Setting.optional("bounded-gev.setting.upper_limit", Decimal.POSITIVE)
          .about(Scope.record(SERIES));
  public static final Setting<String> MODEL =
      Setting.of(
          "bounded-gev.setting.model",
          new OneOf(
              Arrays.stream(Model.values())
                  .filter(model -> model.family() == Family.GEV)
                  .map(Model::id)
                  .toList(),
              ModelNames::ofId),
          "gev-lmom");
  public static final Setting<Settings> PARAMETERS =
      Setting.optional("bounded-gev.setting.parameters", Group.of(LOCATION, SCALE, SHAPE))
          .about(Scope.record(SERIES));
  public static final Setting<Double> JOIN_RETURN_PERIOD =
      Setting.of("bounded-gev.setting.join_return_period", Common.RETURN_PERIOD, 500.0);
  public static final Setting<Integer> SEQUENCES =
      Setting.of("bounded-gev.setting.sequences", new Whole(0, 100_000), 0);

  public static final Setting<Integer> ADOPTED_SEQUENCE =
      Setting.optional("bounded-gev.setting.adopted_sequence", new Whole(1, 100_000))
          .about(Scope.record(SERIES));
  public static final Setting<List<Settings>> NAMED_FLOODS =
      NamedFlood.setting(List.of(NamedFlood.VALUE), SERIES);

  private static final MethodChange SEQUENCE_ADOPTED =
      MethodChange.addition("bounded-gev.change.adopted-sequence").adding(ADOPTED_SEQUENCE);
  private static final MethodChange STATIONS_LEFT_OUT =
      MethodChange.addition("bounded-gev.change.exclude").adding(EXCLUDE);

  /** The method is meant for rare floods, so its answer is that nearest to 1,000 years. */
  private static final double USUAL_PERIOD = 1000;

  /** A bound of the band this near to the limit is set by it. */
  private static final double AT_LIMIT = 0.999;

  /** The upper curve's shape at which the paper's search ends. */
  private static final double SHARP_BEND = 0.5;

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    Predicate<Setup> limitGiven = setup -> setup.has(UPPER_LIMIT);
    Predicate<Setup> curveGiven = setup -> setup.has(PARAMETERS);
    Predicate<Setup> nothingDrawn =
        curveGiven
            .or(setup -> setup.is(Common.BOOTSTRAP_SAMPLES, 0))
            .and(setup -> setup.is(SEQUENCES, 0) && !setup.has(ADOPTED_SEQUENCE));
    return List.of(
        SERIES,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES)).unless(setup -> setup.isSummary(SERIES)),
        REGION.unless(limitGiven),
        EXCLUDE.when(setup -> setup.has(REGION)).unless(limitGiven),
        NATIONAL_LOWRY.unless(limitGiven),
        UPPER_LIMIT,
        MODEL.unless(curveGiven),
        PARAMETERS,
        JOIN_RETURN_PERIOD,
        Common.RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        NAMED_FLOODS,
        SEQUENCES,
        ADOPTED_SEQUENCE,
        Common.CONFIDENCE.unless(nothingDrawn),
        Common.BOOTSTRAP_SAMPLES.unless(curveGiven),
        BandChoice.BAND.unless(curveGiven.or(setup -> setup.is(Common.BOOTSTRAP_SAMPLES, 0))),
        Common.SEED.unless(nothingDrawn));
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(Plausibility.CHECKS, BandChoice.CALIBRATED_BAND, STATIONS_LEFT_OUT),
        List.of(NamedFlood.ADDED, SEQUENCE_ADOPTED));
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return ScreeningAnalysis.WEIGHTS
        .and(AtSiteAnalysis.FIT_WEIGHTS)
        .extrapolation(Remedy.start("regional"))
        .decisive(Remedy.start("regional"), "short-record")
        .decisive(Remedy.SEE_SERIES, "zero-values")
        .decisive(change(BandChoice.BAND), "band-not-calibrated")
        .decisive(change(MODEL), "already-bounded")
        .decisive(change(UPPER_LIMIT), "limit-close")
        .decisive(change(Common.BOOTSTRAP_SAMPLES), "few-samples");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    if (settings.find(PARAMETERS).isEmpty()) {
      Plausibility.ofBand(settings, Common.BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    }
    Gauge gauge = inputs.series(SERIES, settings.get(SERIES), settings.get(Common.EXCLUDE_YEARS));
    Maxima maxima = Maxima.of(SERIES, gauge);
    UpperLimit limit = UpperLimit.of(inputs, settings, maxima);
    LowerCurve source = LowerCurve.of(maxima, settings);
    List<Double> periods = settings.get(Common.RETURN_PERIODS);
    List<NamedFlood> asked = NamedFlood.listed(settings, NAMED_FLOODS);
    Optional<Integer> adopted = settings.find(ADOPTED_SEQUENCE);
    BoundedCurve own =
        new BoundedCurve(
            source.gev(), maxima.zeroShare(), settings.get(JOIN_RETURN_PERIOD), limit.value());
    if (adopted.isEmpty()) {
      requireJoinable(own, gauge.unit());
    }
    double headline = Common.headline(settings, periods, USUAL_PERIOD);
    Replicates draws =
        new Replicates(
            Math.max(settings.get(SEQUENCES), adopted.orElse(0)), settings.get(Common.SEED));
    List<Sequence> sequences = sequences(own, draws, progress.part(0, 0.5));
    LowerCurve lower =
        adopted.map(number -> source.replacedBy(sequences.get(number - 1))).orElse(source);
    adopted.ifPresent(
        number -> {
          inputs.word(SEQUENCES, Text.exact(sequences.size()));
          inputs.word(
              MODEL,
              Text.of(
                  "bounded-gev.drawn-from",
                  ModelNames.ofId(settings.get(MODEL)),
                  ModelNames.of(sequences.get(number - 1).model())));
        });
    BoundedCurve curve = own.with(new FrequencyCurve(lower.gev(), maxima.zeroShare()));
    requireJoinable(curve, gauge.unit());

    LowerBand band = LowerBand.simulate(source, settings, progress.part(0.5, 1));
    Ensemble<FrequencyCurve> synthetic =
        new Ensemble<>(
            sequences.size(),
            sequences.stream()
                .map(one -> new FrequencyCurve(one.fit(), maxima.zeroShare()))
                .toList());
    double confidence = settings.get(Common.CONFIDENCE);
    JoinedCurves refits =
        new JoinedCurves(
            curve, band.curves(), confidence, band.calibrated() || adopted.isPresent(), progress);
    FloodsOnCurve named =
        new FloodsOnCurve(
            asked,
            curve::at,
            refits.quantiles(FloodsOnCurve.knots(asked, periods)),
            gauge.unit(),
            DesignValue.level(confidence, band.approximate()));
    CurveBlocks blocks =
        new CurveBlocks(
            maxima,
            curve,
            refits,
            band.approximate(),
            new JoinedCurves(curve, synthetic, confidence, false, progress),
            periods,
            headline,
            named);

    inputs.give(new AdoptedCurve(gauge, confidence, refits.quantiles(periods)));

    OtherModels others = new OtherModels(maxima, curve.unbounded());
    answer(result, blocks, others);
    adopted.ifPresent(
        number ->
            result.answer(
                "bounded-gev.answer.sequence", number, gauge.unit().amount(own.at(headline))));
    RecordEvidence.addTo(result, maxima, PlottingPosition.CUNNANE, periods);
    lower.warnings(periods).forEach(result::warn);
    band.warnings().forEach(result::warn);
    result.section(Part.RESULTS, "bounded-gev.section.curve", blocks.ofCurve(band.failed()));
    named.addTo(result, ProbabilityPaper.observations(maxima.plotted(PlottingPosition.CUNNANE)));
    result.section(Part.RESULTS, "bounded-gev.section.limit", limit.evidence());
    result.section(
        Part.RESULTS, "bounded-gev.section.sequences", blocks.ofSequences(sequences, adopted));
    result.section(Part.CHECKS, "bounded-gev.section.lower", others.blocks());
    describeMethod(result, settings, band);
    named.describe(result);
    return result.build();
  }

  private static void requireJoinable(BoundedCurve curve, Unit unit) {
    Text period = Text.exact(curve.joinPeriod());
    if (curve.unbounded().exceedance(curve.joinPeriod()) >= 1) {
      throw JOIN_RETURN_PERIOD.refuse(
          "bounded-gev.refusal.dry-join", period, 1 / (1 - curve.zeroShare()));
    }
    if (!(curve.joinValue() < curve.limit())) {
      double reached = 1 / (curve.lower().exceedance(curve.limit()) * (1 - curve.zeroShare()));
      throw JOIN_RETURN_PERIOD.refuse(
          "bounded-gev.refusal.join-above-limit",
          period,
          unit.amount(curve.joinValue()),
          unit.amount(curve.limit()),
          Math.floor(reached));
    }
  }

  private static List<Sequence> sequences(
      BoundedCurve curve, Replicates replicates, Progress progress) {
    return replicates
        .branch("sequences")
        .map(random -> Sequence.draw(curve.lower(), random), progress)
        .stream()
        .map(
            drawn ->
                drawn.orElseThrow(
                    () -> SEQUENCES.refuse("bounded-gev.refusal.sequence", curve.lower().shape())))
        .toList();
  }

  private static void answer(Result.Builder result, CurveBlocks blocks, OtherModels others) {
    Gauge gauge = blocks.maxima().gauge();
    BoundedCurve curve = blocks.curve();
    double headline = blocks.headline();
    Headline.state(
        result,
        gauge,
        headline,
        curve.at(headline),
        blocks.refits().band(headline),
        blocks.level());
    Text limit = gauge.unit().amount(curve.limit());
    if (!curve.joined()) {
      Text bound = gauge.unit().amount(curve.lower().upperBound());
      result.answer("bounded-gev.answer.not-joined", limit);
      result.warn("bounded-gev.warning.already-bounded", bound, limit);
    } else {
      result.answer("bounded-gev.answer.joined", Text.exact(curve.joinPeriod()), limit);
      if (headline > curve.joinPeriod()) {
        result.answer(
            "bounded-gev.answer.unbounded",
            gauge.unit().amount(curve.unbounded().at(headline)),
            Text.exact(headline));
      }
      if (curve.upperShape() > SHARP_BEND) {
        result.warn("bounded-gev.warning.limit-close", curve.upperShape());
      }
    }
    if (blocks.refits().band(headline).upper() >= AT_LIMIT * curve.limit()) {
      result.answer("bounded-gev.answer.band-at-limit");
    } else if (blocks.refits().holding() && !blocks.approximate()) {
      Headline.explainWidth(
          result, blocks.maxima(), curve.at(headline), blocks.refits().band(headline));
    }
    for (double period : blocks.periods()) {

      DesignValue offered =
          Headline.designValue(gauge, period, curve.at(period), blocks.refits().band(period))
              .beside(others.alternatives(period))
              .asHeadline(period == headline);
      result.offer(blocks.approximate() ? offered.approximate() : offered);
    }
  }

  private static void describeMethod(Result.Builder result, Settings settings, LowerBand band) {
    result.method("bounded-gev.method.join");
    if (settings.find(UPPER_LIMIT).isEmpty()) {
      result.method("bounded-gev.method.envelopes");
    }
    boolean adopted = settings.find(ADOPTED_SEQUENCE).isPresent();
    boolean drawn = adopted || settings.get(SEQUENCES) > 0;
    if (drawn) {
      result.method("bounded-gev.method.sequences");
    }
    band.describe(result);
    if (adopted && band.curves().usable()) {
      result.method("bounded-gev.method.sequence-band");
    }
    result.method("bounded-gev.method.limits");
    result.cite(
        "reference.campos-2022",
        "bounded-gev.reference.guse-2010",
        "reference.hosking-wallis-1997");
    if (drawn || settings.get(MODEL).contains("-lh")) {
      result.cite("at-site.reference.wang-1997");
    }
  }
}
