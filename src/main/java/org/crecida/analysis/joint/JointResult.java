package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.Marginals;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Table;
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
  private final List<Double> yValues;
  private final LeastSquaresLine regression;
  private final ObservedFloods observed;
  private final RecordTests tests;
  private final ModelComparison models;
  private final Marginals marginals;
  private final DesignTables tables;
  private final IsolineCharts isolines;
  private final NamedPairs named;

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
    yValues = settings.get(JointAnalysis.Y_VALUES);
    pairs = evidence.pairs();
    regression = DesignEvent.regression(fit);
    observed = new ObservedFloods(evidence, fit);
    tests = new RecordTests(evidence, FitDistances.of(fit), bootstrap);
    models = new ModelComparison(evidence, floods.longest(), ModelSettings.search(settings));
    marginals = new Marginals(evidence, fit.estimator() == Estimator.MLE);
    tables = new DesignTables(evidence, bootstrap, floods);
    named =
        new NamedPairs(
            NamedFlood.listed(settings, JointAnalysis.NAMED_FLOODS), pairs, fit.model(), bootstrap);
    isolines = new IsolineCharts(evidence, regression, bootstrap, floods, named.points());
  }

  void addTo(Result.Builder result, Progress progress) {
    new JointAnswer(pairs, fit, bootstrap, floods).addTo(result);
    named.answer(result, floods.lead().kind());
    new JointValues(pairs, bootstrap, floods, models, marginals)
        .offer(result, models.rivals(fit), progress);
    marginals.warning(List.of(floods.headline(), floods.longest())).ifPresent(result::warn);
    Maxima.extrapolation(pairs.years().size(), floods.periods()).ifPresent(result::warn);
    observed.warn(result);
    tests.warn(result);
    models.warn(result);
    bootstrap.warn(result);
    floods.warn(result);
    addDesign(result);
    addEvidence(result);
    describeMethod(result);
  }

  private void addDesign(Result.Builder result) {
    List<Block> design = new ArrayList<>(isolines.byKind());
    design.add(tables.summary());
    if (!yValues.isEmpty()) {
      design.add(tables.isolinePoints(yValues));
    }
    design.addAll(List.of(tables.designFloods(), tables.criticalPairs(), tables.isolines()));
    result.section(Part.RESULTS, "joint.section.design", design);
    named.addSection(result, floods.lead().kind());
    addHydrographs(result);
    result.section(
        Part.RESULTS,
        "joint.section.kinds",
        Paragraph.of("joint.paragraph.meanings"),
        isolines.kinds(),
        tables.comparison(),
        Paragraph.of(
            "joint.paragraph.led-by-x", JointWords.name(pairs, "x"), JointWords.name(pairs, "y")),
        tables.events());
    result.section(Part.RESULTS, "joint.section.models", models.table());
  }

  private void addHydrographs(Result.Builder result) {
    Table hydrographs = tables.hydrographs();
    if (hydrographs.rows().isEmpty()) {
      return;
    }
    FloodCharts charts = new FloodCharts(pairs, floods);
    boolean routed = floods.shaping().reservoir().isPresent();
    List<Block> blocks = new ArrayList<>();
    PeakKind peaks = PeakKind.of(pairs.x().gauge().values());
    boolean known = peaks != PeakKind.INSTANTANEOUS || pairs.x().gauge().producer() != null;
    String kind = "joint.peaks-are." + Text.keyOf(peaks);
    for (Chart chart : charts.hydrographs()) {
      blocks.add(known ? chart.note(kind) : chart);
    }
    if (known) {
      result.answer(kind);
    }
    if (routed) {
      blocks.addAll(charts.levels());
      blocks.addAll(charts.routings());
    }
    blocks.add(hydrographs);
    result.section(
        Part.RESULTS, routed ? "joint.section.routing" : "joint.section.hydrographs", blocks);
  }

  private void addEvidence(Result.Builder result) {
    List<Block> data =
        new ArrayList<>(List.of(observed.timeChart(), isolines.pairs(), observed.table()));
    floods.shaping().reservoir().map(tables::reservoir).ifPresent(data::add);
    result.section(Part.DATA, "joint.section.data", data);

    List<Block> checks = new ArrayList<>(tests.verdicts());
    checks.addAll(List.of(observed.boundsVerdict(), tests.table()));
    result.section(Part.CHECKS, "joint.section.tests", checks);

    List<Block> model = new ArrayList<>(marginals.charts(FitDistances.POSITION, floods.periods()));
    model.add(evidence.parameters());
    model.add(
        evidence
            .dependence()
            .number(
                "joint.column.probability_correlation", one -> observed.probabilityCorrelation())
            .number("joint.column.intercept", one -> regression.intercept())
            .number("joint.column.slope", one -> regression.slope())
            .build());
    model.addAll(List.of(observed.probabilityChart(), observed.boundsChart()));
    result.section(Part.CHECKS, "bivariate.section.model", model);
  }

  private void describeMethod(Result.Builder result) {
    result.method("bivariate.method.model");
    result.method("bivariate.method.by." + fit.estimator().id());
    result.method("joint.method.isolines");
    if (bootstrap.refits().asked() > 0) {
      result.method("joint.method.bootstrap");
    }
    if (!named.floods().isEmpty()) {
      result.method("joint.method.named");
    }
    if (floods.shaping().applies()) {
      result.method("joint.method.hydrographs");
    }
    if (floods.shaping().reservoir().isPresent()) {
      result.method("joint.method.routing");
    }
    result.method("joint.method.limits");
    result.cite(
        "reference.campos-2023", "reference.dominguez-2000", "joint.reference.yue-rasmussen-2002");
  }
}
