package org.crecida.report.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Palette;
import org.crecida.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Writes points' labels so that none covers another. If it can be helped, none covers a marker or a
 * line, or stands as near to another point as to its own without a leader.
 */
record PointLabels(PlotArea area, Typeface face) {
  private static final int[][] AROUND = {
    {1, 0}, {-1, 0}, {1, -1}, {0, -1}, {-1, -1}, {1, 1}, {0, 1}, {-1, 1}
  };
  private static final int[][] ABOVE = {{0, -1}, {1, -1}, {-1, -1}};
  private static final int[][] BEYOND = {{1, 0}};
  private static final float[] DISTANCES = {2, 10, 19, 30, 44, 60};
  private static final int MOST_OBSTACLES = 1000;

  /** A label without a leader is at least this far from any marker but its own, in points. */
  private static final float CLEAR = 6;

  /** What a fault of a place costs, in points of leader. */
  private static final int COVERS = 200;

  private static final int MISLEADS = 70;
  private static final int CROSSES = 25;
  private static final int HIDES_LINE = 14;

  private record Anchor(Layer layer, float x, float y, @Nullable String label) {
    float radius() {
      return (float) layer.pen().radius() * ChartMarks.SCALE;
    }

    /** The blank between its marker and a box. */
    double gapTo(Rectangle2D box) {
      return Math.hypot(
              Math.max(0, Math.abs(x - box.getCenterX()) - box.getWidth() / 2),
              Math.max(0, Math.abs(y - box.getCenterY()) - box.getHeight() / 2))
          - radius();
    }
  }

  /** A label's box, the point of it that faces the anchor, and whether a leader joins the two. */
  record Place(
      String label,
      Rectangle2D.Float box,
      float fromX,
      float fromY,
      float toX,
      float toY,
      boolean far) {
    Line2D leader() {
      return new Line2D.Float(fromX, fromY, toX, toY);
    }
  }

  void write(Surface surface) {
    List<Place> places = places();
    places.stream()
        .filter(Place::far)
        .forEach(
            place ->
                surface.line(place.fromX, place.fromY, place.toX, place.toY, 0.35f, Palette.MUTED));
    if (!places.isEmpty()) {
      surface.translucent(
          0.7f,
          () ->
              places.forEach(
                  place ->
                      surface.box(
                          place.box.x,
                          place.box.y + 0.5f,
                          place.box.width,
                          place.box.height - 1,
                          Surface.WHITE)));
    }
    places.forEach(
        place ->
            surface.write(
                place.label,
                face,
                place.box.x + 1,
                (float) place.box.getCenterY(),
                Surface.FLUSH_LEFT));
  }

  List<Place> places() {
    List<Anchor> anchors = anchors();
    Rectangle2D frame = new Rectangle2D.Float(0, 0, area.width(), area.height());
    List<Line2D> lines = lines();
    List<Place> taken = new ArrayList<>();
    for (Anchor anchor : anchors) {
      if (anchor.label != null) {
        List<Place> around = around(anchor, anchor.label);
        Rectangle2D reach = new Rectangle2D.Float(anchor.x, anchor.y, 0, 0);
        around.forEach(place -> reach.add(place.box));
        // Markers at one spot, such as a point and the ring round it, are one.
        List<Anchor> others =
            anchors.stream()
                .filter(
                    other ->
                        other.radius() > 0
                            && other.gapTo(reach) < CLEAR
                            && Math.hypot(other.x - anchor.x, other.y - anchor.y) > 1)
                .toList();
        List<Line2D> near = lines.stream().filter(reach::intersectsLine).toList();
        around.stream()
            .filter(
                place ->
                    frame.contains(place.box)
                        && taken.stream().noneMatch(other -> other.box.intersects(place.box)))
            .min(Comparator.comparingDouble(place -> cost(place, others, near, taken)))
            .ifPresent(taken::add);
      }
    }
    return taken;
  }

  private static double cost(
      Place place, List<Anchor> others, List<Line2D> lines, List<Place> taken) {
    Line2D leader = place.leader();
    double gap = others.stream().mapToDouble(other -> other.gapTo(place.box)).min().orElse(CLEAR);
    boolean crosses =
        taken.stream()
                .anyMatch(
                    other ->
                        (other.far && other.leader().intersects(place.box))
                            || (place.far && leader.intersects(other.box)))
            || (place.far
                && others.stream()
                    .anyMatch(other -> leader.ptSegDist(other.x, other.y) < other.radius()));
    return (place.far ? Math.round(leader.getP1().distance(leader.getP2())) : 0)
        + (gap < 0 ? COVERS : gap < (place.far ? CLEAR / 2 : CLEAR) ? MISLEADS : 0)
        + (crosses ? CROSSES : 0)
        + (lines.stream().anyMatch(place.box::intersectsLine) ? HIDES_LINE : 0);
  }

  /** The segments of the plot's curves. */
  private List<Line2D> lines() {
    List<Line2D> lines = new ArrayList<>();
    for (Layer layer : area.plot().layers()) {
      if (layer.pen().width() > 0 && layer.bar() == null && layer.spots().size() < MOST_OBSTACLES) {
        Point2D last = null;
        for (Layer.Spot spot : layer.spots()) {
          Point2D here =
              spot.y() == null
                  ? null
                  : new Point2D.Float(area.x(spot.x()), area.y(layer, spot.y()));
          if (last != null && here != null) {
            lines.add(new Line2D.Float(last, here));
          }
          last = here;
        }
      }
    }
    return lines;
  }

  /** Every marker and labelled point in the frame; the names of lines first, then from the top. */
  private List<Anchor> anchors() {
    List<Layer> layers = new ArrayList<>(area.plot().layers());
    layers.removeIf(
        layer ->
            layer.mark() == Trace.Mark.CELLS
                || !(layer.labelled() || layer.spots().size() < MOST_OBSTACLES));
    Collections.reverse(layers);
    layers.sort(Comparator.comparing(layer -> layer.pen().width() == 0));
    List<Anchor> anchors = new ArrayList<>();
    for (Layer layer : layers) {
      Layer.Bar bar = layer.bar();
      double middle = bar == null ? 0 : (bar.from() + bar.to()) / 2;
      boolean flat = bar != null && bar.flat();
      for (Layer.Spot spot : layer.spots()) {
        String label = layer.labelled() ? spot.label() : null;
        if (spot.y() != null && (label != null || layer.pen().radius() > 0)) {
          anchors.add(
              new Anchor(
                  layer,
                  area.x(spot.x() + (flat ? 0 : middle)),
                  area.y(layer, spot.y() + (flat ? middle : 0)),
                  label));
        }
      }
    }
    return anchors.stream().filter(anchor -> area.holds(anchor.x, anchor.y)).toList();
  }

  private List<Place> around(Anchor anchor, String label) {
    Layer.Bar bar = anchor.layer.bar();
    float width = face.width(label) + 2;
    float height = face.size() + 1.5f;
    List<Place> places = new ArrayList<>();
    for (float distance : DISTANCES) {
      for (int[] way : bar == null ? AROUND : bar.flat() ? BEYOND : ABOVE) {
        float reach = (anchor.radius() + distance) * (way[0] == 0 || way[1] == 0 ? 1 : 0.75f);
        float x = anchor.x + way[0] * reach;
        float y = anchor.y + way[1] * reach;
        Rectangle2D.Float box =
            new Rectangle2D.Float(
                x + (way[0] - 1) * width / 2, y + (way[1] - 1) * height / 2, width, height);
        places.add(new Place(label, box, anchor.x, anchor.y, x, y, distance > DISTANCES[0]));
      }
    }
    return places;
  }
}
