package org.crecida.report.pdf;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Palette;
import org.crecida.result.Trace;
import org.jspecify.annotations.Nullable;

/** Writes points' labels where they cover neither each other nor, if it can be helped, a marker. */
record PointLabels(PlotArea area, Typeface face) {
  private static final int[][] AROUND = {
    {1, -1}, {1, 0}, {0, -1}, {-1, -1}, {1, 1}, {-1, 0}, {0, 1}, {-1, 1}
  };
  private static final int[][] ABOVE = {{0, -1}, {1, -1}, {-1, -1}};
  private static final int[][] BEYOND = {{1, 0}};
  private static final float[] DISTANCES = {2, 10, 19, 30, 44, 60};
  private static final int MOST_OBSTACLES = 1000;

  private record Anchor(Layer layer, float x, float y, @Nullable String label) {
    float radius() {
      return (float) layer.pen().radius() * ChartMarks.SCALE;
    }

    boolean under(Rectangle2D box) {
      return box.intersects(x - radius(), y - radius(), 2 * radius(), 2 * radius());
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
      boolean far) {}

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
    List<Place> taken = new ArrayList<>();
    for (Anchor anchor : anchors) {
      if (anchor.label != null) {
        List<Place> free =
            around(anchor, anchor.label).stream()
                .filter(
                    place ->
                        frame.contains(place.box)
                            && taken.stream().noneMatch(other -> other.box.intersects(place.box)))
                .toList();
        free.stream()
            .filter(place -> anchors.stream().noneMatch(other -> other.under(place.box)))
            .findFirst()
            .or(() -> free.stream().findFirst())
            .ifPresent(taken::add);
      }
    }
    return taken;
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
