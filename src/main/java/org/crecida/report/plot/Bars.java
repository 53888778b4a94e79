package org.crecida.report.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;

/** The width, place and direction of bars. */
final class Bars {
  private static final double FILLED = 0.8;

  /** About as many letters as fit side by side under a chart. */
  private static final int LETTERS_ACROSS = 90;

  private static final int LONG_NAME = 16;
  private static final int MOST_ROWS = 45;

  private Bars() {}

  static boolean are(Trace trace) {
    return trace.mark() == Trace.Mark.BARS || trace.mark() == Trace.Mark.HATCHED_BARS;
  }

  /** Long names are read more easily beside flat bars than slanted under upright ones. */
  static Chart laidFlatIfCrowded(Chart chart, Locale locale) {
    List<Text> names = chart.x().categories();
    int longest = names.stream().mapToInt(name -> name.in(locale).length()).max().orElse(0);
    boolean crowded =
        longest > LONG_NAME && longest * names.size() > LETTERS_ACROSS && names.size() <= MOST_ROWS;
    if (!crowded
        || chart.y2() != null
        || !chart.traces().stream().allMatch(Bars::canTurn)
        || chart.y().scale() == Axis.Scale.CATEGORY) {
      return chart;
    }
    List<Trace> traces = chart.traces().stream().map(Bars::turned).toList();
    return new Chart(
        chart.key(),
        chart.title(),
        chart.note(),
        chart.y(),
        chart.x().flipped(),
        null,
        traces,
        false,
        chart.variant(),
        chart.printed());
  }

  static Layer.Bar shapeOf(Trace trace, Chart chart, Axis y) {
    boolean flat = y.scale() == Axis.Scale.CATEGORY && chart.x().scale() != Axis.Scale.CATEGORY;
    Axis.Scale along = flat ? y.scale() : chart.x().scale();
    Double base = Positions.hasZero(flat ? chart.x().scale() : y.scale()) ? 0.0 : null;
    List<Trace> all = chart.traces().stream().filter(Bars::are).toList();
    if (along != Axis.Scale.CATEGORY) {
      double half = FILLED * leastStep(all, along) / 2;
      return new Layer.Bar(-half, half, base, false);
    }
    List<Integer> lanes = lanes(all, flat);
    double width = FILLED / (Collections.max(lanes) + 1);
    double from = -FILLED / 2 + width * lanes.get(all.indexOf(trace));
    return new Layer.Bar(from, from + width, base, flat);
  }

  private static boolean canTurn(Trace trace) {
    return trace.mark() != Trace.Mark.BAND
        && (Pen.of(trace).width() == 0
            || trace.points().stream().allMatch(point -> point.y() != null));
  }

  private static Trace turned(Trace trace) {
    List<Point> points =
        trace.points().stream()
            .map(
                point ->
                    new Point(
                        point.y() == null ? Double.NaN : point.y(), point.x(), null, point.label()))
            .toList();
    return new Trace(
        trace.label(),
        trace.mark(),
        trace.colour(),
        points,
        trace.inLegend(),
        trace.labelled(),
        false);
  }

  /**
   * Traces that never meet in a category, such as those that only differ in colour, share a lane.
   */
  private static List<Integer> lanes(List<Trace> traces, boolean flat) {
    List<Set<Double>> taken = new ArrayList<>();
    List<Integer> lanes = new ArrayList<>();
    for (Trace trace : traces) {
      Set<Double> categories =
          trace.points().stream()
              .filter(point -> point.y() != null)
              .map(point -> flat ? point.y() : Double.valueOf(point.x()))
              .collect(Collectors.toSet());
      int lane = 0;
      while (lane < taken.size() && !Collections.disjoint(taken.get(lane), categories)) {
        lane++;
      }
      if (lane == taken.size()) {
        taken.add(new HashSet<>());
      }
      taken.get(lane).addAll(categories);
      lanes.add(lane);
    }
    return lanes;
  }

  private static double leastStep(List<Trace> traces, Axis.Scale scale) {
    double[] xs =
        traces.stream()
            .flatMap(trace -> trace.points().stream())
            .mapToDouble(point -> Positions.of(scale, point.x()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return IntStream.range(1, xs.length)
        .mapToDouble(i -> xs[i] - xs[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(1);
  }
}
