package org.crecida.hydrology.hydrograph;

/** Empirical times and peaks of a basin, in km, m/m, km², mm, hours and m³/s. */
public final class BasinFormulas {

  private BasinFormulas() {}

  /** Témez's (1991) time of concentration. */
  public static double temezHours(Channel.Slope channel) {
    return 0.3 * Math.pow(channel.lengthKm() / Math.pow(channel.value(), 0.25), 0.76);
  }

  /**
   * The time of concentration by the watershed lag method (NRCS National Engineering Handbook, part
   * 630, chapter 15), from the mean slope of the land and the curve number for average moisture.
   */
  public static double lagMethodHours(double lengthKm, double landSlope, double curveNumber) {
    return Math.pow(1000 * lengthKm / 0.3048, 0.8)
        * Math.pow(1000 / curveNumber - 9, 0.7)
        / (1140 * Math.sqrt(100 * landSlope));
  }

  /** The flow that an excess reaches if it falls evenly for so long, and the basin stores none. */
  public static double equilibriumFlow(double excess, double hours, double areaKm2) {
    return excess * areaKm2 / (3.6 * hours);
  }

  /** Chow's (1962) lag. */
  public static double chowLag(Channel.Slope channel) {
    return 0.00505 * Math.pow(1000 * channel.lengthKm() / Math.sqrt(100 * channel.value()), 0.64);
  }

  /** Chow's peak reduction factor Z, by the fit to his graph that Mexican practice uses. */
  public static double chowReduction(double durationOverLag) {
    if (durationOverLag < 0.4) {
      return 0.73 * Math.pow(durationOverLag, 0.97);
    }
    return durationOverLag <= 2 ? 1.89 * Math.pow(durationOverLag, 0.23) - 1.23 : 1;
  }
}
