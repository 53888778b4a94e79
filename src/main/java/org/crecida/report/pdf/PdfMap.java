package org.crecida.report.pdf;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.crecida.report.plot.BaseMap;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.MapFrame;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Plot;
import org.crecida.result.Chart;
import org.crecida.study.Position;
import org.crecida.text.Text;

/** A map as vectors: the shipped outlines, a graticule, the map's traces, a scale and a legend. */
final class PdfMap {
  private static final float USUAL = 280;
  private static final float LEAST = 200;
  private static final float LEAST_CROWDED = 240;
  private static final float TOP = 6;
  private static final float LEFT = 34;
  private static final float UNDER = 16;
  private static final float WIDTH = PageLayout.WIDTH - LEFT;
  private static final int MOST_NAMED = 60;

  /** Corners closer than this, in points, are drawn as one. */
  private static final float GRAIN = 0.5f;

  private static final double KM_PER_DEGREE = Math.toRadians(Position.EARTH_RADIUS_KM);

  private final Chart map;
  private final Styles styles;
  private final Locale locale;
  private final Typeface small;

  PdfMap(Chart map, Styles styles, Locale locale) {
    this.map = map;
    this.styles = styles;
    this.locale = locale;
    small = styles.note().sized(6.8f);
  }

  /** The map at its usual height, or as much lower as {@code room} asks and reading allows. */
  Strip fitted(float room) {
    Plot plot = Plot.of(map, locale);
    Strip legend = new PdfChart(plot, styles, locale).legend();
    float least = PointLabels.crowd(plot) ? LEAST_CROWDED : LEAST;
    float height = Math.max(least, Math.min(USUAL, room - TOP - UNDER - legend.height()));
    MapFrame frame = MapFrame.of(map).fitted(WIDTH / height);
    PlotArea area = new PlotArea(frame.plot(map, locale), WIDTH, height);
    return Strip.stack(
        new Strip(TOP + height + UNDER, surface -> draw(surface.at(LEFT, TOP), area, frame)),
        legend);
  }

  private void draw(Surface surface, PlotArea area, MapFrame frame) {
    BaseMap base = BaseMap.within(frame);
    surface.box(0, 0, WIDTH, area.height(), Palette.SEA);
    surface.clipped(
        0,
        0,
        WIDTH,
        area.height(),
        () ->
            surface.dashed(
                new float[0],
                () ->
                    EnumSet.range(BaseMap.Kind.LAND, BaseMap.Kind.BORDER)
                        .forEach(kind -> outlines(surface, area, kind, base.of(kind)))));
    graticule(surface, area, frame);
    base.of(BaseMap.Kind.NAME).forEach(state -> name(surface, area, state));
    ChartMarks marks = new ChartMarks(surface, area, small, locale);
    List<Layer> layers = area.plot().layers();
    layers.forEach(marks::draw);
    if (layers.stream().filter(Layer::labelled).mapToInt(one -> one.spots().size()).sum()
        <= MOST_NAMED) {
      new PointLabels(area, styles.regular().sized(6.8f)).write(surface);
    }
    scale(surface.at(8, area.height() - 8), frame);
    String credit = Text.of("map.credit").in(locale);
    float room = small.width(credit) + 8;
    surface.box(WIDTH - room, area.height() - 11, room, 11, Surface.WHITE);
    surface.write(credit, small, WIDTH - 4, area.height() - 5.5f, Surface.FLUSH_RIGHT);
    surface.pen(0.6f, Palette.MUTED, Surface.WHITE);
    surface.rectangle(0, 0, WIDTH, area.height());
    surface.paint(Canvas.Paint.STROKE);
  }

  /** The fill comes after the line, and so hides where a file's edge cuts the land. */
  private static void outlines(
      Surface surface, PlotArea area, BaseMap.Kind kind, List<BaseMap.Feature> features) {
    if (features.isEmpty()) {
      return;
    }
    boolean filled = !kind.fill.isEmpty();
    surface.pen((float) kind.width * 0.55f, kind.line, filled ? kind.fill : kind.line);
    List<List<Point2D.Float>> lines = features.stream().map(one -> visible(area, one)).toList();
    lines.forEach(line -> ChartMarks.trace(surface, line));
    surface.paint(Canvas.Paint.STROKE);
    if (filled) {
      lines.forEach(line -> ChartMarks.trace(surface, line));
      surface.paint(Canvas.Paint.FILL_EVEN_ODD);
    }
  }

  /** A feature's corners, less those that make no difference within the frame. */
  private static List<Point2D.Float> visible(PlotArea area, BaseMap.Feature feature) {
    List<Point2D.Float> all = feature.corners().stream().map(at -> place(area, at)).toList();
    Rectangle2D box = new Rectangle2D.Float(-2, -2, WIDTH + 4, area.height() + 4);
    List<Point2D.Float> kept = new ArrayList<>(all.subList(0, 1));
    for (int i = 1; i < all.size(); i++) {
      Point2D.Float last = kept.get(kept.size() - 1);
      Point2D.Float here = all.get(i);
      if (i == all.size() - 1
          || (here.distance(last) > GRAIN
              && (box.outcode(last) & box.outcode(here) & box.outcode(all.get(i + 1))) == 0)) {
        kept.add(here);
      }
    }
    return kept;
  }

  /** Writes a state's name where it fits in the state and is clear of the stations. */
  private void name(Surface surface, PlotArea area, BaseMap.Feature state) {
    Point2D.Float at = place(area, state.corners().get(0));
    String name = state.name().toUpperCase(locale);
    Typeface face = small.in(BaseMap.Kind.NAME.fill);
    float half = face.width(name) / 2;
    boolean covered =
        area.plot().layers().stream()
            .filter(layer -> layer.pen().radius() > 0)
            .flatMap(layer -> layer.spots().stream())
            .anyMatch(
                spot ->
                    Math.abs(area.x(spot.x()) - at.x) < half + 40
                        && Math.abs(
                                area.y(area.plot().y(), Objects.requireNonNull(spot.y())) - at.y)
                            < 16);
    if (!covered
        && area.x(state.size()) - area.x(0) > 2 * half
        && area.holds(at.x - half - 4, at.y - 8)
        && area.holds(at.x + half + 4, at.y + 22)) {
      surface.write(name, face, at.x, at.y, Surface.CENTRED);
    }
  }

  private void graticule(Surface surface, PlotArea area, MapFrame frame) {
    double step = round((frame.east() - frame.west()) / 4);
    for (int i = (int) Math.ceil(Math.max(-180, frame.west()) / step);
        i * step <= Math.min(180, frame.east());
        i++) {
      float x = area.x(i * step);
      surface.line(x, area.height(), x, area.height() + 3, 0.6f, Palette.MUTED);
      String label = degrees(i * step, step, i < 0 ? "map.west" : "map.east");
      if (x + small.width(label) / 2 < WIDTH) {
        surface.write(label, small, x, area.height() + 9, Surface.CENTRED);
      }
    }
    step = Math.min(step, round((frame.north() - frame.south()) / 2));
    for (int i = (int) Math.ceil(frame.south() / step); i * step <= frame.north(); i++) {
      float y = area.y(area.plot().y(), MapFrame.height(i * step));
      surface.line(-3, y, 0, y, 0.6f, Palette.MUTED);
      String label = degrees(i * step, step, i < 0 ? "map.south" : "map.north");
      surface.write(label, small, -5, y, Surface.FLUSH_RIGHT);
    }
  }

  private String degrees(double angle, double step, String side) {
    int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
    return Text.of(side, Text.fixed(Math.abs(angle), decimals)).in(locale);
  }

  /** A bar that is true at the latitude of the frame's middle. */
  private void scale(Surface surface, MapFrame frame) {
    double middle =
        MapFrame.latitude((MapFrame.height(frame.south()) + MapFrame.height(frame.north())) / 2);
    double acrossKm =
        (frame.east() - frame.west()) * KM_PER_DEGREE * Math.cos(Math.toRadians(middle));
    double km = round(acrossKm / 5);
    float length = (float) (WIDTH * km / acrossKm);
    surface.line(0, 0, length, 0, 0.8f, Palette.INK);
    surface.line(0, 0.4f, 0, -3, 0.8f, Palette.INK);
    surface.line(length, 0.4f, length, -3, 0.8f, Palette.INK);
    surface.write(
        Text.number(km).in(locale) + " km", small.in(Palette.INK), length / 2, -6, Surface.CENTRED);
  }

  /** The largest of 1, 2, 5, 10, 20… that is no more than this. */
  private static double round(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  private static Point2D.Float place(PlotArea area, Point2D at) {
    return new Point2D.Float(
        area.x(at.getX()), area.y(area.plot().y(), MapFrame.height(at.getY())));
  }
}
