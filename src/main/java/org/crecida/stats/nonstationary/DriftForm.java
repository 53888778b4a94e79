package org.crecida.stats.nonstationary;

/** Which parameters move with the driver. Each form holds the one before it. */
public enum DriftForm {
  STATIONARY,
  LOCATION,
  LOCATION_SCALE;

  public int slopes() {
    return switch (this) {
      case STATIONARY -> 0;
      case LOCATION -> 1;
      case LOCATION_SCALE -> 2;
    };
  }
}
