package org.crecida.analysis.routing;

import java.util.Optional;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.routing.Inflow;
import org.crecida.hydrology.routing.Passage;
import org.crecida.hydrology.routing.Reach;
import org.crecida.hydrology.routing.ReachRouting;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Routing;

/**
 * One flood with its passage.
 *
 * @param inflow at each step
 */
record RoutedFlood(
    InflowFlood flood, Timing timing, Hydrograph inflow, Passage passage, double hoursPerUnit) {
  static RoutedFlood through(
      Reservoir reservoir, InflowFlood flood, Timing timing, double hoursPerUnit) {
    Inflow inflow = Inflow.of(flood.until(timing.end()), timing.stepHours(), timing.steps());
    return new RoutedFlood(
        flood,
        timing,
        Hydrograph.every(timing.stepHours(), flood.sampled(timing)),
        new Routing(inflow, reservoir, hoursPerUnit),
        hoursPerUnit);
  }

  static RoutedFlood along(
      Reach reach,
      Optional<Double> initialOutflow,
      InflowFlood flood,
      Timing timing,
      double hoursPerUnit) {
    double[] flows = flood.sampled(timing);
    Passage passage =
        new ReachRouting(
            flows, timing.stepHours(), reach, initialOutflow.orElse(flows[0]), hoursPerUnit);
    return new RoutedFlood(
        flood, timing, Hydrograph.every(timing.stepHours(), flows), passage, hoursPerUnit);
  }

  double period() {
    return flood.period();
  }

  Hydrograph outflow() {
    return Hydrograph.of(timing.steps(), timing::hour, passage::outflow);
  }

  /** NaN in a reach, as are the other levels. */
  double maxElevation() {
    return passage instanceof Routing pool ? pool.maxElevation() : Double.NaN;
  }

  double maxStorage() {
    return passage instanceof Routing pool ? pool.maxStorage() : Double.NaN;
  }

  double elevation(int step) {
    return passage instanceof Routing pool ? pool.elevation(step) : Double.NaN;
  }

  /** How far the water stays below a level; NaN if that is not given. */
  double below(Optional<Double> level) {
    return level.orElse(Double.NaN) - maxElevation();
  }

  /** Empty if the dam has no level to judge by. */
  Optional<String> verdict(Dam dam) {
    return dam.crest()
        .or(dam::designLevel)
        .map(
            any ->
                below(dam.crest()) < 0
                    ? "overtopped"
                    : below(dam.designLevel()) < 0 ? "above-design-level" : "ok");
  }

  double attenuationPercent() {
    return flood.peak() > 0 ? 100 * (1 - passage.maxOutflow() / flood.peak()) : Double.NaN;
  }

  /** That of the flood up to its last point, without the base flow that is routed after it. */
  double ownVolume() {
    return flood.flowHours(flood.points().end()) / hoursPerUnit;
  }

  double inflowVolume() {
    return flood.flowHours(timing.end()) / hoursPerUnit;
  }

  double storageChange() {
    return passage.storage(timing.steps()) - passage.storage(0);
  }

  /** Rounded, since what a sound balance leaves is noise, which no fingerprint should hold. */
  double errorPercent() {
    double larger = Math.max(inflowVolume(), passage.outflowVolume());
    double lost = inflowVolume() - passage.outflowVolume() - storageChange();
    return larger > 0 ? Math.rint(1e8 * lost / larger) / 1e6 + 0.0 : 0;
  }
}
