package org.crecida.analysis.floodevents;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.floodevents.WaterYear.Status;
import org.crecida.analysis.output.AnnualFloods;
import org.crecida.analysis.output.OutputSeries;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;

/** Each year's flood, its direct runoff and its storm (Domínguez Esquivel 2000, 3.4 and 4.4). */
@AutoService(AnalysisType.class)
public final class FloodEvents implements AnalysisType.WithOutputs {
  public static final String KEY = "flood-events";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return EventSettings.ALL;
  }

  @Override
  public Optional<Station> givesSeries(Plan plan) {
    return EventSeries.declared(plan);
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AnnualFloods.class);
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(List.of(Plausibility.CHECKS), List.of(TruePeaks.ADDED));
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(change(EventSettings.DISCHARGE), "fast-basin")
        .decisive(
            change(EventSettings.OVERRIDES), "override-unused", "runoff-exceeds-rain", "long-flood")
        .decisive(change(EventSettings.PEAK_DISCHARGE), "peaks-missing")
        .decisive(change(EventSettings.OVERRIDES), "higher-peak")
        .decisive(change(EventSettings.BASIN_OUTLINE), "outline-area")
        .decisive(change(EventSettings.RAIN_GAUGES), "rain-missing")
        .decisiveWith(
            "years-dropped", change(EventSettings.MIN_COVERAGE), "flood-events.largest-lost")
        .notes("equal-weights", "rain-filled", "one-neighbour", "sediment-missing");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Basin basin = Basin.of(inputs, settings);
    progress.accept(0.5);
    EventCatalogue found = EventCatalogue.of(basin, settings);
    Result.Builder result = new Result.Builder();
    if (settings.includes(Plausibility.CHECKS)) {
      OverrideChecks.require(found, settings);
      OverrideChecks.longFloods(found).ifPresent(result::warn);
    }
    for (WaterYear year : found.years()) {
      if (year.status() == Status.EXCLUDED) {
        inputs.leaveOut(String.valueOf(year.year()), Text.of("flood-events.flood-of", year.year()));
      }
    }
    found
        .dropped()
        .forEach(
            (status, years) ->
                inputs.drop(
                    Text.join(": ", List.of(basin.outlet().name(), Text.years(years))),
                    status.label()));
    inputs.give(new OutputSeries(EventSeries.of(found, settings)));
    inputs.give(EventSeries.shapes(found));
    EventFindings.write(found, settings, result);
    layOut(found, settings, result);
    return result.build();
  }

  @Override
  public Station outputs(Inputs inputs, Settings settings, Result result) {
    return EventSeries.of(EventCatalogue.of(Basin.of(inputs, settings), settings), settings);
  }

  static YearConvention waterYears(Settings settings) {
    return new YearConvention(settings.get(EventSettings.WATER_YEAR_START_MONTH), false);
  }

  static Gauge daily(Inputs inputs, Setting<?> setting, String reference, Variable variable) {
    Gauge gauge = inputs.series(setting, reference);
    gauge.requireRecord(setting);
    if (gauge.step() != Step.DAILY) {
      throw setting.refuse("flood-events.refusal.not-daily", gauge.cited(), gauge.step().label());
    }
    gauge.requireVariable(setting, variable);
    return gauge;
  }

  private static void layOut(EventCatalogue found, Settings settings, Result.Builder result) {
    EventTables tables = new EventTables(found);
    EventCharts charts = new EventCharts(found);
    Basin basin = found.basin();
    result.section(
        Section.Part.RESULTS,
        "flood-events.section.events",
        charts.record(),
        tables.events(settings.includes(TruePeaks.ADDED)),
        tables.summary(),
        tables.years());
    if (basin.truePeaks().isPresent()) {
      result.section(
          Section.Part.RESULTS,
          "flood-events.section.peaks",
          charts.truePeaks(),
          tables.truePeaks());
    }
    result.section(
        Section.Part.RESULTS,
        "flood-events.section.floods",
        Block.join(charts.floods(), tables.limits(), tables.hydrographs(), tables.hyetographs()));
    result.section(Section.Part.CHECKS, "flood-events.section.response", charts.againstRain());
    result.section(
        Section.Part.DATA,
        "flood-events.section.basin",
        Block.join(BasinCharts.of(basin), tables.channel(), tables.gauges(), tables.filledRain()));
  }
}
