package org.crecida.analysis.rainfallrunoff;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.UnitHydrograph;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.Losses.Moisture;
import org.crecida.study.Station;

/** The floods of one basin, by rising return period, with the unit hydrograph that is adopted. */
record Runoff(
    UngaugedBasin basin,
    BasinRain rain,
    BasinResponse response,
    UnitHydrograph adopted,
    List<StormFlood> floods) {

  RunoffUnits units() {
    return RunoffUnits.of(rain.unit());
  }

  /** The flood that the answer opens with. */
  StormFlood headline() {
    return floods.stream()
        .filter(one -> one.period() == rain.headline())
        .findFirst()
        .orElse(floods.get(0));
  }

  /** A flood's adopted peak, in the result's unit. */
  double peak(StormFlood flood) {
    return units().flow(flood.peak(adopted).flow());
  }

  /** Its volume, likewise. */
  double volume(StormFlood flood) {
    return units().volume(flood.excess() * basin.area() / 1000);
  }

  /** The headline's peak, had the soil another moisture. */
  double peakOn(Moisture moisture) {
    Losses losses = basin.soils().adjusted(moisture).orElseThrow();
    return units().flow(response.flood(adopted, headline().rain(), losses).crest().flow());
  }

  DesignHydrographs hydrographs() {
    return new DesignHydrographs(
        units().flow(),
        floods.stream()
            .map(
                one -> new DesignHydrographs.DesignFlood(one.period(), Optional.of(converted(one))))
            .toList());
  }

  SitePeaks peaks() {
    return new SitePeaks(
        units().flow(),
        basin.area(),
        basin.station().map(Station::id),
        floods.stream().map(one -> new SitePeaks.Peak(one.period(), peak(one))).toList());
  }

  private Hydrograph converted(StormFlood flood) {
    Hydrograph metric = flood.hydrograph(adopted);
    RunoffUnits units = units();
    return Hydrograph.of(metric.steps(), metric::hour, step -> units.flow(metric.flow(step)));
  }
}
