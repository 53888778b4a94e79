package org.crecida.report.pdf;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Pen;
import org.crecida.report.plot.Ruler;
import org.crecida.result.Trace;
import org.crecida.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Draws a plot's layers in its frame. */
record ChartMarks(Surface surface, PlotArea area, Typeface face, Locale locale) {
  /** A pen's pixels in points: a little finer than on the screen. */
  static final float SCALE = 0.66f;

  private static final float BAND_OPACITY = 0.18f;
  private static final float THINNEST_BAR = 0.6f;
  private static final int HATCH = 5;

  /** Points closer than this are one to any printer. */
  private static final float GRAIN = 0.2f;

  void draw(Layer layer) {
    surface.clipped(
        -0.5f,
        -0.5f,
        area.width() + 1,
        area.height() + 1,
        () -> {
          switch (layer.mark()) {
            case BAND -> unbroken(layer).forEach(run -> band(layer, run));
            case BARS, CELLS -> layer.spots().forEach(spot -> box(layer, spot));
            default -> {
              if (layer.pen().width() > 0) {
                unbroken(layer)
                    .forEach(
                        run ->
                            line(surface, layer.pen(), thinned(points(layer, run, Layer.Spot::y))));
              }
            }
          }
        });
    if (layer.pen().radius() > 0) {
      points(layer, layer.spots(), Layer.Spot::y).stream()
          .filter(point -> area.holds(point.x, point.y))
          .map(
              point ->
                  new Point2D.Float(
                      Math.round(point.x / GRAIN) * GRAIN, Math.round(point.y / GRAIN) * GRAIN))
          .distinct()
          .forEach(
              point ->
                  marker(surface.at(point.x, point.y), layer.pen(), (float) layer.pen().radius()));
    }
  }

  /** A sample of a layer, to the right of the origin. */
  static void swatch(Surface surface, Layer layer, float width) {
    Pen pen = layer.pen();
    if (layer.mark() == Trace.Mark.BAND) {
      surface.translucent(BAND_OPACITY, () -> surface.box(0, -4, width, 8, pen.colour()));
    } else if (layer.mark() == Trace.Mark.BARS) {
      bar(surface.at(width / 2 - 4, -4), 8, 8, pen);
    }
    if (pen.width() > 0) {
      line(surface, pen, List.of(new Point2D.Float(0, 0), new Point2D.Float(width, 0)));
    }
    if (pen.radius() > 0) {
      marker(surface.at(width / 2, 0), pen, Math.max(3, (float) pen.radius()));
    }
  }

  /** Of the points within one grain of x, keeps the ends and the extremes, so no peak is lost. */
  static List<Point2D.Float> thinned(List<Point2D.Float> points) {
    List<Point2D.Float> kept = new ArrayList<>();
    int start = 0;
    int lowest = 0;
    int highest = 0;
    for (int i = 1; i <= points.size(); i++) {
      if (i == points.size() || Math.abs(points.get(i).x - points.get(start).x) > GRAIN) {
        IntStream.of(start, lowest, highest, i - 1)
            .sorted()
            .distinct()
            .mapToObj(points::get)
            .forEach(kept::add);
        start = i;
        lowest = i;
        highest = i;
      } else if (points.get(i).y < points.get(lowest).y) {
        lowest = i;
      } else if (points.get(i).y > points.get(highest).y) {
        highest = i;
      }
    }
    return kept;
  }

  private static List<List<Layer.Spot>> unbroken(Layer layer) {
    List<List<Layer.Spot>> runs = new ArrayList<>();
    List<Layer.Spot> spots = layer.spots();
    int start = 0;
    for (int i = 0; i <= spots.size(); i++) {
      if (i == spots.size() || spots.get(i).y() == null) {
        if (i > start + 1) {
          runs.add(spots.subList(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private List<Point2D.Float> points(
      Layer layer, List<Layer.Spot> spots, Function<Layer.Spot, @Nullable Double> height) {
    List<Point2D.Float> points = new ArrayList<>();
    for (Layer.Spot spot : spots) {
      Double y = height.apply(spot);
      if (y != null) {
        points.add(new Point2D.Float(area.x(spot.x()), area.y(layer, y)));
      }
    }
    return points;
  }

  private void band(Layer layer, List<Layer.Spot> run) {
    List<Point2D.Float> outline = points(layer, run, Layer.Spot::z);
    Collections.reverse(outline);
    outline.addAll(points(layer, run, Layer.Spot::y));
    surface.translucent(
        BAND_OPACITY,
        () -> {
          surface.pen(0, layer.pen().colour(), layer.pen().colour());
          trace(surface, outline);
          surface.paint(Canvas.Paint.FILL);
        });
  }

  private void box(Layer layer, Layer.Spot spot) {
    Double y = spot.y();
    Layer.Bar bar = layer.bar();
    if (y == null) {
      return;
    }
    if (bar == null) {
      cell(layer, spot, y);
      return;
    }
    Ruler along = bar.flat() ? area.plot().x() : area.plot().rulerOf(layer);
    double base = Objects.requireNonNullElse(bar.base(), along.min());
    float x0 = area.x(bar.flat() ? base : spot.x() + bar.from());
    float x1 = area.x(bar.flat() ? spot.x() : spot.x() + bar.to());
    float y0 = area.y(layer, bar.flat() ? y + bar.from() : base);
    float y1 = area.y(layer, bar.flat() ? y + bar.to() : y);
    if (x0 != x1 && y0 != y1) {
      bar(
          surface.at(Math.min(x0, x1), Math.min(y0, y1)),
          Math.max(THINNEST_BAR, Math.abs(x1 - x0)),
          Math.abs(y1 - y0),
          layer.pen());
    }
  }

  private static void bar(Surface corner, float width, float height, Pen pen) {
    corner.box(0, 0, width, height, pen.colour());
    if (pen.hollow()) {
      corner.clipped(
          0,
          0,
          width,
          height,
          () -> {
            for (int x = 0; x < width + height; x += HATCH) {
              corner.line(x, 0, x - height, height, HATCH * 0.45f, Surface.WHITE);
            }
          });
    }
  }

  private void cell(Layer layer, Layer.Spot spot, double row) {
    float width = Math.abs(area.x(1) - area.x(0)) - 0.8f;
    float height = Math.abs(area.y(layer, 1) - area.y(layer, 0)) - 0.8f;
    Surface middle = surface.at(area.x(spot.x()), area.y(layer, row));
    middle.box(-width / 2, -height / 2, width, height, Objects.requireNonNull(spot.tint()));
    if (width > face.width("−0.00") && height > face.size()) {
      middle.write(
          Numbers.fixed(Objects.requireNonNull(spot.z()), 2, locale), face, 0, 0, Surface.CENTRED);
    }
  }

  private static void line(Surface surface, Pen pen, List<Point2D.Float> points) {
    float[] dash = new float[pen.dash().size()];
    IntStream.range(0, dash.length).forEach(i -> dash[i] = pen.dash().get(i) * SCALE);
    surface.dashed(
        dash,
        () -> {
          surface.pen((float) pen.width() * SCALE, pen.colour(), pen.colour());
          trace(surface, points);
          surface.paint(Canvas.Paint.STROKE);
        });
  }

  private static void marker(Surface centre, Pen pen, float pixels) {
    float radius = pixels * SCALE;
    boolean haloed = pen.marker() == Pen.Marker.DIAMOND && !pen.hollow();
    centre.pen(pen.hollow() ? 0.8f : 0.3f, haloed ? Surface.WHITE : pen.colour(), pen.colour());
    switch (pen.marker()) {
      case CIRCLE -> centre.circle(0, 0, radius);
      case SQUARE -> trace(centre, polygon(4, 1.25f * radius, Math.PI / 4));
      case TRIANGLE -> trace(centre, polygon(3, 1.25f * radius, 0));
      case DIAMOND -> trace(centre, polygon(4, radius, 0));
      case ARROW_UP -> arrow(centre, radius, -1);
      case ARROW_DOWN -> arrow(centre, radius, 1);
    }
    centre.paint(pen.hollow() ? Canvas.Paint.CLOSE_AND_STROKE : Canvas.Paint.CLOSE_FILL_AND_STROKE);
  }

  /** A bar at the point, and from it a shaft with its head. */
  private static void arrow(Surface centre, float radius, int direction) {
    float tip = 3 * radius * direction;
    centre.moveTo(-radius, 0);
    centre.lineTo(radius, 0);
    for (float side : new float[] {-radius, radius}) {
      centre.moveTo(0.8f * side, 0.6f * tip);
      centre.lineTo(0, tip);
    }
    centre.lineTo(0, 0);
    centre.moveTo(0, 0);
  }

  private static List<Point2D.Float> polygon(int corners, float radius, double turn) {
    return IntStream.range(0, corners)
        .mapToDouble(i -> turn + 2 * Math.PI * i / corners)
        .mapToObj(
            angle ->
                new Point2D.Float(
                    radius * (float) Math.sin(angle), -radius * (float) Math.cos(angle)))
        .toList();
  }

  static void trace(Surface surface, List<Point2D.Float> points) {
    surface.moveTo(points.get(0).x, points.get(0).y);
    points.stream().skip(1).forEach(point -> surface.lineTo(point.x, point.y));
  }
}
