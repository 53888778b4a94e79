package org.crecida.hydrology.routing;

/**
 * A river reach by the Muskingum method (Chow, Maidment and Mays 1988, section 8.4).
 *
 * @param travelHours K, of the whole reach
 * @param weight X, that of the inflow in the storage
 */
public record Reach(double travelHours, double weight, int subreaches) {
  /** The weights of the new inflow, the former inflow and the former outflow. */
  public record Coefficients(double c1, double c2, double c3) {}

  public Reach {
    if (!(travelHours > 0 && weight >= 0 && weight <= 0.5 && subreaches > 0)) {
      throw new IllegalArgumentException("No reach: " + travelHours + " h, " + weight);
    }
  }

  /** The step in hours below which c1 is negative. */
  public double shortestStep() {
    return 2 * (travelHours / subreaches) * weight;
  }

  /** The step in hours above which c3 is negative. */
  public double longestStep() {
    return 2 * (travelHours / subreaches) * (1 - weight);
  }

  public Coefficients coefficients(double stepHours) {
    double whole = longestStep() + stepHours;
    return new Coefficients(
        (stepHours - shortestStep()) / whole,
        (stepHours + shortestStep()) / whole,
        (longestStep() - stepHours) / whole);
  }
}
