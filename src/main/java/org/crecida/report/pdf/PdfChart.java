package org.crecida.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Plot;
import org.crecida.report.plot.Ruler;
import org.crecida.result.Axis;
import org.crecida.text.Text;

/** A plot as vectors: its frame, axes and legend. */
final class PdfChart {
  private static final float USUAL = 225;
  private static final float SQUARE = 290;
  private static final float TALLEST = 480;
  private static final float LEAST_SHARE = 0.68f;
  private static final float ROW = 12.5f;
  private static final float CLOSE_ROW = 9.5f;
  private static final int MANY_ROWS = 20;
  private static final float TOP = 8;
  private static final float TICK = 3;
  private static final float LABEL = 14;
  private static final float LONGEST_NAME = 190;
  private static final float LONGEST_SLANTED = 110;
  private static final float SWATCH = 19;
  private static final String FINE_RULE = "#EFF3F5";

  private final Plot plot;
  private final Locale locale;
  private final Typeface ticks;
  private final Typeface labels;
  private final Strip legend;

  PdfChart(Plot plot, Styles styles, Locale locale) {
    this.plot = plot;
    this.locale = locale;
    ticks = styles.note().sized(7.5f);
    labels = styles.regular().sized(8);
    legend = legend(labels.sized(7.5f));
  }

  Strip legend() {
    return legend;
  }

  /** The chart at its usual height, or as much lower as {@code room} asks and reading allows. */
  Strip fitted(float room) {
    int rows =
        plot.y().scale() == Axis.Scale.CATEGORY ? (int) (plot.y().max() - plot.y().min()) : 0;
    Double aspect = plot.aspect();
    float usual =
        aspect != null
            ? SQUARE
            : rows > 0
                ? Math.min(TALLEST, rows * (rows > MANY_ROWS ? CLOSE_ROW : ROW) + 30)
                : USUAL;
    float least =
        rows > 0
            ? Math.min(usual, Math.max(usual * LEAST_SHARE, rows * CLOSE_ROW))
            : PointLabels.crowd(plot) ? Math.min(usual, USUAL) : usual * LEAST_SHARE;
    Ruler second = plot.y2();
    float left = Math.max(sideRoom(plot.y(), usual), slantRoom() / 2);
    float width = PageLayout.WIDTH - left - (second == null ? 16 : sideRoom(second, usual));
    float under = roomUnder(aspect == null ? width : Math.min(width, (float) (least * aspect)));
    float height = Math.max(least, Math.min(usual, room - TOP - under - legend.height()));
    if (aspect != null) {
      height = Math.min(height, (float) (width / aspect));
      left += (width - (float) (height * aspect)) / 2;
      width = (float) (height * aspect);
    }
    PlotArea area = new PlotArea(plot, width, height);
    float indent = left;
    return Strip.stack(
        new Strip(TOP + height + under, surface -> draw(surface.at(indent, TOP), area)), legend);
  }

  private void draw(Surface surface, PlotArea area) {
    List<Ruler.Tick> across = across(area.width());
    List<Ruler.Tick> upward = upward(plot.y(), area.height());
    plot.x()
        .minor()
        .forEach(at -> surface.line(area.x(at), 0, area.x(at), area.height(), 0.4f, FINE_RULE));
    plot.y()
        .minor()
        .forEach(
            at ->
                surface.line(
                    0, area.y(plot.y(), at), area.width(), area.y(plot.y(), at), 0.4f, FINE_RULE));
    if (plot.x().ruled()) {
      across.forEach(
          tick ->
              surface.line(
                  area.x(tick.at()), 0, area.x(tick.at()), area.height(), 0.5f, Palette.RULE));
    }
    if (plot.y().ruled()) {
      upward.forEach(
          tick ->
              surface.line(
                  0,
                  area.y(plot.y(), tick.at()),
                  area.width(),
                  area.y(plot.y(), tick.at()),
                  0.5f,
                  Palette.RULE));
    }
    drawBottom(surface.at(0, area.height()), area, across);
    drawSide(surface, area, plot.y(), -1);
    Ruler second = plot.y2();
    if (second != null) {
      drawSide(surface.at(area.width(), 0), area, second, 1);
    }
    ChartMarks marks = new ChartMarks(surface, area, labels.sized(7), locale);
    plot.layers().forEach(marks::draw);
    new PointLabels(area, labels.sized(6.8f)).write(surface);
    if (plot.layers().isEmpty()) {
      surface.write(
          Text.of("chart.empty").in(locale),
          ticks,
          area.width() / 2,
          area.height() / 2,
          Surface.CENTRED);
    }
  }

  private void drawBottom(Surface surface, PlotArea area, List<Ruler.Tick> across) {
    if (plot.x().scale() == Axis.Scale.HIDDEN) {
      return;
    }
    surface.line(0, 0, area.width(), 0, 0.6f, Palette.MUTED);
    boolean slanted = slanted(area.width());
    for (Ruler.Tick tick : across) {
      float x = area.x(tick.at());
      surface.line(x, 0, x, TICK, 0.6f, Palette.MUTED);
      if (slanted) {
        surface.slant(
            ticks.shortened(tick.label(), LONGEST_SLANTED),
            ticks,
            x,
            TICK + 3,
            Surface.FLUSH_RIGHT,
            45);
      } else {
        surface.write(tick.label(), ticks, x, TICK + 6, Surface.CENTRED);
      }
    }
    surface.write(
        plot.x().label(),
        labels,
        area.width() / 2,
        roomUnder(area.width()) - LABEL / 2,
        Surface.CENTRED);
  }

  /** Draws a vertical axis at the origin, with its words to the left (−1) or to the right (1). */
  private void drawSide(Surface surface, PlotArea area, Ruler ruler, int side) {
    if (ruler.scale() == Axis.Scale.HIDDEN) {
      return;
    }
    surface.line(0, 0, 0, area.height(), 0.6f, Palette.MUTED);
    for (Ruler.Tick tick : upward(ruler, area.height())) {
      float y = area.y(ruler, tick.at());
      surface.line(0, y, side * TICK, y, 0.6f, Palette.MUTED);
      surface.write(
          ticks.shortened(tick.label(), LONGEST_NAME),
          ticks,
          side * (TICK + 2),
          y,
          side < 0 ? Surface.FLUSH_RIGHT : Surface.FLUSH_LEFT);
    }
    float longest = area.height() + 2 * TOP;
    Typeface face =
        labels.sized(
            Math.max(
                6, Math.min(labels.size(), labels.size() * longest / labels.width(ruler.label()))));
    surface.slant(
        ruler.label(),
        face,
        side * (sideRoom(ruler, area.height()) - 4),
        area.height() / 2,
        Surface.CENTRED,
        90);
  }

  private List<Ruler.Tick> across(float width) {
    return plot.x().scale() == Axis.Scale.CATEGORY
        ? plot.x().names(slanted(width) ? width / 9.5 : Double.MAX_VALUE)
        : plot.x().ticks(width, label -> ticks.width(label) + 6, 36);
  }

  private List<Ruler.Tick> upward(Ruler ruler, float height) {
    return ruler.scale() == Axis.Scale.CATEGORY
        ? ruler.names(height / 7.5)
        : ruler.ticks(height, label -> 10, 19);
  }

  private boolean slanted(float width) {
    return plot.x().scale() == Axis.Scale.CATEGORY
        && widest(plot.x().names(Double.MAX_VALUE)) + 4 > width / (plot.x().max() - plot.x().min());
  }

  /** How far slanted names reach down, and to the left. */
  private float slantRoom() {
    return plot.x().scale() == Axis.Scale.CATEGORY
        ? 0.72f * Math.min(LONGEST_SLANTED, widest(plot.x().names(Double.MAX_VALUE)))
        : 0;
  }

  private float roomUnder(float width) {
    return plot.x().scale() == Axis.Scale.HIDDEN
        ? 4
        : TICK + (slanted(width) ? slantRoom() + 7 : 12) + (plot.x().label().isEmpty() ? 0 : LABEL);
  }

  private float sideRoom(Ruler ruler, float height) {
    return ruler.scale() == Axis.Scale.HIDDEN
        ? 16
        : TICK
            + 3
            + Math.min(LONGEST_NAME, widest(upward(ruler, height)))
            + (ruler.label().isEmpty() ? 0 : LABEL);
  }

  private float widest(List<Ruler.Tick> all) {
    return (float) all.stream().mapToDouble(tick -> ticks.width(tick.label())).max().orElse(0);
  }

  private Strip legend(Typeface face) {
    List<Strip> lines = new ArrayList<>();
    Consumer<Surface> line = surface -> {};
    float used = 0;
    for (Layer layer : plot.layers().stream().filter(Layer::inLegend).toList()) {
      String label = face.shortened(layer.label(), PageLayout.WIDTH - 2 * SWATCH);
      float width = SWATCH + 15 + face.width(label);
      if (used > 0 && used + width > PageLayout.WIDTH) {
        lines.add(centred(line, used));
        line = surface -> {};
        used = 0;
      }
      float x = used + 5;
      line =
          line.andThen(
              surface -> {
                ChartMarks.swatch(surface.at(x, ROW / 2), layer, SWATCH);
                surface.write(label, face, x + SWATCH + 4, ROW / 2, Surface.FLUSH_LEFT);
              });
      used += width;
    }
    if (used > 0) {
      lines.add(centred(line, used));
    }
    return Strip.stack(lines);
  }

  private static Strip centred(Consumer<Surface> line, float width) {
    return new Strip(
        ROW - 1, surface -> line.accept(surface.at((PageLayout.WIDTH - width) / 2, 0)));
  }
}
