package org.crecida.hydrology.rain;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The parts of a basin that are nearest to each gauge (Thiessen 1911), on a flat map. */
public final class Thiessen {
  /** Clipping a concave ring can leave a sliver of rounding error, which must not earn a weight. */
  private static final double SLIVER = 1e-10;

  private final List<Boundary> boundaries;
  private final List<Point2D> gauges;

  /** A ring of the outline on the map. */
  public record Boundary(List<Point2D> corners, boolean hole) {}

  public Thiessen(List<Boundary> boundaries, List<Point2D> gauges) {
    this.boundaries = List.copyOf(boundaries);
    this.gauges = List.copyOf(gauges);
  }

  public List<Boundary> boundaries() {
    return boundaries;
  }

  public List<Point2D> gauges() {
    return gauges;
  }

  public double basinArea() {
    return area(UnaryOperator.identity());
  }

  /** The area that is nearer to this gauge than to any other. */
  public double areaOf(int gauge) {
    double area = area(ring -> nearestTo(gauge, ring));
    return area > SLIVER * basinArea() ? area : 0;
  }

  /** Clips a ring by the bisectors between this gauge and each of the others. */
  public List<Point2D> nearestTo(int gauge, List<Point2D> ring) {
    List<Point2D> part = ring;
    for (int other = 0; other < gauges.size(); other++) {
      if (other != gauge) {
        part = clip(part, gauges.get(gauge), gauges.get(other));
      }
    }
    return part;
  }

  private double area(UnaryOperator<List<Point2D>> part) {
    return boundaries.stream()
        .mapToDouble(ring -> (ring.hole() ? -1 : 1) * enclosed(part.apply(ring.corners())))
        .sum();
  }

  /** Keeps the side of the bisector that is nearer to {@code own} (Sutherland and Hodgman 1974). */
  private static List<Point2D> clip(List<Point2D> ring, Point2D own, Point2D other) {
    List<Point2D> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point2D from = ring.get(i);
      Point2D to = ring.get((i + 1) % ring.size());
      double atFrom = from.distanceSq(other) - from.distanceSq(own);
      double atTo = to.distanceSq(other) - to.distanceSq(own);
      if (atFrom >= 0) {
        kept.add(from);
      }
      if ((atFrom >= 0) != (atTo >= 0)) {
        double share = atFrom / (atFrom - atTo);
        kept.add(
            new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()),
                from.getY() + share * (to.getY() - from.getY())));
      }
    }
    return kept;
  }

  private static double enclosed(List<Point2D> ring) {
    double twice = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point2D from = ring.get(i);
      Point2D to = ring.get((i + 1) % ring.size());
      twice += from.getX() * to.getY() - to.getX() * from.getY();
    }
    return Math.abs(twice) / 2;
  }
}
