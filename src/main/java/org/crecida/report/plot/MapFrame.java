package org.crecida.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;

/** The part of the Earth that a map shows, in degrees. Maps are in Mercator's projection. */
public record MapFrame(double west, double south, double east, double north) {
  private static final double POLEMOST = 85;

  /** In degrees: around a lone station, and at the least. */
  private static final double ALONE = 2;

  private static final double NARROWEST = 0.05;

  /** Around all of a map but its context, or around that if there is nothing else. */
  public static MapFrame of(Chart map) {
    boolean onlyContext = map.traces().stream().allMatch(one -> one.colour() == Trace.MUTED);
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (Trace trace : map.traces()) {
      for (Point point : trace.points()) {
        Double latitude = point.y();
        if (latitude != null && (onlyContext || trace.colour() != Trace.MUTED)) {
          x.accept(point.x());
          y.accept(latitude);
        }
      }
    }
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double margin = span == 0 ? ALONE / 2 : Math.max(0, NARROWEST - span) / 2;
    return new MapFrame(
        x.getMin() - margin, y.getMin() - margin, x.getMax() + margin, y.getMax() + margin);
  }

  /** A latitude's height on the map, in degrees of longitude (Snyder 1987, eq. 7-7). */
  public static double height(double latitude) {
    double angle = Math.toRadians(Math.max(-POLEMOST, Math.min(POLEMOST, latitude)));
    return Math.toDegrees(Math.log(Math.tan(Math.PI / 4 + angle / 2)));
  }

  /** The inverse of {@link #height}. */
  public static double latitude(double height) {
    return Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(height))));
  }

  /** This frame with a margin, and widened until its width is {@code aspect} times its height. */
  public MapFrame fitted(double aspect) {
    double tall = Math.max(height(north) - height(south), (east - west) / aspect) * 1.18;
    double across = (west + east) / 2;
    double up = (height(south) + height(north)) / 2;
    return new MapFrame(
        across - tall * aspect / 2,
        latitude(up - tall / 2),
        across + tall * aspect / 2,
        latitude(up + tall / 2));
  }

  /** A map's traces in the projection, on axes that end at this frame. */
  public Plot plot(Chart map, Locale locale) {
    Axis hidden = Axis.of(Axis.Scale.HIDDEN, Text.literal(""));
    return Plot.of(
        new Chart(
            map.key(),
            map.title(),
            map.note(),
            hidden.from(west).to(east),
            hidden.from(height(south)).to(height(north)),
            null,
            map.traces().stream().map(trace -> trace.moved(MapFrame::projected)).toList(),
            false,
            map.variant(),
            map.printed()),
        locale);
  }

  private static Point projected(Point point) {
    Double latitude = point.y();
    return latitude == null ? point : new Point(point.x(), height(latitude), null, point.label());
  }
}
