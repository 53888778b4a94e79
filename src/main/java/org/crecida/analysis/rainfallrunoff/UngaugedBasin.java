package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.AREA;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.STATION;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.IncompleteStations;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.channel.ChannelSettings;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.study.Station;

/** All that is known of the basin before any rain falls on it. */
record UngaugedBasin(
    Optional<Station> station,
    double area,
    Channel channel,
    Soils soils,
    List<Concentration> times,
    Concentration concentration) {

  static UngaugedBasin read(Inputs inputs, Settings settings) {
    Optional<Station> station =
        settings
            .find(STATION)
            .map(
                id ->
                    inputs
                        .station(id)
                        .orElseThrow(() -> STATION.refuse("rainfall-runoff.refusal.station", id)));
    double area = area(settings, station);
    Channel channel = ChannelSettings.read(settings);
    Soils soils = Soils.read(settings);
    Optional<Slope> slope = channel.slopes().stream().findFirst();
    List<Concentration> times = Concentration.all(settings, area, slope, soils.curveNumber());
    Concentration adopted =
        times.stream()
            .filter(one -> one.method().equals(Concentration.adoptedMethod(settings)))
            .findFirst()
            .orElseThrow(() -> Concentration.lacking(settings, slope, soils.curveNumber()));
    return new UngaugedBasin(station, area, channel, soils, times, adopted);
  }

  static double area(Settings settings, Optional<Station> station) {
    return settings
        .find(AREA)
        .or(() -> station.map(Station::areaKm2).filter(area -> area > 0))
        .orElseThrow(
            () ->
                station.isPresent()
                    ? new IncompleteStations(
                        AREA, "rainfall-runoff.refusal.station-area", List.of(station.get()))
                    : AREA.refuse("rainfall-runoff.refusal.no-area"));
  }

  /** The channel's length and the slope that the formulas take. */
  Optional<Slope> slope() {
    return channel.slopes().stream().findFirst();
  }
}
