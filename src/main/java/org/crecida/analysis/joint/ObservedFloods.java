package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.stats.Descriptive;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** The floods of the common years, with the probabilities and return periods of each. */
final class ObservedFloods {
  private static final double ROUNDING = 1e-12;

  private final YearlyPairs pairs;
  private final BivariateModel model;
  private final List<Event> events;

  private record Event(
      int year, double x, double y, double fx, double fy, double fitted, double empirical) {

    /** A joint probability lies between those of independence and of complete dependence. */
    boolean withinBounds() {
      return fx * fy <= fitted + ROUNDING && fitted <= Math.min(fx, fy) + ROUNDING;
    }

    Point at(double abscissa, double ordinate) {
      return Point.of(abscissa, ordinate).named(Text.literal(String.valueOf(year)));
    }
  }

  ObservedFloods(ModelEvidence evidence, BivariateFit fit) {
    pairs = evidence.pairs();
    model = fit.model();
    List<Integer> years = pairs.years();
    double[] x = fit.sample().x();
    double[] y = fit.sample().y();
    double[] fitted = FitDistances.fitted(fit);
    double[] empirical = FitDistances.empirical(fit.sample());
    events =
        IntStream.range(0, x.length)
            .mapToObj(
                i ->
                    new Event(
                        years.get(i),
                        x[i],
                        y[i],
                        model.x().cdf(x[i]),
                        model.y().cdf(y[i]),
                        fitted[i],
                        empirical[i]))
            .toList();
  }

  /** Pearson's r of the fitted and the empirical joint probabilities. */
  double probabilityCorrelation() {
    return Descriptive.correlation(
        events.stream().mapToDouble(Event::fitted).toArray(),
        events.stream().mapToDouble(Event::empirical).toArray());
  }

  Table table() {
    var table =
        Table.of("joint.table.events", events)
            .year("column.year", Event::year)
            .exact("bivariate.column.x", Event::x)
            .headed(pairs.heading("x"))
            .exact("bivariate.column.y", Event::y)
            .headed(pairs.heading("y"));
    table.number("joint.column.fx", Event::fx).hidden();
    table.number("joint.column.fy", Event::fy).hidden();
    table.number("joint.column.product", one -> one.fx * one.fy).hidden();
    table.number("joint.column.fitted", Event::fitted).decimals(4);
    table.number("joint.column.empirical", Event::empirical).decimals(4);
    table.number("joint.column.difference", one -> one.empirical - one.fitted).hidden();
    table.flag("joint.column.within_bounds", Event::withinBounds).hidden();
    table.number("joint.column.t_and", period(JointEvent.AND)).decimals(1);
    table.number("joint.column.t_or", period(JointEvent.OR)).decimals(1);
    table.number("joint.column.t_kendall", period(JointEvent.KENDALL)).decimals(1);
    table.number("joint.column.t_x_given_y", one -> given(model.swapped(), one.y, one.x)).hidden();
    table.number("joint.column.t_y_given_x", one -> given(model, one.x, one.y)).hidden();
    return table.note("joint.note.events").prominence(Table.Prominence.DETAIL).build();
  }

  private Function<Event, Double> period(JointEvent kind) {
    return one -> finitePeriod(model.probability(kind, one.x, one.y));
  }

  private static double given(BivariateModel model, double x, double y) {
    return Double.isFinite(model.x().reducedVariate(x))
            && model.y().reducedVariate(y) < Double.POSITIVE_INFINITY
        ? finitePeriod(model.conditionalExceedance(y, x))
        : Double.NaN;
  }

  /** A value beyond a marginal's upper bound is impossible, and has no return period. */
  private static double finitePeriod(double probability) {
    return probability > 1e-120 ? 1 / probability : Double.NaN;
  }

  /** Both records against time, gaps left open. */
  Chart timeChart() {
    return Chart.of(
            "joint.chart.records",
            Axis.years(),
            Axis.linear(pairs.heading("x")),
            List.of(
                inTime("x", Trace.ACCENT),
                inTime("y", 0).onSecondAxis(),
                leftOut("x", Trace.ACCENT),
                leftOut("y", 0).onSecondAxis()))
        .withSecondAxis(Axis.linear(pairs.heading("y")));
  }

  private Trace leftOut(String variable, int colour) {
    Trace marks = Screening.leftOut(pairs.side(variable).gauge());
    return Trace.of(
        Text.of("engine.case", marks.label(), JointWords.name(pairs, variable)),
        marks.mark(),
        colour,
        marks.points());
  }

  private Trace inTime(String variable, int colour) {
    List<Point> points = new ArrayList<>();
    pairs
        .side(variable)
        .byYear()
        .forEach(
            (year, value) -> {
              if (!points.isEmpty() && points.get(points.size() - 1).x() < year - 1) {
                points.add(Point.of(year - 1, Double.NaN));
              }
              points.add(Point.of(year, value));
            });
    return Trace.of(pairs.label(variable), Trace.Mark.LINE_AND_POINTS, colour, points);
  }

  Chart probabilityChart() {
    Trace floods =
        Trace.of(
            Text.of("model.trace.observations"),
            Trace.Mark.POINTS,
            Trace.INK,
            events,
            one -> one.at(one.empirical, one.fitted));
    return Chart.of(
            "joint.chart.probabilities",
            probabilityAxis("joint.column.empirical"),
            probabilityAxis("joint.column.fitted"),
            List.of(diagonal("result.equal-line"), floods))
        .note("joint.note.probabilities", Text.fixed(probabilityCorrelation(), 3));
  }

  Chart boundsChart() {
    Trace lower =
        Trace.of(
            Text.of("joint.trace.independent"),
            Trace.Mark.HOLLOW_POINTS,
            1,
            events,
            one -> one.at(one.fitted, one.fx * one.fy));
    Trace upper =
        Trace.of(
            Text.of("joint.trace.dependent"),
            Trace.Mark.POINTS,
            2,
            events,
            one -> one.at(one.fitted, Math.min(one.fx, one.fy)));
    return Chart.of(
        "joint.chart.bounds",
        probabilityAxis("joint.column.fitted"),
        probabilityAxis("joint.axis.joint-probability"),
        List.of(diagonal("joint.trace.model"), lower, upper));
  }

  Paragraph boundsVerdict() {
    List<Integer> outside =
        events.stream().filter(one -> !one.withinBounds()).map(Event::year).toList();
    Text words =
        outside.isEmpty()
            ? Text.of("joint.passed.bounds", events.size())
            : Text.of("joint.failed.bounds", Text.years(outside));
    return Paragraph.verdict("bounds-verdict", outside.isEmpty(), words);
  }

  void warn(Result.Builder result) {
    Map<List<Double>, List<Integer>> yearsByPair = new LinkedHashMap<>();
    for (Event one : events) {
      yearsByPair.computeIfAbsent(List.of(one.x, one.y), pair -> new ArrayList<>()).add(one.year);
    }
    List<Text> repeats =
        yearsByPair.values().stream()
            .filter(years -> years.size() > 1)
            .map(years -> Text.join(" = ", years))
            .toList();
    if (!repeats.isEmpty()) {
      result.warn("joint.warning.repeated-pair", Text.join("; ", repeats));
    }
    List<Integer> impossible =
        events.stream()
            .filter(one -> model.logDensity(one.x, one.y) == Double.NEGATIVE_INFINITY)
            .map(Event::year)
            .toList();
    if (!impossible.isEmpty()) {
      result.warn("joint.warning.support-excludes-data", Text.years(impossible));
    }
  }

  private static Axis probabilityAxis(String label) {
    return Axis.linear(Text.of(label)).from(0).to(1);
  }

  private static Trace diagonal(String label) {
    return Trace.of(
        Text.of(label), Trace.Mark.DASHED, Trace.MUTED, List.of(Point.of(0, 0), Point.of(1, 1)));
  }
}
