package org.crecida.analysis;

import org.crecida.hydrology.rain.InverseDistanceMean;

/**
 * Estimates a missing depth from the depths that neighbours measured, each weighted by the inverse
 * square of its distance (the US National Weather Service's method).
 */
public final class InverseDistance {
  private final InverseDistanceMean mean = new InverseDistanceMean();

  /** Takes a neighbour's value; a missing one, which is NaN, is passed over. */
  public void add(double value, double distanceKm) {
    mean.add(value, distanceKm);
  }

  /** How many neighbours had a value. */
  public int neighbours() {
    return mean.neighbours();
  }

  /** The estimate, or NaN if no neighbour had a value. */
  public double estimate() {
    return mean.estimate();
  }
}
