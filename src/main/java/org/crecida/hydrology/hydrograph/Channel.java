package org.crecida.hydrology.hydrograph;

import java.util.List;
import java.util.Optional;
import org.crecida.stats.LeastSquaresLine;

/**
 * The main channel of the basin.
 *
 * @param profile distance in km and elevation in m, from the outlet up; empty if not known
 * @param slopes by each method that the data allow; the first sets the concentration time
 */
public record Channel(List<Reach> profile, List<Slope> slopes) {

  /** The upper end of a reach, or the outlet. */
  public record Reach(double km, double elevation) {}

  /** A mean slope, in metres per metre. */
  public record Slope(String method, double lengthKm, double value) {
    /** Kirpich's (1940) time of concentration. */
    public double hours() {
      return 0.000325 * Math.pow(1000 * lengthKm, 0.77) / Math.pow(value, 0.385);
    }
  }

  /** A channel whose distances and elevations both rise from the outlet. */
  public static Channel surveyed(List<Reach> profile) {
    return new Channel(profile, slopesOf(profile));
  }

  /** The time of concentration in hours, if there is a channel. */
  public Optional<Double> hours() {
    return slopes.stream().findFirst().map(Slope::hours);
  }

  private static List<Slope> slopesOf(List<Reach> profile) {
    Reach outlet = profile.get(0);
    double[] x = profile.stream().mapToDouble(one -> 1000 * (one.km() - outlet.km())).toArray();
    double[] z =
        profile.stream().mapToDouble(one -> one.elevation() - outlet.elevation()).toArray();
    double travel = 0;
    double doubleArea = 0;
    for (int i = 1; i < x.length; i++) {
      double run = x[i] - x[i - 1];
      travel += run / Math.sqrt((z[i] - z[i - 1]) / run);
      doubleArea += (z[i] + z[i - 1]) * run;
    }
    double length = x[x.length - 1];
    double km = length / 1000;
    return List.of(
        new Slope("taylor-schwarz", km, Math.pow(length / travel, 2)),
        new Slope("equal-area", km, doubleArea / (length * length)),
        new Slope("least-squares", km, LeastSquaresLine.fit(x, z).slope()),
        new Slope("end-points", km, z[z.length - 1] / length));
  }
}
