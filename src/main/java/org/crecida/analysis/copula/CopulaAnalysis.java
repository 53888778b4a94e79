package org.crecida.analysis.copula;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.copula.CopulaSettings.ADOPT;
import static org.crecida.analysis.copula.CopulaSettings.BOOTSTRAP_SAMPLES;
import static org.crecida.analysis.copula.CopulaSettings.COPULAS;
import static org.crecida.analysis.copula.CopulaSettings.ESTIMATOR;
import static org.crecida.analysis.copula.CopulaSettings.MARGINALS;
import static org.crecida.analysis.copula.CopulaSettings.RETURN_PERIODS;
import static org.crecida.analysis.floodpairs.PairSettings.SERIES_X;
import static org.crecida.analysis.floodpairs.PairSettings.SERIES_Y;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods;
import org.crecida.analysis.floodpairs.DesignPair;
import org.crecida.analysis.floodpairs.FloodShaping;
import org.crecida.analysis.floodpairs.PairBands;
import org.crecida.analysis.floodpairs.PairResult;
import org.crecida.analysis.floodpairs.PairSettings;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.stats.copula.CopulaFamily;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Fits each of two annual series by itself, ties them by a copula, and finds the design pairs. */
@AutoService(AnalysisType.class)
public final class CopulaAnalysis implements AnalysisType {
  public static final String KEY = "copula";

  private static final int FEWEST_YEARS = 10;

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return PairSettings.withShaping(
        SERIES_X,
        SERIES_Y,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES_X, SERIES_Y)),
        MARGINALS,
        COPULAS,
        ESTIMATOR,
        ADOPT,
        RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        PairSettings.DESIGN_EVENT,
        PairSettings.Y_VALUES,
        PairSettings.NAMED_FLOODS,
        BOOTSTRAP_SAMPLES,
        Common.SEED.unless(setup -> setup.is(BOOTSTRAP_SAMPLES, 0)));
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return FloodShaping.appliesTo(plan) ? Set.of(DesignHydrographs.class) : Set.of();
  }

  @Override
  public Weights weights() {
    return PairSettings.WEIGHTS
        .extrapolation(change(MARGINALS))
        .decisive(Remedy.SEE_SERIES, "short-record", "no-dependence", "dependence-at-limit")
        .decisive(change(ADOPT), "no-tail-dependence", "poor-fit", "better-model")
        .decisive(change(MARGINALS), "pair-at-limit")
        .decisiveAs("copula.below-record.support-excludes-data", change(MARGINALS))
        .notes("model-not-fitted", "many-ties", "wakeby-fallback");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    YearlyPairs pairs = PairSettings.records(inputs, settings);
    requirePositive(pairs.x());
    requirePositive(pairs.y());
    pairs.requireEnough(FEWEST_YEARS);
    FloodShaping shaping = FloodShaping.of(inputs, settings, pairs);
    PairSettings.checkReservoir(settings, pairs, result);
    List<Double> periods = settings.get(RETURN_PERIODS);
    DesignFloods.Lead lead = PairSettings.lead(settings, periods);

    MarginalFits marginals = MarginalFits.of(pairs, settings);
    CopulaRanking ranking = CopulaRanking.of(pairs, settings, progress.part(0, 0.7));
    Map<CopulaFamily, DesignFloods> floods = new LinkedHashMap<>();
    for (CopulaRanking.Fitted one : ranking.fitted()) {
      double share = 0.3 / ranking.fitted().size();
      Progress own = progress.part(0.7 + share * floods.size(), 0.7 + share * (floods.size() + 1));
      floods.put(
          one.family(),
          DesignFloods.of(marginals.tiedBy(one.copula()), periods, lead, shaping, own));
    }
    CopulaStudy study = new CopulaStudy(pairs, marginals, ranking, floods);
    study.adopted().give(inputs, pairs);

    new CopulaWarnings(study).addTo(result);
    describe(study, settings, result);
    return result.build();
  }

  private static void requirePositive(YearlyPairs.Side side) {
    side.byYear()
        .forEach(
            (year, value) -> {
              if (!(value > 0)) {
                throw side.setting()
                    .refuse(
                        "copula.refusal.not-positive",
                        side.gauge().cited(),
                        Text.exact(value),
                        Text.year(year),
                        Common.EXCLUDE_YEARS.label(),
                        Refusal.key(Common.EXCLUDE_YEARS.key()));
              }
            });
  }

  private static void describe(CopulaStudy study, Settings settings, Result.Builder result) {
    YearlyPairs pairs = study.pairs();
    MarginalFits marginals = study.marginals();
    DesignFloods floods = study.adopted();
    CopulaTables tables = new CopulaTables(study);
    CopulaCharts charts = new CopulaCharts(study);
    RankTests tests = RankTests.of(pairs, study.ranking().sampleTau());
    List<DesignPair> events = DesignPair.all(floods.model(), Optional.empty(), floods.periods());
    PairResult design = new PairResult(pairs, PairBands.NONE, floods, settings);

    design.answer(result, study.source());

    design.offer(result, study.rivals(), marginals::alternatives);
    tests.warn(result);
    design.addSections(result, study.rivals());
    result.section(
        Part.RESULTS,
        "copula.section.choice",
        tables.choices(),
        charts.tails(),
        tables.copulas(),
        tables.dependence(),
        tables.comparison());
    result.section(
        Part.RESULTS,
        "joint.section.kinds",
        Paragraph.of("joint.paragraph.meanings"),
        design.kinds(events),
        tables.designEvents(events),
        tables.kendallLevels());
    design.addRecords(result, tables.events());
    result.section(
        Part.CHECKS,
        "joint.section.tests",
        Block.join(tests.verdicts(), List.of(tests.table(), charts.ranks())));
    result.section(
        Part.CHECKS,
        "copula.section.marginals",
        Block.join(
            charts.marginals(),
            List.of(marginals.parameters(), marginals.candidates(floods.headline()))));
    result.section(
        Part.CHECKS,
        "copula.section.fit",
        Block.join(charts.clouds(settings.get(Common.SEED)), List.of(charts.probabilities())));

    result.method("copula.method.model");
    result.method("copula.method.family." + study.ranking().adopted().family().id());
    result.method("copula.method.by." + settings.get(ESTIMATOR));
    if (settings.get(BOOTSTRAP_SAMPLES) > 0) {
      result.method("copula.method.test");
    }
    result.method("copula.method.isolines");
    design.describe(result);
    result.method("copula.method.limits");
    result.cite(
        "copula.reference.genest-favre-2007",
        "copula.reference.caperaa-1997",
        "copula.reference.salvadori-2004",
        "reference.campos-2023");
  }
}
