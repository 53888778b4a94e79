package org.crecida.report.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Pen;
import org.crecida.report.plot.Plot;
import org.crecida.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Writes points' labels where each can only be read as its own point's, and leaves out a label that
 * has no such place. If it can be helped, none hides a line. The screen's point-labels.js has the
 * same rules.
 */
record PointLabels(PlotArea area, Typeface face) {
  /** Directions in degrees, clockwise from the right, the best first. */
  private static final int[] AROUND = {
    0, 180, 270, 90, 315, 225, 45, 135, 338, 202, 22, 158, 292, 248, 68, 112
  };

  private static final int[] ABOVE = {270, 315, 225};
  private static final int[] BEYOND = {0};
  private static final float[] DISTANCES = {2, 9, 15, 22, 30, 40, 52, 66};
  private static final int LONGEST_CURVE = 1000;
  private static final int ROUNDS = 40;

  /** With more labels than this, a figure gives up little or no height to fit a page. */
  private static final int CROWD = 12;

  /** A label without a leader is at least this far from any marker but its own, in points. */
  private static final float CLEAR = 6;

  /** The same from a marker that is level with it, since the eye reads along the line. */
  private static final float CLEAR_ALONG = 14;

  /** The least blank beside a leader, and round its label. */
  private static final float GRAZE = 2.5f;

  /** What a fault of a place costs, in points of leader. */
  private static final int LEFT_OUT = 1000;

  private static final int CROWDS = 25;
  private static final int HIDES_LINE = 30;
  private static final int ASKEW = 4;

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

    /** Red marks a point with a warning, and a diamond one of the few that matter. */
    int weight() {
      Pen pen = layer.pen();
      return pen.colour().equals(Palette.ALERT) ? 100 : pen.marker() == Pen.Marker.DIAMOND ? 10 : 1;
    }

    /** Whether a label without a leader could be taken for this point's. */
    boolean claims(Rectangle2D box) {
      return gapTo(box) < (y > box.getMinY() && y < box.getMaxY() ? CLEAR_ALONG : CLEAR);
    }
  }

  /**
   * A label's box, its point, the way from the marker's edge to the box, and whether that is drawn.
   */
  record Place(
      String label, Rectangle2D.Float box, Point2D point, Line2D.Float leader, boolean far) {
    boolean clashesWith(Place other) {
      return box.intersects(other.box.x - 2, other.box.y, other.box.width + 4, other.box.height)
          || strikes(other)
          || other.strikes(this)
          || (far
              && other.far
              && (leader.intersectsLine(other.leader) || endsBy(other) || other.endsBy(this)));
    }

    private boolean endsBy(Place other) {
      return other.leader.ptSegDist(leader.x1, leader.y1) < GRAZE
          || other.leader.ptSegDist(leader.x2, leader.y2) < GRAZE;
    }

    private boolean strikes(Place other) {
      return far
          && leader.intersects(
              other.box.x - 2, other.box.y - 1, other.box.width + 4, other.box.height + 2);
    }
  }

  private record Option(Place place, double cost) {}

  /** The places open to one label, the best first, and what it costs to leave it out. */
  private record Choice(List<Option> options, double loss) {}

  static boolean crowd(Plot plot) {
    return plot.layers().stream()
            .filter(Layer::labelled)
            .flatMap(layer -> layer.spots().stream())
            .filter(spot -> spot.label() != null)
            .count()
        > CROWD;
  }

  void write(Surface surface) {
    List<Place> places = places();
    places.stream()
        .filter(Place::far)
        .map(Place::leader)
        .forEach(line -> surface.line(line.x1, line.y1, line.x2, line.y2, 0.55f, Palette.QUIET));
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

  /** The best of several rounds, in each of which a label that fared badly chooses first. */
  List<Place> places() {
    List<Anchor> anchors = anchors();
    List<Line2D> lines = lines();
    List<Choice> order = new ArrayList<>();
    for (Anchor anchor : anchors) {
      if (anchor.label != null) {
        order.add(
            new Choice(options(anchor, anchor.label, anchors, lines), anchor.weight() * LEFT_OUT));
      }
    }
    order.removeIf(choice -> choice.options.isEmpty());
    order.sort(Comparator.comparingDouble(choice -> -choice.loss));
    List<Place> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      List<Place> taken = new ArrayList<>();
      double total = 0;
      double greatestRegret = 0;
      int worst = 0;
      for (int i = 0; i < order.size(); i++) {
        Choice choice = order.get(i);
        Optional<Option> free =
            choice.options.stream()
                .filter(option -> taken.stream().noneMatch(option.place::clashesWith))
                .findFirst();
        free.ifPresent(option -> taken.add(option.place));
        double regret = free.map(Option::cost).orElse(choice.loss) - choice.options.get(0).cost;
        total += regret;
        if (regret > greatestRegret) {
          greatestRegret = regret;
          worst = i;
        }
      }
      if (total < least) {
        least = total;
        best = taken;
      }
      if (worst == 0) {
        break;
      }
      order.add(0, order.remove(worst));
    }
    return best;
  }

  private List<Option> options(
      Anchor anchor, String label, List<Anchor> anchors, List<Line2D> lines) {
    Rectangle2D frame = new Rectangle2D.Float(0, 0, area.width(), area.height());
    List<Place> around = around(anchor, label);
    Rectangle2D reach = new Rectangle2D.Float(anchor.x, anchor.y, 0, 0);
    around.forEach(place -> reach.add(place.box));
    // Markers at one spot, such as a point and the ring round it, are one.
    List<Anchor> others =
        anchors.stream()
            .filter(
                other ->
                    other.radius() > 0
                        && other.gapTo(reach) < CLEAR_ALONG
                        && Math.hypot(other.x - anchor.x, other.y - anchor.y) > 1)
            .toList();
    List<Line2D> near = lines.stream().filter(reach::intersectsLine).toList();
    return around.stream()
        .filter(place -> frame.contains(place.box))
        .map(place -> new Option(place, cost(place, anchor, others, near)))
        .filter(option -> option.cost < LEFT_OUT)
        .sorted(Comparator.comparingDouble(Option::cost))
        .toList();
  }

  private static double cost(Place place, Anchor anchor, List<Anchor> others, List<Line2D> lines) {
    Line2D leader = place.leader();
    double cost = place.far ? Math.round(leader.getP1().distance(leader.getP2())) : 0;
    for (Anchor other : others) {
      if (place.far) {
        // A marker that touches the point's own is grazed by any leader but one that leads away.
        double away = 0.9 * (Math.hypot(other.x - anchor.x, other.y - anchor.y) + anchor.radius());
        double berth = Math.max(other.radius(), Math.min(other.radius() + GRAZE, away));
        double gap = other.gapTo(place.box);
        if (gap < GRAZE || leader.ptSegDist(other.x, other.y) < berth) {
          return LEFT_OUT;
        }
        cost += gap < CLEAR ? CROWDS : 0;
      } else if (other.claims(place.box)) {
        return LEFT_OUT;
      }
    }
    Rectangle2D span = leader.getBounds2D();
    // A leader that runs along a curve is lost in it.
    if (place.far
        && lines.stream().anyMatch(line -> line.ptSegDist(leader.getP2()) < GRAZE)
        && lines.stream()
            .anyMatch(line -> line.ptSegDist(span.getCenterX(), span.getCenterY()) < GRAZE)) {
      return LEFT_OUT;
    }
    return cost
        + (span.getHeight() > 0.1 ? ASKEW : 0)
        + (lines.stream().anyMatch(place.box::intersectsLine) ? HIDES_LINE : 0);
  }

  /** The segments of the plot's curves. */
  private List<Line2D> lines() {
    List<Line2D> lines = new ArrayList<>();
    for (Layer layer : area.plot().layers()) {
      if (layer.pen().width() > 0 && layer.bar() == null && layer.spots().size() < LONGEST_CURVE) {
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
    layers.removeIf(layer -> layer.mark() == Trace.Mark.CELLS);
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
      boolean far = distance > DISTANCES[0];
      for (int degrees : bar == null ? AROUND : bar.flat() ? BEYOND : ABOVE) {
        double angle = Math.toRadians(degrees);
        float x = anchor.x + (float) Math.cos(angle) * (anchor.radius() + distance);
        float y = anchor.y + (float) Math.sin(angle) * (anchor.radius() + distance);
        boolean upright = degrees % 180 == 90;
        float side = upright ? 0 : (float) Math.signum(Math.cos(angle));
        // A slanting leader ends at the middle of the label's end, not at a corner.
        float drop = upright || (!far && degrees % 180 != 0) ? Math.signum(y - anchor.y) : 0;
        Rectangle2D.Float box =
            new Rectangle2D.Float(
                x + (side - 1) * width / 2, y + (drop - 1) * height / 2, width, height);
        // Set off a marker's corner, a label would be level with the next one of a row.
        if (far || degrees % (anchor.radius() > 0 ? 90 : 45) == 0) {
          float edgeX = anchor.x + (float) Math.cos(angle) * anchor.radius();
          float edgeY = anchor.y + (float) Math.sin(angle) * anchor.radius();
          places.add(
              new Place(
                  label,
                  box,
                  new Point2D.Float(anchor.x, anchor.y),
                  new Line2D.Float(edgeX, edgeY, x, y),
                  far));
        }
      }
    }
    return places;
  }
}
