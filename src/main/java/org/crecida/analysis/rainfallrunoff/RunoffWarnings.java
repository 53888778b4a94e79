package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.StormFlood.LARGEST_FOR_CHOW;
import static org.crecida.analysis.rainfallrunoff.StormFlood.LARGEST_FOR_HYDROGRAPH;
import static org.crecida.analysis.rainfallrunoff.StormFlood.LARGEST_FOR_RATIONAL;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.rainfallrunoff.StormFlood.Peak;
import org.crecida.hydrology.rain.RainBlocks;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/** What the engineer must know of a flood that was made from rain. */
final class RunoffWarnings {
  /** The curve number method is poor for less runoff, in mm (half an inch). */
  private static final double LEAST_EXCESS = 12.7;

  /** The area, in km², up to which rain at a point stands for the basin's. */
  private static final double POINT_AREA = 25;

  private RunoffWarnings() {}

  static void write(Runoff runoff, Result.Builder result) {
    ranges(runoff, result);
    spreads(runoff, result);
    storm(runoff, result);
    if (runoff.basin().soils().byCurveNumber()) {
      excess(runoff, result);
    }
    if (runoff.basin().slope().isEmpty()) {
      result.warn("rainfall-runoff.warning.no-channel");
    }
  }

  private static void ranges(Runoff runoff, Result.Builder result) {
    UngaugedBasin basin = runoff.basin();
    double area = basin.area();
    if (area > LARGEST_FOR_HYDROGRAPH) {
      // Unlike the others, this is about the adopted flood.
      result.warn(
          outOfRange("rainfall-runoff.range.hydrographs", Text.exact(LARGEST_FOR_HYDROGRAPH))
              .weighing(Warning.Weight.DECISIVE));
    }
    if (area > LARGEST_FOR_RATIONAL) {
      result.warn(outOfRange("rainfall-runoff.range.rational", Text.exact(LARGEST_FOR_RATIONAL)));
    } else if (!StormFlood.outlastsConcentration(runoff.rain().blocks(), basin)) {
      result.warn(outOfRange("rainfall-runoff.range.rational-storm"));
    }
    if (runoff.floods().stream()
        .flatMap(flood -> flood.peaks().stream())
        .anyMatch(peak -> peak.method().equals(StormFlood.CHOW) && !peak.inRange())) {
      result.warn(
          area > LARGEST_FOR_CHOW
              ? outOfRange("rainfall-runoff.range.chow", Text.exact(LARGEST_FOR_CHOW))
              : outOfRange("rainfall-runoff.range.chow-storm"));
    }
  }

  private static Warning outOfRange(String limit, Object... arguments) {
    return Warning.of("rainfall-runoff.warning.out-of-range", Text.of(limit, arguments));
  }

  private static void spreads(Runoff runoff, Result.Builder result) {
    Comparator<Concentration> byHours = Comparator.comparingDouble(Concentration::hours);
    Concentration shortest = Collections.min(runoff.basin().times(), byHours);
    Concentration longest = Collections.max(runoff.basin().times(), byHours);
    if (longest.hours() > 2 * shortest.hours()) {
      result.warn(
          "rainfall-runoff.warning.concentration-spread",
          Text.twoDecimals(shortest.hours()),
          shortest.name(),
          Text.twoDecimals(longest.hours()),
          longest.name());
    }
    RunoffUnits units = runoff.units();
    Stream.concat(Stream.of(runoff.headline()), runoff.floods().stream())
        .filter(flood -> disagree(inRange(flood)))
        .findFirst()
        .ifPresent(
            flood -> {
              List<Peak> peaks = inRange(flood);
              Peak highest = peaks.get(peaks.size() - 1);
              result.warn(
                  "rainfall-runoff.warning.peaks-disagree",
                  storms(List.of(flood)),
                  units.flow().amount(units.flow(peaks.get(0).flow())),
                  peaks.get(0).name(),
                  units.flow().amount(units.flow(highest.flow())),
                  highest.name());
            });
  }

  /** Lowest first. */
  private static List<Peak> inRange(StormFlood flood) {
    return flood.peaks().stream()
        .filter(Peak::inRange)
        .sorted(Comparator.comparingDouble(Peak::flow))
        .toList();
  }

  private static boolean disagree(List<Peak> rising) {
    return !rising.isEmpty() && rising.get(rising.size() - 1).flow() > 2 * rising.get(0).flow();
  }

  private static void storm(Runoff runoff, Result.Builder result) {
    UngaugedBasin basin = runoff.basin();
    RainBlocks blocks = runoff.rain().blocks();
    double concentration = basin.concentration().hours();
    if (blocks.blockHours() > concentration / 2) {
      result.warn(
          "rainfall-runoff.warning.coarse-rain",
          60 * blocks.blockHours(),
          Text.twoDecimals(concentration),
          runoff.headline().hasPeriod()
              ? Text.of(
                  "rainfall-runoff.advice.storm-step",
                  Text.of("design-storm.setting.storm_step_min"))
              : Text.of("rainfall-runoff.advice.shorter-blocks"));
    }
    if (!StormFlood.outlastsConcentration(blocks, basin)) {
      result.warn(
          "rainfall-runoff.warning.short-storm",
          Text.twoDecimals(blocks.hours()),
          Text.twoDecimals(concentration));
    }
    if (basin.area() > POINT_AREA && runoff.rain().arealFactor() == 1) {
      result.warn("rainfall-runoff.warning.point-rain", Text.exact(basin.area()));
    }
  }

  private static void excess(Runoff runoff, Result.Builder result) {
    List<StormFlood> low =
        runoff.floods().stream()
            .filter(one -> one.excess() > 0 && one.excess() < LEAST_EXCESS)
            .toList();
    List<StormFlood> none = runoff.floods().stream().filter(one -> one.excess() == 0).toList();
    RunoffUnits units = runoff.units();
    if (!low.isEmpty()) {
      result.warn(
          "rainfall-runoff.warning.low-runoff",
          storms(low),
          units.depth().amount(units.depth(LEAST_EXCESS)));
    }
    if (!none.isEmpty()) {
      result.warn("rainfall-runoff.warning.no-runoff", storms(none));
    }
  }

  private static Text storms(List<StormFlood> floods) {
    return floods.get(0).hasPeriod()
        ? Text.of(
            "rainfall-runoff.at-periods",
            Text.join("; ", floods.stream().map(one -> Text.exact(one.period())).toList()))
        : Text.of("rainfall-runoff.in-typed");
  }
}
