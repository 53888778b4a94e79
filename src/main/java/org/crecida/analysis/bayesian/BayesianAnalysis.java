package org.crecida.analysis.bayesian;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.bayesian.BayesianSettings.ADOPT;
import static org.crecida.analysis.bayesian.BayesianSettings.CENSOR_BELOW;
import static org.crecida.analysis.bayesian.BayesianSettings.SAMPLES;
import static org.crecida.analysis.bayesian.BayesianSettings.SERIES;
import static org.crecida.analysis.bayesian.BayesianSettings.SHAPE_PRIORS;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.Headline;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Evidence;
import org.crecida.analysis.evidence.EvidenceBlocks;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Weighs each distribution's parameters by all the floods and the priors, and adopts a curve. */
@AutoService(AnalysisType.class)
public final class BayesianAnalysis implements AnalysisType {
  public static final String KEY = "bayesian";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return BayesianSettings.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return EvidenceBlocks.WEIGHTS
        .notes("model-not-fitted", "negative-quantile")
        .extrapolation(change(Threshold.SETTING))
        .decisive(change(SAMPLES), "not-converged")
        .decisive(change(SHAPE_PRIORS), "shape-at-limit", "prior-conflict", "short-record")
        .decisive(change(ADOPT), "better-distribution")
        .decisive(change(Threshold.SETTING), "flood-without-threshold")
        .decisive(Remedy.SEE_SERIES, "zero-values");
  }

  @Override
  public Result run(Inputs inputs, Settings given, Progress progress) {
    BayesianSettings settings = new BayesianSettings(given);
    double headline = settings.headline();
    Chronology chronology =
        Evidence.of(given, Evidence.Rules.PLAIN).read(inputs, SERIES, given.get(SERIES));
    CensoredRecord record = CensoredRecord.of(chronology, given.find(CENSOR_BELOW));
    given
        .find(CENSOR_BELOW)
        .ifPresent(level -> inputs.word(CENSOR_BELOW, EvidenceBlocks.amount(chronology, level)));
    BayesianFits fits = BayesianFits.of(settings, record, progress);

    Result.Builder result = new Result.Builder();
    settings.periods().forEach(period -> result.offer(designValue(fits, period)));
    inputs.give(
        new AdoptedCurve(
            fits.gauge(),
            settings.confidence(),
            settings.periods().stream()
                .map(period -> fits.adopted().at(period).band().around(period, fits.value(period)))
                .toList()));
    answer(result, fits, headline);
    BayesianWarnings.addTo(result, fits);
    show(result, fits);
    describeMethod(result);
    return result.build();
  }

  private static DesignValue designValue(BayesianFits fits, double period) {
    CurveEstimate estimate = fits.settings().estimate();
    return Headline.designValue(
            fits.gauge(), period, fits.value(period), fits.adopted().at(period).band())
        .beside(
            fits.fitted().stream()
                .filter(fit -> !fit.name().equals(fits.adopted().name()))
                .map(fit -> new DesignValue.Alternative(fit.name(), fit.at(period).by(estimate)))
                .toList());
  }

  private static void answer(Result.Builder result, BayesianFits fits, double period) {
    CurveEstimate estimate = fits.settings().estimate();
    CredibleFlood flood = fits.adopted().at(period);
    Unit unit = fits.gauge().unit();
    Headline.state(
        result, fits.gauge(), period, fits.value(period), flood.band(), fits.settings().level());
    if (!fits.adopted().converged()) {
      result.answer("bayesian.answer.not-converged");
    }
    result.answer(
        "bayesian.answer.source",
        fits.adopted().name(),
        estimate.label().inSentence(),
        Text.exact(fits.record().chronology().size()));
    if (estimate != CurveEstimate.PREDICTIVE && Double.isFinite(flood.predictive())) {
      result.answer("bayesian.answer.predictive", unit.amount(flood.predictive()));
    }
    fits.gaugedOnly()
        .filter(gauged -> Double.isFinite(gauged.at(period).width()))
        .ifPresent(
            gauged ->
                result.answer(
                    "bayesian.answer.history",
                    gauged.years(),
                    unit.amount(gauged.at(period).by(estimate)),
                    fits.settings().level(),
                    gauged.at(period).band().lower(),
                    gauged.at(period).band().upper()));
  }

  private static void show(Result.Builder result, BayesianFits fits) {
    BayesianTables tables = new BayesianTables(fits);
    BayesianCharts charts = new BayesianCharts(fits);
    PosteriorCharts posteriors = new PosteriorCharts(fits);
    EvidenceBlocks.addTo(
        result,
        fits.record().chronology(),
        fits.record().level(),
        tables.data(),
        tables.observations());
    result.section(
        Part.RESULTS, "at-site.section.design", Block.join(charts.frequency(), tables.adopted()));
    fits.gaugedOnly()
        .ifPresent(
            gauged ->
                result.section(
                    Part.RESULTS,
                    "bayesian.section.history",
                    charts.history(gauged),
                    tables.history(gauged)));
    result.section(
        Part.RESULTS,
        "bayesian.section.distributions",
        Block.join(charts.curves(), tables.fits(), tables.comparison(), tables.quantiles()));
    result.section(
        Part.CHECKS,
        "bayesian.section.low-floods",
        charts.lowFloods().note("bayesian.note.low-floods"));
    result.section(
        Part.CHECKS,
        "bayesian.section.priors",
        Block.join(posteriors.priors(), tables.likelihoodAlone()));
    result.section(
        Part.CHECKS,
        "bayesian.section.posterior",
        Block.join(List.of(tables.parameters()), posteriors.densities(), posteriors.traces()));
  }

  private static void describeMethod(Result.Builder result) {
    result.method("bayesian.method.likelihood");
    result.method("bayesian.method.distributions");
    result.method("bayesian.method.priors");
    result.method("bayesian.method.sampling");
    result.method("bayesian.method.estimates");
    result.method("bayesian.method.criteria");
    result.method("bayesian.method.limits");
    result.cite(
        "bayesian.reference.stedinger-cohn-1986",
        "bayesian.reference.kuczera-1999",
        "bayesian.reference.viglione-2013",
        "bayesian.reference.martins-2000",
        "bayesian.reference.gelman-2013",
        "evidence.reference.hirsch-stedinger-1987");
  }
}
