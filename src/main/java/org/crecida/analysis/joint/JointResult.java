package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.Marginals;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods;
import org.crecida.analysis.floodpairs.DesignFloods.Rival;
import org.crecida.analysis.floodpairs.DesignPair;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.PairResult;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue.Alternative;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.text.Text;

/** Puts a joint analysis into an answer, design values and sections. */
final class JointResult {
  private final ModelEvidence evidence;
  private final YearlyPairs pairs;
  private final BivariateFit fit;
  private final JointBootstrap bootstrap;
  private final DesignFloods floods;
  private final Settings settings;
  private final LeastSquaresLine regression;
  private final ObservedFloods observed;
  private final RecordTests tests;
  private final ModelComparison models;
  private final Marginals marginals;
  private final DesignPairTables tables;
  private final PairResult design;

  JointResult(
      ModelEvidence evidence,
      BivariateFit fit,
      JointBootstrap bootstrap,
      DesignFloods floods,
      Settings settings) {
    this.evidence = evidence;
    this.fit = fit;
    this.bootstrap = bootstrap;
    this.floods = floods;
    this.settings = settings;
    pairs = evidence.pairs();
    regression = DesignPair.regression(fit.sample());
    observed = new ObservedFloods(evidence, fit);
    tests = new RecordTests(evidence, FitDistances.of(fit), bootstrap);
    models = new ModelComparison(evidence, floods.longest(), ModelSettings.search(settings));
    marginals = new Marginals(evidence, fit.estimator() == Estimator.MLE);
    tables = new DesignPairTables(pairs, bootstrap, floods);
    design = new PairResult(pairs, bootstrap, floods, settings);
  }

  void addTo(Result.Builder result, Progress progress) {
    design.answer(
        result,
        Text.of(
            "bivariate.answer.fitted",
            ModelWords.form(fit.form(), pairs),
            ModelWords.estimator(fit.estimator()),
            ModelWords.association(fit.model().dependence())));
    design.offer(result, rivals(progress), this::alone);
    AutomaticGumbel.warning(pairs, fit, settings, floods.headline()).ifPresent(result::warn);
    marginals.warning(List.of(floods.headline(), floods.longest())).ifPresent(result::warn);
    Maxima.extrapolation(pairs.effectiveYears(), floods.periods()).ifPresent(result::warn);
    observed.warn(result);
    tests.warn(result);
    models.warn(result);
    bootstrap.warn(result);
    floods.warn(result);
    addDesign(result);
    addEvidence(result);
    describeMethod(result);
  }

  private List<Rival> rivals(Progress progress) {
    List<BivariateFit> fits = models.rivals(fit);
    List<Rival> rivals = new ArrayList<>();
    for (BivariateFit other : fits) {
      Progress own =
          progress.part((double) rivals.size() / fits.size(), (rivals.size() + 1.0) / fits.size());
      rivals.add(
          new Rival(
              ModelComparison.name(other.form()),
              floods.under(new ExtremeValuePairs(other.model()), own)));
    }
    return rivals;
  }

  /** One variable's own value under each form of the model, and fitted to its record alone. */
  private List<Alternative> alone(String variable, double period) {
    List<Alternative> others =
        new ArrayList<>(
            models.alternatives(
                model -> (variable.equals("x") ? model.x() : model.y()).returnLevel(period)));
    others.add(new Alternative(Text.of("joint.fitted-alone"), marginals.alone(variable, period)));
    return others;
  }

  private void addDesign(Result.Builder result) {
    design.addSections(result, List.of());
    result.section(
        Part.RESULTS,
        "joint.section.kinds",
        Paragraph.of("joint.paragraph.meanings"),
        design.kinds(bootstrap.events().stream().map(JointBootstrap.Bounded::event).toList()),
        tables.comparison(),
        Paragraph.of(
            "joint.paragraph.led-by-x", JointWords.name(pairs, "x"), JointWords.name(pairs, "y")),
        tables.events());
    result.section(Part.RESULTS, "joint.section.models", models.table(fit.estimator()));
  }

  private void addEvidence(Result.Builder result) {
    design.addRecords(result, observed.table());
    List<Block> checks = new ArrayList<>(tests.verdicts());
    checks.addAll(List.of(observed.boundsVerdict(), tests.table()));
    result.section(Part.CHECKS, "joint.section.tests", checks);

    List<Block> model = new ArrayList<>(marginals.charts(FitDistances.POSITION, floods.periods()));
    model.add(evidence.parameters());
    Text unitY = pairs.y().gauge().unit().symbol();
    model.add(
        evidence
            .dependence()
            .number(
                "joint.column.probability_correlation", one -> observed.probabilityCorrelation())
            .decimals(3)
            .number("joint.column.intercept", one -> regression.intercept())
            .in(unitY)
            .number("joint.column.slope", one -> regression.slope())
            .in(Text.of("joint.per", unitY, pairs.x().gauge().unit().symbol()))
            .build());
    model.addAll(List.of(observed.probabilityChart(), observed.boundsChart()));
    result.section(Part.CHECKS, "bivariate.section.model", model);
  }

  private void describeMethod(Result.Builder result) {
    result.method("bivariate.method.model");
    result.method("bivariate.method.dependence." + fit.model().dependence().family().id());
    result.method("bivariate.method.by." + fit.estimator().id());
    result.method("joint.method.isolines");
    if (bootstrap.refits().asked() > 0) {
      result.method("joint.method.bootstrap");
    }
    design.describe(result);
    result.method("joint.method.limits");
    result.cite(
        "reference.campos-2023", "reference.dominguez-2000", "joint.reference.yue-rasmussen-2002");
  }
}
