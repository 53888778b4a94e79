package org.crecida.result;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One line, cloud or set of bars of a chart.
 *
 * @param label its name in the legend and in tooltips
 * @param colour one of the named colours, or any number from 0 up for the palette's colours in turn
 * @param labelled whether the points' labels are written on the chart
 * @param secondary whether it is read against the chart's second y axis
 * @param symbol what it is on a map, where x is the longitude and y the latitude; null on a chart
 */
public record Trace(
    Text label,
    Mark mark,
    int colour,
    List<Point> points,
    boolean inLegend,
    boolean labelled,
    boolean secondary,
    @Nullable MapSymbol symbol) {

  /** The product's own colour, for the answer; a line of this colour is drawn heavier. */
  public static final int ACCENT = -1;

  /** Near black, for observations. */
  public static final int INK = -2;

  /** Grey, for guides and context. */
  public static final int MUTED = -3;

  /** For what is wrong or left out. */
  public static final int ALERT = -4;

  /** How a trace is drawn. */
  public enum Mark {
    LINE,
    DASHED,
    LINE_AND_POINTS,
    POINTS,
    HOLLOW_POINTS,
    /** Larger diamonds, for the few points that matter. */
    DIAMONDS,
    /** Bars from zero, as wide as the least step in x allows; on a category axis, side by side. */
    BARS,
    /** A tint between {@code y} and {@code z}. */
    BAND,
    /** Unit squares on two category axes, tinted by {@code z}. */
    CELLS,
    TRIANGLES,
    /** An arrow from each point, for a value known only to be greater. */
    ARROWS_UP,
    /** An arrow from each point, for a value known only to be less. */
    ARROWS_DOWN,
    /** Bars for values that are not to be relied on. */
    HATCHED_BARS
  }

  public Trace {
    points = points.stream().filter(point -> Double.isFinite(point.x())).toList();
  }

  /** A trace of a chart that is no map. */
  public Trace(
      Text label,
      Mark mark,
      int colour,
      List<Point> points,
      boolean inLegend,
      boolean labelled,
      boolean secondary) {
    this(label, mark, colour, points, inLegend, labelled, secondary, null);
  }

  public static Trace of(Text label, Mark mark, int colour, List<Point> points) {
    return new Trace(label, mark, colour, points, true, false, false);
  }

  /** A trace with a point for each item. */
  public static <R> Trace of(
      Text label, Mark mark, int colour, Collection<R> items, Function<R, Point> point) {
    return of(label, mark, colour, items.stream().map(point).toList());
  }

  /** The line on which an estimate equals what was observed, from the origin to {@code top}. */
  public static Trace equalLine(int colour, double top) {
    return of(
        Text.of("result.equal-line"),
        Mark.DASHED,
        colour,
        List.of(Point.of(0, 0), Point.of(top, top)));
  }

  /** The same trace with each point moved. */
  public Trace moved(UnaryOperator<Point> move) {
    return new Trace(
        label,
        mark,
        colour,
        points.stream().map(move).toList(),
        inLegend,
        labelled,
        secondary,
        symbol);
  }

  public Trace withoutLegend() {
    return new Trace(label, mark, colour, points, false, labelled, secondary, symbol);
  }

  public Trace withPointLabels() {
    return new Trace(label, mark, colour, points, inLegend, true, secondary, symbol);
  }

  public Trace onSecondAxis() {
    return new Trace(label, mark, colour, points, inLegend, labelled, true, symbol);
  }

  public Trace onMap(MapSymbol as) {
    return new Trace(label, mark, colour, points, inLegend, labelled, secondary, as);
  }
}
