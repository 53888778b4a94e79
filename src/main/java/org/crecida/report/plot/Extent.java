package org.crecida.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Trace;

/** The positions that an axis spans. */
record Extent(double min, double max) {
  private static final double MARGIN = 0.03;

  /** Rain that hangs from the top keeps to the upper third, clear of the hydrograph. */
  private static final double HANGING_ROOM = 3;

  private static final double ROOM_UNDER_RAIN = 1.4;

  double length() {
    return max - min;
  }

  /** Widened about its middle, if it is shorter. */
  Extent atLeast(double length) {
    double more = Math.max(0, length - length()) / 2;
    return new Extent(min - more, max + more);
  }

  /** Lines run to the frame; markers and bars keep clear of it. */
  static Extent across(Chart chart, List<Layer> layers) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics marked = new DoubleSummaryStatistics();
    for (Layer layer : layers) {
      Layer.Bar bar = layer.bar();
      for (Layer.Spot spot : layer.spots()) {
        all.accept(spot.x());
        if (bar != null && !bar.flat()) {
          all.accept(spot.x() + bar.from() * 1.25);
          all.accept(spot.x() + bar.to() * 1.25);
        } else if (bar != null && bar.base() != null) {
          all.accept(bar.base());
        }
        if (layer.pen().radius() > 0 || chart.equalScales() || (bar != null && bar.flat())) {
          marked.accept(spot.x());
        }
      }
    }
    Extent data = of(all, chart.x());
    if (chart.equalScales() || chart.y().scale() == Axis.Scale.CATEGORY) {
      return data.padded(chart.x(), !chart.equalScales()).limitedBy(chart.x());
    }
    double margin = (chart.x().scale() == Axis.Scale.YEAR ? MARGIN / 2 : MARGIN) * data.length();
    return new Extent(
            Math.min(data.min, marked.getMin() - margin),
            Math.max(data.max, marked.getMax() + margin))
        .limitedBy(chart.x());
  }

  /** Takes in what is drawn within {@code x}. */
  static Extent upward(Chart chart, Axis axis, List<Layer> layers, Extent x, boolean secondary) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    layers.stream()
        .filter(layer -> layer.secondary() == secondary)
        .forEach(layer -> gather(layer, x, all));
    Extent data = of(all, axis);
    boolean hanging =
        chart.y2() != null
            && chart.y2().reversed()
            && data.min >= 0
            && axis.scale() == Axis.Scale.LINEAR;
    if (hanging) {
      data = new Extent(data.min, data.max * (secondary ? HANGING_ROOM : ROOM_UNDER_RAIN));
    }
    return data.padded(axis, !chart.equalScales()).limitedBy(axis);
  }

  private static void gather(Layer layer, Extent x, DoubleSummaryStatistics all) {
    Layer.Spot last = null;
    for (Layer.Spot spot : layer.spots()) {
      Double y = spot.y();
      if (y != null && spot.x() >= x.min - 1e-9 && spot.x() <= x.max + 1e-9) {
        if (layer.mark() != Trace.Mark.BAND || !Layers.offTheScale(y)) {
          all.accept(y);
        }
        if (layer.mark() == Trace.Mark.BAND && spot.z() != null) {
          all.accept(spot.z());
        }
      }
      if (y != null && last != null && last.y() != null && layer.pen().width() > 0) {
        for (double edge : new double[] {x.min, x.max}) {
          if ((last.x() - edge) * (spot.x() - edge) < 0) {
            all.accept(last.y() + (y - last.y()) * (edge - last.x()) / (spot.x() - last.x()));
          }
        }
      }
      last = spot;
    }
    Layer.Bar bar = layer.bar();
    if (bar != null && !bar.flat() && bar.base() != null) {
      all.accept(bar.base());
    }
  }

  private static Extent of(DoubleSummaryStatistics data, Axis axis) {
    double low = data.getCount() == 0 ? 0 : data.getMin();
    double high = data.getCount() == 0 ? 1 : data.getMax();
    Extent whole = new Extent(low, high).limitedBy(axis);
    if (whole.length() > 1e-9 * Math.max(Math.abs(low), Math.abs(high))) {
      return whole;
    }
    boolean counted = axis.scale() == Axis.Scale.YEAR || axis.scale() == Axis.Scale.DATE;
    return whole.atLeast(counted || low == 0 ? 2 : Math.abs(low) / 2);
  }

  /** With a margin that never crosses zero, and that reaches it if it is near. */
  private Extent padded(Axis axis, boolean toRoundNumbers) {
    double low = min - MARGIN * length();
    double high = max + MARGIN * length();
    if (axis.scale() != Axis.Scale.LINEAR || !toRoundNumbers) {
      return new Extent(low, high);
    }
    if (min >= 0 && min < 0.2 * max) {
      low = 0;
    }
    double step = Positions.roundStep((high - low) / 12).doubleValue();
    return new Extent(Math.floor(low / step) * step, max == 0 ? 0 : Math.ceil(high / step) * step);
  }

  /** A limit that the chart sets is kept, even if it leaves every point outside. */
  private Extent limitedBy(Axis axis) {
    if (axis.scale() == Axis.Scale.CATEGORY) {
      return new Extent(-0.5, Math.max(1, axis.categories().size()) - 0.5);
    }
    double from = axis.min() == null ? Double.NaN : Positions.of(axis.scale(), axis.min());
    double to = axis.max() == null ? Double.NaN : Positions.of(axis.scale(), axis.max());
    double low = Double.isFinite(from) ? from : min;
    double high = Double.isFinite(to) ? to : max;
    if (high > low || !(Double.isFinite(from) || Double.isFinite(to))) {
      return new Extent(low, high);
    }
    return Double.isFinite(from) ? new Extent(low, low + 1) : new Extent(high - 1, high);
  }
}
