package org.crecida.hydrology.routing;

import org.crecida.hydrology.hydrograph.GammaShape;

/** Follows a gamma curve between its ordinates, which a slender one would fall between. */
record GammaInflow(GammaShape flood) implements Inflow {
  /** With 20 steps to the peak, this makes 200. */
  private static final int PIECES = 10;

  @Override
  public int steps() {
    return flood.lastStep();
  }

  @Override
  public void cut(int step, Pieces pieces) {
    double before = flood.flow(step);
    // A slender flood needs finer pieces, but only where it has any flow.
    boolean flowing = Math.max(before, flood.flow(step + 1)) > 1e-12 * flood.peak();
    int count = (int) Math.ceil(PIECES * (flowing ? Math.max(1, Math.sqrt(flood.shape())) : 1));
    double hours = flood.hours(1) / count;
    for (int i = 1; i <= count; i++) {
      double after = flood.flow(step + (double) i / count);
      pieces.add(hours, before, after);
      before = after;
    }
  }
}
