package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.joint.DesignFloods.Line;
import org.crecida.analysis.joint.JointBootstrap.Bounded;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Table;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** Puts a joint analysis into words, design values and sections. */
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
  private final DesignTables tables;
  private final IsolineCharts isolines;

  JointResult(
      ModelEvidence evidence,
      BivariateFit fit,
      JointBootstrap bootstrap,
      DesignFloods floods,
      List<Double> yValues) {
    this.evidence = evidence;
    this.fit = fit;
    this.bootstrap = bootstrap;
    this.floods = floods;
    this.yValues = yValues;
    pairs = evidence.pairs();
    regression = DesignEvent.regression(fit);
    observed = new ObservedFloods(evidence, fit);
    tests = new RecordTests(evidence, FitDistances.of(fit), bootstrap);
    models = new ModelComparison(evidence, floods.longest());
    tables = new DesignTables(evidence, bootstrap, floods);
    isolines = new IsolineCharts(evidence, regression, bootstrap, floods);
  }

  void addTo(Result.Builder result) {
    answer(result);
    floods.lines().forEach(line -> offer(result, line));
    floods.periods().forEach(period -> offerMarginals(result, period));
    observed.warn(result);
    tests.warn(result);
    models.warn(result);
    bootstrap.warn(result);
    floods.warn(result);
    addDesign(result);
    addEvidence(result);
    describeMethod(result);
  }

  private void answer(Result.Builder result) {
    Text period = Text.exact(floods.headline());
    Flood flood = floods.line(JointEvent.AND, floods.headline()).adopted();
    Bounded bands = bootstrap.event(JointEvent.AND.id(), floods.headline());
    Text pair = JointWords.pair(pairs, flood.x(), flood.y());
    if (flood.routed()) {
      result.answer(
          "joint.answer.governing",
          period,
          pair,
          floods.level(flood.maxElevation()),
          floods.shaping().flow().amount(flood.maxOutflow()));
    } else {
      result.answer(
          floods.shaping().applies() ? "joint.answer.flood" : "joint.answer.pair", period, pair);
    }
    result.answer("joint.answer.meaning", period);
    if (flood.routed()) {
      result.answer("joint.answer.level");
    } else if (bands.x().exists()) {
      result.answer(
          "joint.answer.bands", bootstrap.level(), range(bands.x(), "x"), range(bands.y(), "y"));
    }
    result.answer(
        "bivariate.answer.fitted",
        ModelWords.form(fit.form()),
        ModelWords.estimator(fit.estimator()),
        ModelWords.association(fit.model().dependence()));
  }

  private Text range(Band band, String variable) {
    return Text.of(
        "result.range", band.lower(), pairs.side(variable).gauge().unit().amount(band.upper()));
  }

  /** The bands belong to the most likely pair, so a governing one has none. */
  private void offer(Result.Builder result, Line line) {
    Bounded bands = bootstrap.event(line.kind().id(), line.returnPeriod());
    boolean routed = line.adopted().routed();
    for (String variable : YearlyPairs.VARIABLES) {
      boolean x = variable.equals("x");
      Band band = routed ? Band.NONE : x ? bands.x() : bands.y();
      result.offer(
          value(line, variable, pairs.label(variable), unit(variable), x ? Flood::x : Flood::y)
              .between(band.lower(), band.upper()));
    }
    if (routed) {
      Text level = Text.of("joint.column.max_elevation");
      Text outflow = Text.of("joint.column.max_outflow");
      Text length = floods.shaping().elevationUnit();
      result.offer(value(line, "level", level, length, Flood::maxElevation).withDecimals(2));
      result.offer(value(line, "outflow", outflow, unit("x"), Flood::maxOutflow));
    }
  }

  /** A quantity of an isoline's design flood, beside the same for the other kinds of event. */
  private DesignValue value(
      Line line, String key, Text name, Text unit, ToDoubleFunction<Flood> quantity) {
    String kind = line.kind().id();
    List<DesignValue.Alternative> others =
        floods.lines().stream()
            .filter(one -> one.returnPeriod() == line.returnPeriod() && one.kind() != line.kind())
            .map(
                one ->
                    new DesignValue.Alternative(
                        JointWords.method(one.kind().id()), quantity.applyAsDouble(one.adopted())))
            .toList();
    double value = quantity.applyAsDouble(line.adopted());
    return DesignValue.of(kind + "-" + key, label(name, kind), line.returnPeriod(), value, unit)
        .beside(others);
  }

  private Text unit(String variable) {
    return pairs.side(variable).gauge().unit().symbol();
  }

  private void offerMarginals(Result.Builder result, double period) {
    Bounded alone = bootstrap.event(DesignEvent.UNIVARIATE, period);
    result.offer(
        marginal("x", period, alone.event().x(), alone.x())
            .beside(models.alternatives(model -> model.x().returnLevel(period))));
    result.offer(
        marginal("y", period, alone.event().y(), alone.y())
            .beside(models.alternatives(model -> model.y().returnLevel(period))));
  }

  private DesignValue marginal(String variable, double period, double value, Band band) {
    String method = DesignEvent.UNIVARIATE;
    Text label = label(pairs.label(variable), method);
    return DesignValue.of(method + "-" + variable, label, period, value, unit(variable))
        .between(band.lower(), band.upper())
        .about(pairs.side(variable).gauge().reference());
  }

  private static Text label(Text quantity, String method) {
    return Text.of("joint.design-value." + method, quantity);
  }

  private void addDesign(Result.Builder result) {
    List<Block> design = new ArrayList<>(isolines.byKind());
    design.add(tables.summary());
    if (!yValues.isEmpty()) {
      design.add(tables.isolinePoints(yValues));
    }
    design.addAll(List.of(tables.designFloods(), tables.criticalPairs(), tables.isolines()));
    result.section(Part.RESULTS, "joint.section.design", design);
    addHydrographs(result);
    result.section(
        Part.RESULTS,
        "joint.section.kinds",
        Paragraph.of("joint.paragraph.meanings"),
        isolines.kinds(),
        tables.comparison(),
        Paragraph.of("joint.paragraph.led-by-x"),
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
    List<Block> blocks = new ArrayList<>(charts.hydrographs());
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

    List<Block> model =
        new ArrayList<>(evidence.marginalCharts(FitDistances.POSITION, floods.periods()));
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
    if (bootstrap.asked() > 0) {
      result.method("joint.method.bootstrap");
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
