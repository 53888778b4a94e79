package org.crecida.analysis.channel;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.hydrograph.Channel.Reach;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.text.Text;

/** Reads and checks the main channel: its profile, or its length and slope. */
public final class ChannelSettings {
  static final Setting<Double> DISTANCE =
      Setting.required("flood-events.profile.distance_km", Decimal.ANY);
  static final Setting<Double> ELEVATION =
      Setting.required("flood-events.profile.elevation_m", Decimal.ANY);
  public static final Setting<List<Settings>> PROFILE =
      Setting.of(
          "flood-events.setting.channel_profile",
          ListOf.of(Group.of(DISTANCE, ELEVATION)),
          List.of());
  public static final Setting<Double> LENGTH =
      Setting.optional("flood-events.setting.channel_length_km", Decimal.POSITIVE.upTo(10_000));
  public static final Setting<Double> SLOPE =
      Setting.optional("flood-events.setting.channel_slope", Decimal.POSITIVE.upTo(1));

  private ChannelSettings() {}

  /** The channel; it has no slopes if the settings give none. */
  public static Channel read(Settings settings) {
    List<Reach> profile =
        settings.get(PROFILE).stream()
            .map(row -> new Reach(row.get(DISTANCE), row.get(ELEVATION)))
            .toList();
    if (!profile.isEmpty()) {
      requireRising(profile);
      return Channel.surveyed(profile);
    }
    Optional<Double> length = settings.find(LENGTH);
    Optional<Double> slope = settings.find(SLOPE);
    if (length.isPresent() != slope.isPresent()) {
      throw (length.isEmpty() ? LENGTH : SLOPE).refuse("flood-events.refusal.half-channel");
    }
    return new Channel(
        profile, length.map(km -> new Slope("given", km, slope.orElseThrow())).stream().toList());
  }

  private static void requireRising(List<Reach> profile) {
    if (profile.size() < 2) {
      throw PROFILE.refuse("setting.refusal.too-few", 2);
    }
    for (int i = 1; i < profile.size(); i++) {
      Reach lower = profile.get(i - 1);
      Reach upper = profile.get(i);
      if (!(upper.km() > lower.km() && upper.elevation() > lower.elevation())) {
        throw PROFILE.refuse(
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
