package org.crecida.report.plot;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.crecida.result.Axis;

/**
 * An axis ready to be drawn, from position {@code min} to {@code max}.
 *
 * @param ladder sets of ticks from coarse to fine; a drawing takes the fullest that it has room for
 * @param minor the positions of the fine grid of logarithmic and probability paper
 */
public record Ruler(
    String label,
    Axis.Scale scale,
    double min,
    double max,
    boolean reversed,
    List<List<Tick>> ladder,
    List<Double> minor) {

  /** A labelled position. */
  public record Tick(double at, String label) {}

  static Ruler of(Axis axis, Extent extent, Locale locale) {
    Ladder ladder = new Ladder(axis, extent, locale);
    return new Ruler(
        axis.label().in(locale),
        axis.scale(),
        extent.min(),
        extent.max(),
        axis.reversed(),
        ladder.rungs(),
        ladder.minor());
  }

  /** How far along the axis a position is, from 0 to 1. */
  public double share(double position) {
    double share = (position - min) / (max - min);
    return reversed ? 1 - share : share;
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
