package org.crecida.analysis.joint;

/** A hydrograph's passage through a reservoir, by the implicit trapezoidal rule (modified Puls). */
final class Routing {
  /** With 20 steps to the peak, this makes 200. */
  private static final int SUBSTEPS = 10;

  private final GammaHydrograph inflow;
  private final Reservoir reservoir;
  private final double hoursPerUnit;
  private final double[] storages;
  private double greatest;

  /** {@code hoursPerUnit} is the time that one unit of flow takes to fill one unit of storage. */
  Routing(GammaHydrograph inflow, Reservoir reservoir, double hoursPerUnit) {
    this.inflow = inflow;
    this.reservoir = reservoir;
    this.hoursPerUnit = hoursPerUnit;
    storages = new double[inflow.lastStep() + 1];
    storages[0] = reservoir.initialStorage();
    greatest = storages[0];
    for (int step = 1; step < storages.length; step++) {
      storages[step] = advance(step - 1);
    }
  }

  double maxElevation() {
    return reservoir.elevation(greatest);
  }

  double maxOutflow() {
    return reservoir.outflow(greatest);
  }

  double elevation(int step) {
    return reservoir.elevation(storages[step]);
  }

  double outflow(int step) {
    return reservoir.outflow(storages[step]);
  }

  /** The storage one step after {@code from}. */
  private double advance(int from) {
    double before = inflow.flow(from);
    // A slender hydrograph needs finer steps, but only where it has any flow.
    boolean flowing = Math.max(before, inflow.flow(from + 1)) > 1e-12 * inflow.peak();
    int count = (int) Math.ceil(SUBSTEPS * (flowing ? Math.max(1, Math.sqrt(inflow.shape())) : 1));
    double weight = inflow.hours(1) / count / hoursPerUnit / 2;
    double storage = storages[from];
    for (int i = 1; i <= count; i++) {
      double after = inflow.flow(from + (double) i / count);
      double indication = storage + weight * (before + after - reservoir.outflow(storage));
      storage = reservoir.storageAt(indication, weight);
      greatest = Math.max(greatest, storage);
      before = after;
    }
    return storage;
  }
}
