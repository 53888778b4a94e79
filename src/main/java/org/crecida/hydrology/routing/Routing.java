package org.crecida.hydrology.routing;

/**
 * A flood's passage through a level pool, by the implicit trapezoidal rule (modified Puls; Chow,
 * Maidment and Mays 1988, section 8.2). The maxima are those of every piece, not only of the steps.
 */
public final class Routing implements Passage {
  private final Reservoir reservoir;
  private final double hoursPerUnit;
  private final double deadStorage;
  private final double[] storages;
  private double storage;
  private double outflow;
  private double hour;
  private double greatest;
  private double hourOfMax;
  private double outflowVolume;

  /** {@code hoursPerUnit} is the time that one unit of flow takes to fill one unit of storage. */
  public Routing(Inflow inflow, Reservoir reservoir, double hoursPerUnit) {
    this.reservoir = reservoir;
    this.hoursPerUnit = hoursPerUnit;
    deadStorage = reservoir.deadStorage();
    storage = reservoir.initialStorage();
    outflow = reservoir.outflow(storage);
    greatest = storage;
    storages = new double[inflow.steps() + 1];
    storages[0] = storage;
    for (int step = 1; step < storages.length; step++) {
      inflow.cut(
          step - 1, (hours, before, after) -> advance(hours, before, after, inflow.halvings()));
      storages[step] = storage;
    }
  }

  public double maxElevation() {
    return reservoir.elevation(greatest);
  }

  public double maxStorage() {
    return greatest;
  }

  @Override
  public double maxOutflow() {
    return reservoir.outflow(greatest);
  }

  @Override
  public double hourOfMax() {
    return hourOfMax;
  }

  @Override
  public double outflowVolume() {
    return outflowVolume;
  }

  public double elevation(int step) {
    return reservoir.elevation(storages[step]);
  }

  @Override
  public double outflow(int step) {
    return reservoir.outflow(storages[step]);
  }

  @Override
  public double storage(int step) {
    return storages[step];
  }

  private void advance(double hours, double before, double after, int halvings) {
    double weight = hours / hoursPerUnit / 2;
    double next = reservoir.storageAt(storage + weight * (before + after - outflow), weight);
    double nextOutflow = reservoir.outflow(next);
    if (halvings > 0 && overshoots(next, nextOutflow, before, after)) {
      advance(hours / 2, before, (before + after) / 2, halvings - 1);
      advance(hours / 2, (before + after) / 2, after, halvings - 1);
      return;
    }
    hour += hours;
    outflowVolume += weight * (outflow + nextOutflow);
    storage = next;
    outflow = nextOutflow;
    // A level that stands still is not dated anew by a change in its last bit.
    if (storage > greatest + 4 * Math.ulp(greatest)) {
      hourOfMax = hour;
    }
    greatest = Math.max(greatest, storage);
  }

  /**
   * The true outflow only moves towards the inflow, and drains nothing below the lowest outlet. The
   * rule breaks both where a small pool answers faster than the piece lasts.
   */
  private boolean overshoots(double next, double nextOutflow, double before, double after) {
    double most = Math.max(outflow, Math.max(before, after));
    double least = Math.min(outflow, Math.min(before, after));
    double slack = 1e-6 * (1 + most);
    return nextOutflow > most + slack
        || nextOutflow < least - slack
        || (next < deadStorage && outflow > slack);
  }
}
