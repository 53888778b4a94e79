package org.crecida.analysis.designstorm;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;

/** Depth-duration-frequency curves and a design hyetograph (Domínguez Esquivel 2000, 5.6). */
@AutoService(AnalysisType.class)
public final class DesignStorm implements AnalysisType {
  public static final String KEY = "design-storm";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return StormSettings.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(DesignStorms.class);
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(Plausibility.CHECKS, StormChecks.NO_TOTALS),
        List.of(
            StormSettings.POME_WARNING,
            StormSettings.LONG_STORMS,
            StormSettings.SEVERAL_RECORDERS));
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .extrapolation(Remedy.start("regional"))
        .decisive(Remedy.start("at-site"), "heavy-tail")
        .decisive(
            change(StormSettings.SERIES), "short-record", "not-daily", "like-totals", "basin-rain")
        .decisive(Remedy.SEE_SERIES, "reading-above-design")
        .decisive(Remedy.start("extension"), "nothing-borrowed")
        .decisive(change(StormSettings.NEIGHBOURS), "neighbour-shifts", "dependence-at-limit")
        .decisive(change(StormSettings.MODEL), "pome-residual", "shape-at-limit")
        .decisive(
            change(StormSettings.DURATION_RATIOS),
            "impossible-ratios",
            "depths-adjusted",
            "no-hyetograph")
        .notes(
            "no-dependence",
            "no-neighbour",
            "equation-poor",
            "ratios-vary",
            "durations-dropped",
            "gaps-in-spells");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Storms storms = Storms.of(inputs, settings, progress);
    inputs.give(storms.output());
    Result.Builder result = new Result.Builder();
    StormFindings.write(storms, result);
    StormTables tables = new StormTables(storms);
    StormCharts charts = new StormCharts(storms);
    result.section(
        Section.Part.RESULTS,
        "design-storm.section.storm",
        Block.join(charts.hyetographs(), tables.hyetograph()));
    result.section(
        Section.Part.RESULTS,
        "design-storm.section.curves",
        Block.join(
            charts.curves(),
            List.of(tables.daily(), tables.depths(), tables.intensities(), tables.equation()),
            StormFindings.missingEquation(storms)));
    result.section(
        Section.Part.DATA,
        "design-storm.section.gauges",
        Block.join(charts.fits(), tables.gauges(), tables.fits()));
    result.section(
        Section.Part.DATA,
        "design-storm.section.ratios",
        Block.join(
            charts.ratios(),
            settings.includes(StormSettings.SEVERAL_RECORDERS)
                ? List.of(tables.assignment())
                : List.<Table>of(),
            List.of(tables.ratios(), tables.recorder())));
    if (settings.includes(StormSettings.LONG_STORMS)) {
      result.section(
          Section.Part.DATA,
          "design-storm.section.long",
          LongSpellBlocks.of(storms.dailyRecords()));
    }
    return result.build();
  }
}
