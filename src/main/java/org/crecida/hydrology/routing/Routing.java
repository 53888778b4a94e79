package org.crecida.hydrology.routing;

/**
 * A flood's passage through a level pool, by the implicit trapezoidal rule (modified Puls; Chow,
 * Maidment and Mays 1988, section 8.2). The maxima are those of every piece, not only of the steps.
 */
public final class Routing {
  private final Reservoir reservoir;
  private final double hoursPerUnit;
  private final double[] storages;
  private double storage;
  private double greatest;

  /** {@code hoursPerUnit} is the time that one unit of flow takes to fill one unit of storage. */
  public Routing(Inflow inflow, Reservoir reservoir, double hoursPerUnit) {
    this.reservoir = reservoir;
    this.hoursPerUnit = hoursPerUnit;
    storage = reservoir.initialStorage();
    greatest = storage;
    storages = new double[inflow.steps() + 1];
    storages[0] = storage;
    for (int step = 1; step < storages.length; step++) {
      inflow.cut(step - 1, this::advance);
      storages[step] = storage;
    }
  }

  public double maxElevation() {
    return reservoir.elevation(greatest);
  }

  public double maxOutflow() {
    return reservoir.outflow(greatest);
  }

  public double elevation(int step) {
    return reservoir.elevation(storages[step]);
  }

  public double outflow(int step) {
    return reservoir.outflow(storages[step]);
  }

  private void advance(double hours, double before, double after) {
    double weight = hours / hoursPerUnit / 2;
    double indication = storage + weight * (before + after - reservoir.outflow(storage));
    storage = reservoir.storageAt(indication, weight);
    greatest = Math.max(greatest, storage);
  }
}
