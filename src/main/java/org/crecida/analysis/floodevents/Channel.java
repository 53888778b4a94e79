package org.crecida.analysis.floodevents;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.text.Text;

/**
 * The main channel of the basin.
 *
 * @param profile distance in km and elevation in m, from the outlet up; empty if not known
 * @param slopes by each method that the data allow; the first sets the concentration time
 */
record Channel(List<Reach> profile, List<Slope> slopes) {

  /** The upper end of a reach, or the outlet. */
  record Reach(double km, double elevation) {}

  /** A mean slope, in metres per metre. */
  record Slope(String method, double lengthKm, double value) {
    /** Kirpich's (1940) time of concentration. */
    double hours() {
      return 0.000325 * Math.pow(1000 * lengthKm, 0.77) / Math.pow(value, 0.385);
    }
  }

  static Channel of(Settings settings) {
    List<Reach> profile =
        settings.get(EventSettings.CHANNEL_PROFILE).stream()
            .map(
                row ->
                    new Reach(
                        row.get(EventSettings.PROFILE_DISTANCE),
                        row.get(EventSettings.PROFILE_ELEVATION)))
            .toList();
    if (!profile.isEmpty()) {
      requireRising(profile);
      return new Channel(profile, slopesOf(profile));
    }
    Optional<Double> length = settings.find(EventSettings.CHANNEL_LENGTH);
    Optional<Double> slope = settings.find(EventSettings.CHANNEL_SLOPE);
    if (length.isPresent() != slope.isPresent()) {
      throw (length.isEmpty() ? EventSettings.CHANNEL_LENGTH : EventSettings.CHANNEL_SLOPE)
          .refuse("flood-events.refusal.half-channel");
    }
    return new Channel(
        profile, length.map(km -> new Slope("given", km, slope.orElseThrow())).stream().toList());
  }

  /** The time of concentration in hours, if there is a channel. */
  Optional<Double> hours() {
    return slopes.stream().findFirst().map(Slope::hours);
  }

  private static void requireRising(List<Reach> profile) {
    if (profile.size() < 2) {
      throw EventSettings.CHANNEL_PROFILE.refuse("setting.refusal.too-few", 2);
    }
    for (int i = 1; i < profile.size(); i++) {
      Reach lower = profile.get(i - 1);
      Reach upper = profile.get(i);
      if (!(upper.km() > lower.km() && upper.elevation() > lower.elevation())) {
        throw EventSettings.CHANNEL_PROFILE.refuse(
            "flood-events.refusal.profile",
            i + 1,
            Text.exact(upper.km()),
            Text.exact(upper.elevation()),
            Text.exact(lower.km()),
            Text.exact(lower.elevation()));
      }
    }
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
