package org.crecida.analysis.joint;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.ObservedPairs;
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
    Text x = pairs.inSentence("x");
    Text y = pairs.inSentence("y");
    table
        .number("joint.column.t_x_given_y", one -> given(model.swapped(), one.y, one.x))
        .headed(Text.of("joint.column.t_x_given_y", x, y))
        .decimals(1)
        .hidden();
    table
        .number("joint.column.t_y_given_x", one -> given(model, one.x, one.y))
        .headed(Text.of("joint.column.t_y_given_x", x, y))
        .decimals(1)
        .hidden();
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

  Chart probabilityChart() {
    return new ObservedPairs(pairs)
        .probabilityChart(
            events.stream().mapToDouble(Event::empirical).toArray(),
            events.stream().mapToDouble(Event::fitted).toArray());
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
        ObservedPairs.probabilityAxis("joint.column.fitted"),
        ObservedPairs.probabilityAxis("joint.axis.joint-probability"),
        List.of(ObservedPairs.diagonal("joint.trace.model"), lower, upper));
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
    new ObservedPairs(pairs).warnOfRepeats(result);
    List<Integer> impossible =
        events.stream()
            .filter(one -> model.logDensity(one.x, one.y) == Double.NEGATIVE_INFINITY)
            .map(Event::year)
            .toList();
    result.warnOfYears("joint.warning.support-excludes-data", impossible);
  }
}
