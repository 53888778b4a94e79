package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.UnitHydrograph;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;

/** The flood of an ungauged basin from a storm, by unit hydrographs and two peak formulas. */
@AutoService(AnalysisType.class)
public final class RunoffAnalysis implements AnalysisType {
  public static final String KEY = "rainfall-runoff";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return RunoffSettings.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return plan.has(RunoffSettings.STORM)
        ? Set.of(DesignHydrographs.class, SitePeaks.class)
        : Set.of(DesignHydrographs.class);
  }

  @Override
  public boolean reportsChain() {
    return true;
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(change(RunoffSettings.CONCENTRATION), "concentration-spread", "peaks-disagree")
        .decisive(change(RunoffSettings.STORM), "coarse-rain", "short-storm")
        .decisive(change(RunoffSettings.AREAL_REDUCTION), "point-rain")
        .decisive(change(RunoffSettings.MOISTURE), "low-runoff", "no-runoff")
        .notes("out-of-range", "no-channel");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    UngaugedBasin basin = UngaugedBasin.read(inputs, settings);
    BasinRain rain = BasinRain.read(inputs, settings, basin.area());
    BasinResponse response = new BasinResponse(basin, rain.blocks(), settings);
    List<StormFlood> floods = new ArrayList<>();
    rain.points()
        .forEach(
            (period, storm) -> {
              progress.accept((double) floods.size() / rain.points().size());
              floods.add(StormFlood.of(period, storm, rain.arealFactor(), basin, response));
            });
    UnitHydrograph adopted =
        UnitHydrograph.valueOf(
            settings.get(RunoffSettings.UNIT_HYDROGRAPH).toUpperCase(Locale.ROOT));
    Runoff runoff = new Runoff(basin, rain, response, adopted, floods);

    inputs.give(runoff.hydrographs());
    if (runoff.headline().hasPeriod()) {
      inputs.give(runoff.peaks());
    }
    return describe(runoff, settings);
  }

  private static Result describe(Runoff runoff, Settings settings) {
    Result.Builder result = new Result.Builder();
    RunoffFindings.write(runoff, settings, result);
    RunoffWarnings.write(runoff, result);
    RunoffTables tables = new RunoffTables(runoff);
    RunoffCharts charts = new RunoffCharts(runoff);
    UngaugedBasin basin = runoff.basin();
    result.section(
        Section.Part.RESULTS,
        "rainfall-runoff.section.flood",
        Block.join(
            charts.floods(),
            List.of(tables.peaks()),
            charts.peaks(),
            List.of(tables.design()),
            charts.allFloods(),
            List.of(tables.hydrographs())));
    result.section(
        Section.Part.RESULTS,
        "rainfall-runoff.section.storm",
        Block.join(charts.storms(), tables.hyetograph()));
    result.section(
        Section.Part.RESULTS,
        "rainfall-runoff.section.response",
        Block.join(
            List.of(charts.unitHydrographs(), tables.basin(), tables.unitHydrographs()),
            charts.chow(),
            List.of(tables.chow())));
    result.section(
        Section.Part.DATA,
        "rainfall-runoff.section.channel",
        Block.join(
            BasinEvidence.channel(basin.channel()),
            BasinEvidence.times(basin.times(), basin.concentration().method())));
    result.section(
        Section.Part.DATA,
        "rainfall-runoff.section.soils",
        BasinEvidence.soils(basin.soils(), runoff.units(), runoff.headline().rain().total()));
    return result.build();
  }
}
