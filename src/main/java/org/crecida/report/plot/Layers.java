package org.crecida.report.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Turns a chart's traces into layers. */
final class Layers {
  /** Where the lower edge of a band goes when a logarithmic axis has no place for it. */
  private static final double FAR_BELOW = -300;

  private Layers() {}

  static List<Layer> of(Chart chart, Locale locale) {
    List<Layer> layers = new ArrayList<>();
    Set<List<Object>> listed = new HashSet<>();
    for (Trace trace : chart.traces()) {
      Axis second = trace.secondary() ? chart.y2() : null;
      Axis y = second == null ? chart.y() : second;
      List<Layer.Spot> spots =
          trace.points().stream()
              .map(point -> spot(point, trace.mark(), chart.x().scale(), y.scale(), locale))
              .filter(spot -> Double.isFinite(spot.x()))
              .toList();
      Layer.Bar bar = Bars.are(trace) ? Bars.shapeOf(trace, chart, y) : null;
      String label =
          (second == null || second.reversed()
                  ? trace.label()
                  : Text.of("chart.on-right-axis", trace.label()))
              .in(locale);
      Pen pen = Pen.of(trace);
      boolean inLegend =
          trace.inLegend()
              && trace.mark() != Trace.Mark.CELLS
              && !label.isEmpty()
              && listed.add(List.of(label, trace.mark(), trace.colour()));
      layers.add(
          new Layer(
              label,
              bar == null ? trace.mark() : Trace.Mark.BARS,
              pen,
              spots,
              bar,
              inLegend,
              trace.labelled(),
              second != null));
      List<Layer.Spot> alone =
          pen.width() > 0 && pen.radius() == 0 ? betweenGaps(spots) : List.of();
      if (!alone.isEmpty()) {
        layers.add(
            new Layer(
                label, Trace.Mark.POINTS, pen.dots(), alone, null, false, false, second != null));
      }
    }
    return List.copyOf(layers);
  }

  static boolean offTheScale(double position) {
    return position == FAR_BELOW;
  }

  private static Layer.Spot spot(
      Point point, Trace.Mark mark, Axis.Scale xs, Axis.Scale ys, Locale locale) {
    double x = Positions.of(xs, point.x());
    Double y = position(ys, point.y());
    Double z = point.z();
    String label = point.label() == null ? null : point.label().in(locale);
    if (mark == Trace.Mark.CELLS) {
      return z == null
          ? new Layer.Spot(x, null, null, null, null)
          : new Layer.Spot(x, y, z, label, Palette.tintOf(z));
    }
    if (mark != Trace.Mark.BAND) {
      return new Layer.Spot(x, y, null, label, null);
    }
    Double upper = position(ys, z);
    return upper == null || point.y() == null
        ? new Layer.Spot(x, null, null, null, null)
        : new Layer.Spot(x, y == null ? FAR_BELOW : y, upper, label, null);
  }

  private static @Nullable Double position(Axis.Scale scale, @Nullable Double value) {
    double position = value == null ? Double.NaN : Positions.of(scale, value);
    return Double.isFinite(position) ? position : null;
  }

  /** The values with a gap on both sides, which a line alone would not show. */
  private static List<Layer.Spot> betweenGaps(List<Layer.Spot> spots) {
    IntPredicate present = i -> i >= 0 && i < spots.size() && spots.get(i).y() != null;
    return IntStream.range(0, spots.size())
        .filter(i -> present.test(i) && !present.test(i - 1) && !present.test(i + 1))
        .mapToObj(spots::get)
        .toList();
  }
}
