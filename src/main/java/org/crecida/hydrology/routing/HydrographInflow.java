package org.crecida.hydrology.routing;

import org.crecida.hydrology.hydrograph.Hydrograph;

/** Cuts a hydrograph at every ordinate and every step, so that no corner or jump is passed over. */
record HydrographInflow(Hydrograph flood, double stepHours, int steps) implements Inflow {
  private static final double FEWEST_PIECES = 20_000;

  HydrographInflow {
    if (!(stepHours > 0 && steps > 0)) {
      throw new IllegalArgumentException(steps + " steps of " + stepHours + " h");
    }
  }

  @Override
  public int halvings() {
    return 16;
  }

  @Override
  public void cut(int step, Pieces pieces) {
    double end = (step + 1) * stepHours;
    double from = step * stepHours;
    while (from < end) {
      double to = Math.min(end, flood.nextHour(from));
      double first = flood.after(from);
      double rise = flood.before(to) - first;
      int count = (int) Math.ceil(FEWEST_PIECES * (to - from) / (steps * stepHours));
      for (int i = 0; i < count; i++) {
        pieces.add((to - from) / count, first + rise * i / count, first + rise * (i + 1) / count);
      }
      from = to;
    }
  }
}
