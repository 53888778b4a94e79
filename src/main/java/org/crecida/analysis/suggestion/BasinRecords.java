package org.crecida.analysis.suggestion;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crecida.analysis.floodevents.EventSettings;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Flags;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Variable;

/** The daily records that go with an outlet's discharge in the search for its floods. */
public final class BasinRecords {
  /** A basin is seldom longer than this many times the root of its area. */
  private static final double BASIN_REACH = 3;

  private BasinRecords() {}

  /**
   * The settings that name the outlet's true peaks, its sediment and the rain gauges within reach.
   */
  public static Map<String, Object> at(Station outlet, Study study) {
    double area = Objects.requireNonNullElse(outlet.areaKm2(), Double.POSITIVE_INFINITY);
    double reachKm =
        BASIN_REACH * Math.sqrt(area) + Settings.DEFAULTS.get(EventSettings.MAX_DISTANCE);
    Map<String, Object> settings = new HashMap<>();
    daily(outlet, Variable.SEDIMENT_RATE)
        .ifPresent(reference -> settings.put(EventSettings.SEDIMENT.key(), reference));
    outlet.series().stream()
        .filter(series -> series.step() == Step.DAILY && series.variable() == Variable.DISCHARGE)
        .filter(
            series ->
                outlet.valuesOf(series).stream()
                    .anyMatch(one -> one.flags().contains(Flags.DAILY_PEAK)))
        .findFirst()
        .ifPresent(
            series ->
                settings.put(EventSettings.PEAK_DISCHARGE.key(), outlet.id() + "/" + series.id()));
    settings.put(
        EventSettings.RAIN_GAUGES.key(),
        study.stations().stream()
            .filter(gauge -> Position.distanceKm(outlet, gauge).orElse(0.0) <= reachKm)
            .flatMap(gauge -> daily(gauge, Variable.RAINFALL).stream())
            .toList());
    return settings;
  }

  private static Optional<String> daily(Station station, Variable variable) {
    return station.series().stream()
        .filter(series -> series.step() == Step.DAILY && series.variable() == variable)
        .findFirst()
        .map(series -> station.id() + "/" + series.id());
  }
}
