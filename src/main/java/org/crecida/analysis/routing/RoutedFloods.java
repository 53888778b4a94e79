package org.crecida.analysis.routing;

import static org.crecida.analysis.routing.RoutingSettings.INITIAL_OUTFLOW;
import static org.crecida.analysis.routing.RoutingSettings.REACH;
import static org.crecida.analysis.routing.RoutingSettings.SUBREACHES;
import static org.crecida.analysis.routing.RoutingSettings.TRAVEL_TIME;
import static org.crecida.analysis.routing.RoutingSettings.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.DesignHydrographs.DesignFlood;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.ReservoirUnits;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.routing.Reach;
import org.crecida.hydrology.routing.Reservoir;

/**
 * All the floods of a run, through either a dam or a reach.
 *
 * @param headline the one that the answer opens with
 */
record RoutedFloods(
    Inflows inflows,
    ReservoirUnits units,
    Optional<Dam> dam,
    Optional<Reach> reach,
    Timing timing,
    List<RoutedFlood> all,
    RoutedFlood headline) {
  static RoutedFloods of(Inflows inflows, Optional<Dam> dam, Settings settings, Progress progress) {
    ReservoirUnits units = ReservoirUnits.of(inflows.unit());
    Optional<Reach> reach =
        settings
            .find(REACH)
            .map(one -> new Reach(one.get(TRAVEL_TIME), one.get(WEIGHT), one.get(SUBREACHES)));
    Optional<Reservoir> reservoir = dam.map(Dam::reservoir);
    Timing timing = Timing.of(settings, inflows.lastHour(), reach);
    int headline = inflows.headline(settings);
    List<RoutedFlood> all = new ArrayList<>();
    for (InflowFlood flood : inflows.floods()) {
      progress.accept((double) all.size() / inflows.floods().size());
      all.add(
          reservoir.isPresent()
              ? RoutedFlood.through(reservoir.get(), flood, timing, units.hoursPerUnit())
              : RoutedFlood.along(
                  reach.orElseThrow(),
                  settings.find(INITIAL_OUTFLOW),
                  flood,
                  timing,
                  units.hoursPerUnit()));
    }
    return new RoutedFloods(inflows, units, dam, reach, timing, all, all.get(headline));
  }

  boolean haveReturnPeriods() {
    return !Double.isNaN(headline.period());
  }

  boolean leads(RoutedFlood flood) {
    return Double.compare(flood.period(), headline.period()) == 0;
  }

  DesignHydrographs outflows() {
    return new DesignHydrographs(
        inflows.unit(),
        all.stream().map(one -> new DesignFlood(one.period(), Optional.of(one.outflow()))).toList(),
        inflows.peaks());
  }
}
