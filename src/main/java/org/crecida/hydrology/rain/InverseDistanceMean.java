package org.crecida.hydrology.rain;

/**
 * Estimates a missing depth from the depths that neighbours measured, each weighted by the inverse
 * square of its distance (the US National Weather Service's method).
 */
public final class InverseDistanceMean {
  /** Keeps the weight finite for a neighbour on the same spot. */
  private static final double LEAST_KM = 0.1;

  private double weighted;
  private double weights;
  private int neighbours;

  /** Takes a neighbour's value; a missing one, which is NaN, is passed over. */
  public void add(double value, double distanceKm) {
    if (!Double.isNaN(value)) {
      double distance = Math.max(LEAST_KM, distanceKm);
      double weight = 1 / (distance * distance);
      weighted += weight * value;
      weights += weight;
      neighbours++;
    }
  }

  /** How many neighbours had a value. */
  public int neighbours() {
    return neighbours;
  }

  /** The estimate, or NaN if no neighbour had a value. */
  public double estimate() {
    return weighted / weights;
  }
}
