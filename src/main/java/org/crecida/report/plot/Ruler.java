package org.crecida.report.plot;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.crecida.result.Axis;

/**
 * An axis ready to be drawn, from position {@code min} to {@code max}.
 *
 * @param ruled whether its ticks have grid lines
 * @param ladder sets of ticks from coarse to fine; a drawing takes the fullest that it has room for
 * @param minor the positions of the fine grid of logarithmic and probability paper
 */
public record Ruler(
    String label,
    Axis.Scale scale,
    double min,
    double max,
    boolean reversed,
    boolean ruled,
    List<List<Tick>> ladder,
    List<Double> minor) {

  /** A labelled position. */
  public record Tick(double at, String label) {}

  static Ruler of(Axis axis, Extent extent, boolean ruled, Locale locale) {
    AxisTicks ticks = new AxisTicks(axis, extent, locale);
    return new Ruler(
        axis.label().in(locale),
        axis.scale(),
        extent.min(),
        extent.max(),
        axis.reversed(),
        ruled,
        ticks.sets(),
        ticks.minor());
  }

  /** How far along the axis a position is, from 0 to 1. */
  public double share(double position) {
    double share = (position - min) / (max - min);
    return reversed ? 1 - share : share;
  }

  /** A category axis's names; if there are more than {@code most}, every second or third one. */
  public List<Tick> names(double most) {
    List<Tick> all = ladder.isEmpty() ? List.of() : ladder.get(0);
    int every = (int) Math.max(1, Math.ceil(all.size() / most));
    return all.stream().filter(tick -> Math.round(tick.at()) % every == 0).toList();
  }

  /**
   * The fullest set of ticks whose labels stay apart on an axis of this length.
   *
   * @param room the length that a label takes up along the axis, with its margins
   * @param pitch the least distance between evenly spaced ticks
   */
  public List<Tick> ticks(double length, ToDoubleFunction<String> room, double pitch) {
    double least = Positions.hasZero(scale) ? pitch : 0;
    List<Tick> best = List.of();
    for (List<Tick> rung : ladder) {
      boolean apart = true;
      for (int i = 1; apart && i < rung.size(); i++) {
        double gap = (rung.get(i).at() - rung.get(i - 1).at()) / (max - min) * length;
        double labels =
            room.applyAsDouble(rung.get(i).label()) + room.applyAsDouble(rung.get(i - 1).label());
        apart = gap >= Math.max(least, labels / 2);
      }
      if (apart && rung.size() > best.size()) {
        best = rung;
      }
    }
    return best;
  }
}
