package org.crecida.report.plot;

import java.util.List;
import org.crecida.result.MapSymbol;
import org.crecida.result.Trace;

/**
 * How a layer's line and markers look. Lengths are in CSS pixels.
 *
 * @param width of the line; 0 for none
 * @param radius of the markers; 0 for none
 * @param hollow whether markers are outlines, and bars hatched
 */
public record Pen(
    String colour, double width, List<Integer> dash, Marker marker, double radius, boolean hollow) {

  private static final List<List<Integer>> SOLID_IN_TURN =
      List.of(List.of(), List.of(9, 3, 2, 3), List.of(2, 3), List.of(14, 4));
  private static final List<List<Integer>> DASHED_IN_TURN = List.of(List.of(6, 4), List.of(3, 5));
  private static final int MARKERS_IN_TURN = 4;
  private static final int LONG_RECORD = 1500;

  /** A marker's shape. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    ARROW_UP,
    ARROW_DOWN
  }

  /** When the colours run out they repeat with other dashes and markers. */
  static Pen of(Trace trace) {
    int turn = Palette.turnOf(trace.colour());
    int count = trace.points().size();
    double line = count > LONG_RECORD ? 1 : trace.colour() == Trace.ACCENT ? 2.5 : 1.4;
    double dot = count > 600 ? 1.6 : count > 150 ? 2.4 : 3.2;
    String colour = Palette.colourOf(trace.colour());
    MapSymbol symbol = trace.symbol();
    if (symbol != null) {
      return onMap(trace, symbol, colour);
    }
    List<Integer> solid = SOLID_IN_TURN.get(turn % SOLID_IN_TURN.size());
    Marker marker = Marker.values()[turn % MARKERS_IN_TURN];
    return switch (trace.mark()) {
      case LINE -> new Pen(colour, line, solid, marker, 0, false);
      case DASHED ->
          new Pen(colour, Math.min(line, 1.8), DASHED_IN_TURN.get(turn % 2), marker, 0, false);
      case LINE_AND_POINTS ->
          new Pen(colour, Math.min(line, 1.8), solid, marker, dot * 0.85, false);
      case POINTS -> new Pen(colour, 0, List.of(), marker, dot, false);
      case HOLLOW_POINTS -> new Pen(colour, 0, List.of(), marker, dot + 0.4, true);
      case DIAMONDS -> new Pen(colour, 0, List.of(), Marker.DIAMOND, 6.5, false);
      case TRIANGLES -> new Pen(colour, 0, List.of(), Marker.TRIANGLE, 4.5, false);
      case ARROWS_UP -> new Pen(colour, 0, List.of(), Marker.ARROW_UP, 3.5, true);
      case ARROWS_DOWN -> new Pen(colour, 0, List.of(), Marker.ARROW_DOWN, 3.5, true);
      case HATCHED_BARS -> new Pen(colour, 0, List.of(), marker, 0, true);
      case BARS, BAND, CELLS -> new Pen(colour, 0, List.of(), marker, 0, false);
    };
  }

  private static Pen onMap(Trace trace, MapSymbol symbol, String colour) {
    int count = trace.points().size();
    double size = count > 300 ? 3 : count > 60 ? 4 : 5;
    boolean hollow = trace.mark() == Trace.Mark.HOLLOW_POINTS;
    return switch (symbol) {
      case FLOW_STATION -> new Pen(colour, 0, List.of(), Marker.TRIANGLE, 1.1 * size, hollow);
      case RAIN_STATION -> new Pen(colour, 0, List.of(), Marker.CIRCLE, 0.9 * size, hollow);
      case MIXED_STATION -> new Pen(colour, 0, List.of(), Marker.SQUARE, size, hollow);
      case SITE -> new Pen(colour, 0, List.of(), Marker.DIAMOND, 1.3 * size, hollow);
      case LINE ->
          new Pen(
              colour,
              trace.colour() == Trace.ACCENT ? 2.2 : 1.1,
              List.of(),
              Marker.CIRCLE,
              0,
              false);
    };
  }

  /** Dots as wide as this pen's line. */
  Pen dots() {
    return new Pen(colour, 0, List.of(), Marker.CIRCLE, Math.max(1.3, width), false);
  }
}
