package org.crecida.report.plot;

import java.util.List;
import java.util.Locale;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A chart ready to be drawn. Every coordinate is a position, linear along its axis: a logarithm on
 * a logarithmic axis, the reduced variate on Gumbel paper.
 *
 * @param aspect the width over the height that the frame must have; null if any will do
 */
public record Plot(
    String title,
    Ruler x,
    Ruler y,
    @Nullable Ruler y2,
    List<Layer> layers,
    @Nullable Double aspect) {

  private static final double NARROWEST = 0.75;
  private static final double WIDEST = 1.8;

  public static Plot of(Chart described, Locale locale) {
    Chart chart = Bars.laidFlatIfCrowded(described, locale);
    List<Layer> layers = Layers.of(chart, locale);
    Extent x = Extent.across(chart, layers);
    Extent y = Extent.upward(chart, chart.y(), layers, x, false);
    Double aspect = null;
    if (chart.equalScales()) {
      x = x.atLeast(y.length() * NARROWEST);
      y = y.atLeast(x.length() / WIDEST);
      aspect = x.length() / y.length();
    }
    Axis second = chart.y2();

    return new Plot(
        titleOf(chart, locale),
        Ruler.of(chart.x(), x, ruled(chart.x(), layers), locale),
        Ruler.of(chart.y(), y, ruled(chart.y(), layers), locale),
        second == null
            ? null
            : Ruler.of(second, Extent.upward(chart, second, layers, x, true), false, locale),
        layers,
        aspect);
  }

  /** Grid lines lead the eye from a name to its markers; bars and cells do that themselves. */
  private static boolean ruled(Axis axis, List<Layer> layers) {
    return axis.scale() != Axis.Scale.CATEGORY
        || layers.stream()
            .noneMatch(layer -> layer.bar() != null || layer.mark() == Trace.Mark.CELLS);
  }

  /** With the variant's name, unless the title has it already. */
  private static String titleOf(Chart chart, Locale locale) {
    String title = chart.title().in(locale);
    String variant = chart.variant() == null ? "" : chart.variant().in(locale);
    return title.contains(variant) ? title : title + " — " + variant;
  }

  /** The vertical axis that a layer is read against. */
  public Ruler rulerOf(Layer layer) {
    return layer.secondary() && y2 != null ? y2 : y;
  }
}
