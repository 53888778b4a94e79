package org.crecida.analysis.routing;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR;
import static org.crecida.analysis.reservoir.ReservoirSettings.SPILLWAY;
import static org.crecida.analysis.routing.RoutingSettings.DURATION;
import static org.crecida.analysis.routing.RoutingSettings.INFLOW_FROM;
import static org.crecida.analysis.routing.RoutingSettings.RECORDED;
import static org.crecida.analysis.routing.RoutingSettings.SCALE_TO;
import static org.crecida.analysis.routing.RoutingSettings.STEP;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.DamCharts;
import org.crecida.analysis.reservoir.ReservoirUnits;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.text.Text;

/** Carries floods through a reservoir to their highest level, or down a river reach. */
@AutoService(AnalysisType.class)
public final class RoutingAnalysis implements AnalysisType {
  public static final String KEY = "routing";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return RoutingSettings.all();
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(DesignHydrographs.class);
  }

  @Override
  public boolean reportsChain() {
    return true;
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(change(SPILLWAY), "overtopped", "above-design-level")
        .decisive(change(RESERVOIR), "above-table", "huge-storage")
        .decisive(change(INFLOW_FROM), "inflow-too-short")
        .decisive(change(SCALE_TO), "daily-mean-inflow")
        .decisive(change(RECORDED), "scaled-daily-flood", "large-factor")
        .decisive(change(DURATION), "still-rising")
        .decisive(change(STEP), "negative-coefficient", "negative-outflow", "coarse-step")
        .decisive(change(STEP), "mass-balance", "coarse-outflow")
        .notes("floods-skipped", "source-warnings");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    RoutingSettings.requireOneOfEach(settings);
    Inflows inflows = Inflows.of(inputs, settings);
    Optional<Dam> dam = Dam.of(inputs, settings, ReservoirUnits.of(inflows.unit()));
    RoutedFloods floods = RoutedFloods.of(inflows, dam, settings, progress);
    inputs.give(floods.outflows());

    Result.Builder result = new Result.Builder();
    RoutingAnswer.addTo(result, floods);
    if (settings.given(INFLOW_FROM) || settings.given(SCALE_TO)) {
      result.answer("routing.answer.uncertain");
    }
    RoutingWarnings.of(floods).forEach(result::warn);
    for (Setting<String> source : List.of(INFLOW_FROM, SCALE_TO)) {
      settings
          .find(source)
          .filter(id -> !inputs.analysis(source, id).result().warnings().isEmpty())
          .ifPresent(
              id ->
                  result.warn(
                      "routing.warning.source-warnings", Inflows.nameOf(inputs, source, id)));
    }
    describe(result, floods);
    describeMethod(result, floods);
    return result.build();
  }

  private static void describe(Result.Builder result, RoutedFloods floods) {
    RoutingTables tables = new RoutingTables(floods);
    RoutingCharts charts = new RoutingCharts(floods);
    List<Chart> sections = charts.sections();
    boolean judged = floods.dam().flatMap(floods.headline()::verdict).isPresent();
    result.section(
        Part.RESULTS,
        "routing.section.floods",
        Block.join(
            judged ? sections : charts.routed(),
            List.of(tables.summary()),
            judged ? charts.routed() : sections,
            charts.levels(),
            charts.frequency(),
            List.of(tables.hydrographs())));
    result.section(Part.DATA, "routing.section.inflow", charts.inflows(), tables.inflows());
    floods
        .dam()
        .ifPresent(
            dam ->
                result.section(
                    Part.DATA,
                    "routing.section.reservoir",
                    DamCharts.storage(dam.table(), dam.units()),
                    DamCharts.outlets(dam, floods.headline().maxElevation()),
                    tables.rating(dam)));
    result.section(Part.CHECKS, "routing.section.computation", tables.setup(), tables.balance());
  }

  private static boolean mayHaveGates(Dam dam) {
    return dam.rating().isPresent() || dam.table().stream().anyMatch(row -> row.discharge() > 0);
  }

  private static void describeMethod(Result.Builder result, RoutedFloods floods) {
    result.method("routing.method.inflow");
    if (floods.inflows().scaled()) {
      result.method("routing.method.scaling");
    }
    if (floods.dam().isPresent()) {
      result.method("routing.method.reservoir");
      floods
          .dam()
          .flatMap(Dam::spillway)
          .ifPresent(
              one ->
                  result.method(
                      "routing.method.spillway",
                      Text.exact(one.coefficient()),
                      floods.units().level(one.length()),
                      floods.units().level(one.elevation()),
                      floods.units().length()));
      result.method("routing.method.reservoir-limits");
      if (floods.dam().filter(RoutingAnalysis::mayHaveGates).isPresent()) {
        result.method("routing.method.gates");
      }
    } else {
      result.method("routing.method.reach");
      result.method("routing.method.reach-limits");
    }
    result.cite("routing.reference.chow-1988");
  }
}
