package org.crecida.analysis.rainfallrunoff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.hydrology.hydrograph.BasinFormulas;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.UnitHydrograph;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.RainBlocks;
import org.crecida.text.Text;

/**
 * What one storm gives by each of the four methods, in mm, hours and m³/s.
 *
 * @param period NaN for a typed storm
 * @param chow Chow's peak for each duration; empty without a channel
 */
record StormFlood(
    double period,
    RainBlocks point,
    RainBlocks rain,
    double excess,
    Hydrograph scs,
    Hydrograph triangular,
    List<Trial> chow,
    List<Peak> peaks) {

  static final String RATIONAL = "rational";
  static final String CHOW = "chow";

  /** The largest basins, in km², on which the methods are customarily used. */
  static final double LARGEST_FOR_HYDROGRAPH = 2500;

  static final double LARGEST_FOR_RATIONAL = 25;
  static final double LARGEST_FOR_CHOW = 250;

  private static final double TIE = 1e-9;

  /** A method's peak; NaN stands for what the method does not have. */
  record Peak(
      String method,
      double flow,
      boolean inRange,
      double hour,
      double duration,
      double rain,
      double coefficient) {

    Text name() {
      return Text.of("rainfall-runoff.peak." + method);
    }
  }

  /** Chow's peak from the wettest so many steps. */
  record Trial(int steps, double duration, double rain, double excess, double z, double flow) {}

  static StormFlood of(
      double period, RainBlocks point, double factor, UngaugedBasin basin, BasinResponse response) {
    RainBlocks rain = point.times(factor);
    Losses losses = basin.soils().losses();
    Hydrograph scs = response.flood(UnitHydrograph.SCS, rain, losses);
    Hydrograph triangular = response.flood(UnitHydrograph.TRIANGULAR, rain, losses);
    List<Trial> trials =
        basin.slope().map(channel -> trials(rain, basin, channel, response)).orElse(List.of());
    List<Peak> peaks = new ArrayList<>();
    peaks.add(crest(UnitHydrograph.SCS, scs, basin));
    peaks.add(crest(UnitHydrograph.TRIANGULAR, triangular, basin));
    peaks.add(rational(rain, basin));
    if (!trials.isEmpty()) {
      Trial worst = firstHighest(trials, Trial::flow);
      boolean inRange = basin.area() <= LARGEST_FOR_CHOW && worst.steps() < trials.size();
      peaks.add(
          new Peak(
              CHOW, worst.flow(), inRange, Double.NaN, worst.duration(), worst.rain(), worst.z()));
    }
    return new StormFlood(
        period, point, rain, losses.excess(rain.total()), scs, triangular, trials, peaks);
  }

  boolean hasPeriod() {
    return !Double.isNaN(period);
  }

  Hydrograph hydrograph(UnitHydrograph shape) {
    return shape == UnitHydrograph.SCS ? scs : triangular;
  }

  Peak peak(UnitHydrograph shape) {
    return peaks.get(shape == UnitHydrograph.SCS ? 0 : 1);
  }

  /** Whether a storm lasts until the whole basin contributes. */
  static boolean outlastsConcentration(RainBlocks rain, UngaugedBasin basin) {
    return rain.hours() >= basin.concentration().hours() * (1 - TIE);
  }

  private static Peak crest(UnitHydrograph shape, Hydrograph flood, UngaugedBasin basin) {
    return new Peak(
        Text.keyOf(shape),
        flood.crest().flow(),
        basin.area() <= LARGEST_FOR_HYDROGRAPH,
        firstHighest(flood.ordinates(), Hydrograph.Ordinate::flow).hour(),
        Double.NaN,
        Double.NaN,
        Double.NaN);
  }

  private static Peak rational(RainBlocks rain, UngaugedBasin basin) {
    double hours = basin.concentration().hours();
    double depth = rain.greatest(hours);
    double coefficient =
        basin.soils().coefficient().orElseGet(() -> basin.soils().losses().excess(depth) / depth);
    return new Peak(
        RATIONAL,
        BasinFormulas.equilibriumFlow(coefficient * depth, hours, basin.area()),
        basin.area() <= LARGEST_FOR_RATIONAL && outlastsConcentration(rain, basin),
        Double.NaN,
        hours,
        depth,
        coefficient);
  }

  private static List<Trial> trials(
      RainBlocks rain, UngaugedBasin basin, Slope channel, BasinResponse response) {
    double lag = BasinFormulas.chowLag(channel);
    Losses losses = basin.soils().losses();
    List<Trial> trials = new ArrayList<>();
    for (int steps = 1; steps <= rain.count() * response.substeps(); steps++) {
      double hours = steps * response.stepHours();
      double depth = rain.greatest(hours);
      double excess = losses.excess(depth);
      double z = BasinFormulas.chowReduction(hours / lag);
      double flow = z * BasinFormulas.equilibriumFlow(excess, hours, basin.area());
      trials.add(new Trial(steps, hours, depth, excess, z, flow));
    }
    return trials;
  }

  /** On a plateau, rounding would otherwise decide which is highest. */
  private static <T> T firstHighest(List<T> items, ToDoubleFunction<T> flow) {
    double highest = items.stream().mapToDouble(flow).max().orElseThrow();
    return items.stream()
        .filter(one -> flow.applyAsDouble(one) >= highest * (1 - TIE))
        .findFirst()
        .orElseThrow();
  }
}
