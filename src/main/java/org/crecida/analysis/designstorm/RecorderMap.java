package org.crecida.analysis.designstorm;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.StationMap;
import org.crecida.hydrology.rain.Thiessen;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Trace;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The recorders with their Thiessen polygons, and each rain gauge in its recorder's colour. */
final class RecorderMap {
  /** The least room around the stations, in degrees of latitude. */
  private static final double LEAST_MARGIN = 0.5;

  private RecorderMap() {}

  static List<Chart> of(Recorders recorders) {
    List<Position> placed =
        recorders.stations().values().stream().flatMap(one -> Position.of(one).stream()).toList();
    if (placed.size() < 2) {
      return List.of();
    }
    List<Position> all =
        Stream.concat(
                placed.stream(),
                recorders.assigned().values().stream()
                    .flatMap(one -> one.gauge().flatMap(Position::of).stream()))
            .toList();
    StationMap map =
        new StationMap()
            .rings(Text.of("design-storm.map.polygons"), Trace.MUTED, polygons(placed, all));
    int colour = 0;
    for (String id : recorders.inUse()) {
      List<Station> served =
          recorders.assigned().values().stream()
              .filter(one -> one.recorder().id().equals(id))
              .flatMap(one -> one.gauge().stream())
              .filter(one -> !recorders.stations().containsKey(one.id()))
              .toList();
      map.hollow(
          Text.of("design-storm.map.served", recorders.name(id)),
          MapSymbol.RAIN_STATION,
          colour++,
          served);
    }
    map.stations(
        Text.of("design-storm.map.recorders"),
        MapSymbol.RAIN_STATION,
        Trace.INK,
        List.copyOf(recorders.stations().values()));
    return map.chart("design-storm.chart.recorder_polygons").stream().toList();
  }

  /** On a flat map that is true at the first recorder, cut by a frame that lies beyond the view. */
  private static List<List<Position>> polygons(List<Position> recorders, List<Position> all) {
    double shrink = Math.cos(Math.toRadians(recorders.get(0).latitude()));
    DoubleSummaryStatistics x =
        all.stream().mapToDouble(one -> shrink * one.longitude()).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Position::latitude).summaryStatistics();
    double margin =
        Math.max(LEAST_MARGIN, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    List<Point2D> frame =
        List.of(
            new Point2D.Double(x.getMin() - margin, y.getMin() - margin),
            new Point2D.Double(x.getMax() + margin, y.getMin() - margin),
            new Point2D.Double(x.getMax() + margin, y.getMax() + margin),
            new Point2D.Double(x.getMin() - margin, y.getMax() + margin));
    Thiessen thiessen =
        new Thiessen(
            List.of(),
            recorders.stream()
                .<Point2D>map(one -> new Point2D.Double(shrink * one.longitude(), one.latitude()))
                .toList());
    return IntStream.range(0, recorders.size())
        .mapToObj(
            i ->
                thiessen.nearestTo(i, frame).stream()
                    .map(corner -> new Position(corner.getY(), corner.getX() / shrink))
                    .toList())
        .toList();
  }
}
