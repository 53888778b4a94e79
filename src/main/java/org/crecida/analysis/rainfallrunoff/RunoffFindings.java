package org.crecida.analysis.rainfallrunoff;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.Losses.Moisture;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** The answer, the design values and the method of {@code rainfall-runoff}. */
final class RunoffFindings {

  private RunoffFindings() {}

  static void write(Runoff runoff, Settings settings, Result.Builder result) {
    answer(runoff, result);
    runoff.floods().forEach(flood -> result.offer(peak(runoff, flood)));
    runoff.floods().forEach(flood -> result.offer(volume(runoff, flood)));
    method(runoff, settings, result);
  }

  private static void answer(Runoff runoff, Result.Builder result) {
    StormFlood flood = runoff.headline();
    RunoffUnits units = runoff.units();
    Text storm =
        flood.hasPeriod()
            ? Text.of("rainfall-runoff.answer.design-storm", Text.exact(flood.period()))
            : Text.of("rainfall-runoff.answer.typed-storm");
    if (flood.excess() > 0) {
      result.answer(
          "rainfall-runoff.answer.peak",
          storm,
          units.flow().amount(runoff.peak(flood)),
          Text.twoDecimals(flood.peak(runoff.adopted()).hour()),
          units.volume().amount(runoff.volume(flood)),
          Text.of("rainfall-runoff.shape." + Text.keyOf(runoff.adopted())));
    } else {
      result.answer("rainfall-runoff.answer.none", storm);
    }
    List<Text> caveats = new ArrayList<>();
    if (flood.hasPeriod()) {
      caveats.add(Text.of("rainfall-runoff.answer.assumed"));
    }
    if (runoff.basin().soils().byCurveNumber()) {
      caveats.add(
          Text.of(
              "rainfall-runoff.answer.moisture",
              units.flow().amount(runoff.peakOn(Moisture.DRY)),
              units.flow().amount(runoff.peakOn(Moisture.WET)),
              storm));
    }
    Concentration adopted = runoff.basin().concentration();
    runoff.basin().times().stream()
        .filter(other -> other.inRange() && !adopted.inRange())
        .findFirst()
        .ifPresent(
            other ->
                caveats.add(
                    Text.of(
                        "rainfall-runoff.answer.time",
                        Text.twoDecimals(adopted.hours()),
                        adopted.name(),
                        Text.twoDecimals(other.hours()),
                        other.name())));
    if (!caveats.isEmpty()) {
      result.answer(Text.join(" ", caveats));
    }
  }

  private static DesignValue peak(Runoff runoff, StormFlood flood) {
    RunoffUnits units = runoff.units();
    List<DesignValue.Alternative> others =
        flood.peaks().stream()
            .filter(one -> !one.equals(flood.peak(runoff.adopted())))
            .map(
                one ->
                    new DesignValue.Alternative(
                        one.inRange() ? one.name() : Text.of("rainfall-runoff.beyond", one.name()),
                        units.flow(one.flow())))
            .toList();
    return valueOf("rainfall-runoff.column.peak", runoff, flood, runoff.peak(flood), units.flow())
        .beside(others);
  }

  private static DesignValue volume(Runoff runoff, StormFlood flood) {
    return valueOf(
        "rainfall-runoff.column.volume",
        runoff,
        flood,
        runoff.volume(flood),
        runoff.units().volume());
  }

  private static DesignValue valueOf(
      String quantity, Runoff runoff, StormFlood flood, double value, Unit unit) {
    String key = Text.codeOf(quantity);
    Station site = runoff.basin().station().orElse(null);
    Text label =
        site == null
            ? Text.of(quantity)
            : Text.of("rainfall-runoff.at", Text.of(quantity), site.name());
    DesignValue offered =
        DesignValue.of(key, label, flood.period(), value, unit.symbol())
            .asHeadline(!flood.hasPeriod() || flood.period() == runoff.rain().headline());
    if (site == null || !flood.hasPeriod()) {
      return offered;
    }
    // Other analyses estimate a site's peak under its bare id.
    String id = unit.variable() == Variable.DISCHARGE ? site.id() : site.id() + "/" + key;
    return offered.about(DesignValue.site(id, runoff.basin().area()));
  }

  private static void method(Runoff runoff, Settings settings, Result.Builder result) {
    UngaugedBasin basin = runoff.basin();
    result.method("rainfall-runoff.method.units");
    basin.times().forEach(time -> result.method("rainfall-runoff.method.time." + time.method()));
    if (runoff.headline().hasPeriod()) {
      result.method("rainfall-runoff.method.storm");
    }
    if (settings.get(RunoffSettings.AREAL_REDUCTION) instanceof String rule) {
      result.method("rainfall-runoff.method.reduction." + rule);
      result.cite("rainfall-runoff.reference." + rule);
    }
    result.method(
        basin.soils().byCurveNumber()
            ? "rainfall-runoff.method.curve-number"
            : "rainfall-runoff.method.coefficient");
    result.method("rainfall-runoff.method.unit-hydrograph");
    result.method("rainfall-runoff.method.rational");
    result.cite("rainfall-runoff.reference.nrcs", "rainfall-runoff.reference.chow-1988");
    if (basin.slope().isPresent()) {
      result.method("rainfall-runoff.method.chow");
      result.cite(
          "rainfall-runoff.reference.chow-1962",
          "rainfall-runoff.reference.kirpich",
          "rainfall-runoff.reference.temez");
    }
    result.method("rainfall-runoff.method.limits");
  }
}
