package org.crecida.report.plot;

import java.util.List;
import java.util.Locale;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.text.Text;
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
    Text variant = chart.variant();
    return new Plot(
        chart.title().in(locale) + (variant == null ? "" : " — " + variant.in(locale)),
        Ruler.of(chart.x(), x, locale),
        Ruler.of(chart.y(), y, locale),
        second == null
            ? null
            : Ruler.of(second, Extent.upward(chart, second, layers, x, true), locale),
        layers,
        aspect);
  }

  /** The vertical axis that a layer is read against. */
  public Ruler rulerOf(Layer layer) {
    return layer.secondary() && y2 != null ? y2 : y;
  }
}
