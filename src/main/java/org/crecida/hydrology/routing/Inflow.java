package org.crecida.hydrology.routing;

import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.hydrology.hydrograph.Hydrograph;

/**
 * A flood as the solver takes it: the steps at which results are wanted, each cut into pieces so
 * short that inflow and outflow are straight along them.
 */
public interface Inflow {
  /** Takes one piece, with the flows at its two ends. */
  @FunctionalInterface
  interface Pieces {
    void add(double hours, double before, double after);
  }

  int steps();

  /** Hands over, in order, the pieces from this step to the next. */
  void cut(int step, Pieces pieces);

  /** How often a piece may be halved where the pool answers faster than the piece lasts. */
  default int halvings() {
    return 0;
  }

  /** Any hydrograph, for so many even steps from hour 0. The solution does not depend on them. */
  static Inflow of(Hydrograph flood, double stepHours, int steps) {
    return new HydrographInflow(flood, stepHours, steps);
  }

  /** The curve itself, at the steps of its hydrograph. */
  static Inflow of(GammaShape flood) {
    return new GammaInflow(flood);
  }
}
