package org.crecida.analysis.floodevents;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.hydrograph.Channel.Reach;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.text.Text;

/** Reads and checks the main channel: its profile, or its length and slope. */
final class ChannelSettings {
  private ChannelSettings() {}

  static Channel read(Settings settings) {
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
      return Channel.surveyed(profile);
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
}
