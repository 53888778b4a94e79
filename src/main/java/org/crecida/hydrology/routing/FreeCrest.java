package org.crecida.hydrology.routing;

/** A spillway without gates, which passes C·L·H^1.5 under a head H. */
public record FreeCrest(double elevation, double length, double coefficient) {
  public FreeCrest {
    if (!(length > 0 && coefficient > 0 && Double.isFinite(elevation))) {
      throw new IllegalArgumentException("No crest: " + length + ", " + coefficient);
    }
  }

  public double discharge(double level) {
    double head = Math.max(0, level - elevation);
    return coefficient * length * head * Math.sqrt(head);
  }

  /** How fast the discharge grows with the level. */
  double slope(double level) {
    return 1.5 * coefficient * length * Math.sqrt(Math.max(0, level - elevation));
  }
}
