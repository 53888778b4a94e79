package org.crecida.hydrology.rain;

/** The ratio of a storm's mean depth over a basin to its depth at a point. */
public final class ArealReduction {
  private static final double KM2_PER_SQUARE_MILE = 2.589988;

  private ArealReduction() {}

  /** Témez (1991), for any duration. */
  public static double temez(double areaKm2) {
    return areaKm2 < 1 ? 1 : 1 - Math.log10(areaKm2) / 15;
  }

  /** Leclerc and Schaake's (1972) fit to the US Weather Bureau's curves. */
  public static double weatherBureau(double areaKm2, double hours) {
    double a = 1.1 * Math.pow(hours, 0.25);
    return 1 - Math.exp(-a) + Math.exp(-a - 0.01 * areaKm2 / KM2_PER_SQUARE_MILE);
  }
}
