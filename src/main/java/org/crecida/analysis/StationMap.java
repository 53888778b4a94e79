package org.crecida.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/**
 * Gathers what goes on a map, later things over earlier ones. Colours are those of {@link Trace};
 * what is {@link Trace#MUTED} is context, which the map need not show whole.
 */
public final class StationMap {
  /** An outline traced from a terrain model has far more corners than a map can show. */
  private static final int MOST_CORNERS = 1500;

  private final List<Trace> traces = new ArrayList<>();
  private final List<String> unplaced = new ArrayList<>();

  /** The symbol of the stations that measure this. */
  public static MapSymbol symbolOf(Variable variable) {
    return variable == Variable.RAINFALL ? MapSymbol.RAIN_STATION : MapSymbol.FLOW_STATION;
  }

  /** A station's symbol, by all that it measures. */
  public static MapSymbol symbolOf(Station station) {
    return station.series().stream()
        .map(series -> symbolOf(series.variable()))
        .reduce((one, other) -> one == other ? one : MapSymbol.MIXED_STATION)
        .orElse(MapSymbol.SITE);
  }

  /** The point that stands for a station, if it has coordinates. */
  public static Optional<Point> pointOf(Station station) {
    return Position.of(station).map(at -> pointOf(at).named(Text.literal(station.name())));
  }

  /** Stations in use. The map's note names those that lack coordinates. */
  public StationMap stations(Text label, MapSymbol symbol, int colour, List<Station> stations) {
    return add(label, Trace.Mark.POINTS, symbol, colour, stations);
  }

  /** Stations that are not in use, drawn hollow. */
  public StationMap hollow(Text label, MapSymbol symbol, int colour, List<Station> stations) {
    return add(label, Trace.Mark.HOLLOW_POINTS, symbol, colour, stations);
  }

  /** Named places without a record. */
  public StationMap sites(Text label, int colour, List<Point> sites) {
    traces.add(
        Trace.of(label, Trace.Mark.POINTS, colour, sites).onMap(MapSymbol.SITE).withPointLabels());
    return this;
  }

  /** Closed lines, such as the rings of a basin's outline. */
  public StationMap rings(Text label, int colour, List<List<Position>> rings) {
    int stride = 1 + rings.stream().mapToInt(List::size).sum() / MOST_CORNERS;
    List<List<Position>> closed = new ArrayList<>();
    for (List<Position> ring : rings) {
      int step = Math.max(1, Math.min(stride, ring.size() / 8));
      List<Position> kept = new ArrayList<>();
      for (int i = 0; i < ring.size(); i += step) {
        kept.add(ring.get(i));
      }
      ring.stream().findFirst().ifPresent(kept::add);
      closed.add(kept);
    }
    return lines(label, colour, closed);
  }

  public StationMap lines(Text label, int colour, List<List<Position>> lines) {
    List<Point> points = new ArrayList<>();
    for (List<Position> line : lines) {
      if (line.size() > 1) {
        line.forEach(corner -> points.add(pointOf(corner)));
        points.add(Point.of(line.get(0).longitude(), Double.NaN));
      }
    }
    traces.add(Trace.of(label, Trace.Mark.LINE, colour, points).onMap(MapSymbol.LINE));
    return this;
  }

  /**
   * The map, whose key is the last segment of its title's message key. It is empty if it would show
   * nothing but context.
   */
  public Optional<Chart> chart(String title) {
    Chart map =
        Chart.of(
                title,
                Axis.linear(Text.of("stations.longitude")),
                Axis.linear(Text.of("stations.latitude")),
                traces)
            .withEqualScales();
    return Optional.of(
            unplaced.isEmpty()
                ? map
                : unplaced.size() <= 6
                    ? map.note("stations.unplaced", unplaced)
                    : map.note("stations.unplaced-count", Text.exact(unplaced.size())))
        .filter(chart -> chart.traces().stream().anyMatch(one -> one.colour() != Trace.MUTED));
  }

  private StationMap add(
      Text label, Trace.Mark mark, MapSymbol symbol, int colour, List<Station> stations) {
    List<Point> points = new ArrayList<>();
    for (Station station : stations) {
      Optional<Point> point = pointOf(station);
      point.ifPresent(points::add);
      if (point.isEmpty() && colour != Trace.MUTED) {
        unplaced.add(station.name());
      }
    }
    Trace trace = Trace.of(label, mark, colour, points).onMap(symbol);
    traces.add(colour == Trace.MUTED ? trace : trace.withPointLabels());
    return this;
  }

  private static Point pointOf(Position at) {
    return Point.of(at.longitude(), at.latitude());
  }
}
