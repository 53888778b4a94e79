package org.crecida.analysis.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.ReservoirSettings;
import org.crecida.analysis.setting.Setting;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.text.Text;

/** The tables of the routed floods. */
final class RoutingTables {
  private final RoutedFloods floods;
  private final Text flow;
  private final Text volume;
  private final Text length;

  private record Moment(RoutedFlood flood, int step) {}

  RoutingTables(RoutedFloods floods) {
    this.floods = floods;
    flow = floods.units().flow().symbol();
    volume = floods.units().volume().symbol();
    length = floods.units().length();
  }

  Table summary() {
    TableBuilder<RoutedFlood> table =
        byFlood("routing.table.summary")
            .number("routing.column.peak_inflow", one -> one.flood().peak())
            .in(flow)
            .number("routing.column.max_outflow", one -> one.passage().maxOutflow())
            .in(flow)
            .number("routing.column.attenuation_percent", RoutedFlood::attenuationPercent)
            .decimals(1)
            .number(
                "routing.column.time_of_max_h",
                one -> Precision.round(one.passage().hourOfMax(), 6))
            .decimals(floods.reach().isPresent() || floods.timing().end() < 24 ? 2 : 1);
    Dam dam = floods.dam().orElse(null);
    if (dam != null) {
      hiddenUnless(dam.crest().isEmpty() || dam.designLevel().isEmpty(), table)
          .number("routing.column.max_elevation", RoutedFlood::maxElevation)
          .in(length)
          .decimals(2)
          .number("routing.column.max_storage", RoutedFlood::maxStorage)
          .in(volume);
      hiddenUnless(dam.crest().or(dam::designLevel).isEmpty(), table)
          .number("routing.column.design_margin", one -> one.below(dam.designLevel()))
          .in(length)
          .decimals(2)
          .number("routing.column.freeboard", one -> one.below(dam.crest()))
          .in(length)
          .decimals(2)
          .term(
              "routing.column.verdict",
              one -> one.verdict(dam).orElse(null),
              key -> Text.of("routing.verdict." + key))
          .note(summaryNote(dam));
    }
    return table.highlight(one -> floods.all().size() > 1 && floods.leads(one)).build();
  }

  private static Text summaryNote(Dam dam) {
    Text note = Text.of("routing.note.summary");
    Text limit =
        Text.of(dam.designLevel().isPresent() ? "routing.limit.design" : "routing.limit.crest");
    return dam.designLevel().or(dam::crest).isEmpty()
        ? note
        : Text.of("routing.note.verdict", limit, note);
  }

  Table inflows() {
    TableBuilder<RoutedFlood> table =
        byFlood("routing.table.inflows")
            .number("routing.column.factor", one -> one.flood().factor())
            .decimals(3);
    return hiddenUnless(floods.inflows().scaled(), table)
        .number("routing.column.peak_inflow", one -> one.flood().peak())
        .in(flow)
        .number("routing.column.volume", RoutedFlood::ownVolume)
        .in(volume)
        .number("column.duration_h", one -> one.flood().points().end())
        .note("routing.answer.origin", floods.inflows().origin())
        .build();
  }

  Table balance() {
    return byFlood("routing.table.balance")
        .number("routing.column.inflow_volume", RoutedFlood::inflowVolume)
        .in(volume)
        .number("routing.column.outflow_volume", one -> one.passage().outflowVolume())
        .in(volume)
        .number("routing.column.storage_change", RoutingTables::storageChange)
        .in(volume)
        .number("routing.column.error_percent", RoutedFlood::errorPercent)
        .decimals(3)
        .note("routing.note.balance")
        .build();
  }

  /** A reach that ends as it began is left with rounding, which is no change. */
  private static double storageChange(RoutedFlood flood) {
    return Math.abs(flood.storageChange()) < 1e-9 * flood.inflowVolume()
        ? 0
        : flood.storageChange();
  }

  Table hydrographs() {
    List<Moment> rows =
        floods.all().stream()
            .flatMap(
                one ->
                    IntStream.rangeClosed(0, floods.timing().steps())
                        .mapToObj(i -> new Moment(one, i)))
            .toList();
    TableBuilder<Moment> table =
        Table.of("routing.table.hydrographs", rows)
            .exact("column.return_period", row -> row.flood().period());
    hiddenUnless(floods.haveReturnPeriods(), table)
        .exact("routing.column.step", Moment::step)
        .number("column.time_h", row -> floods.timing().hour(row.step()))
        .decimals(2)
        .number("routing.column.inflow", row -> row.flood().inflow().flow(row.step()))
        .in(flow)
        .number("routing.column.outflow", row -> row.flood().passage().outflow(row.step()))
        .in(flow)
        .number("reservoir.setting.storage", row -> row.flood().passage().storage(row.step()))
        .in(volume);
    if (floods.dam().isPresent()) {
      table
          .number("reservoir.setting.elevation", row -> row.flood().elevation(row.step()))
          .in(length)
          .decimals(2);
    }
    return table.prominence(Prominence.DATA).build();
  }

  Table setup() {
    TableBuilder<Timing> table =
        Table.of("routing.table.setup", List.of(floods.timing()))
            .mixed("routing.setting.step_h", Timing::stepHours)
            .headed(
                Text.of(
                    floods.dam().isPresent() ? "routing.listed-step" : "routing.setting.step_h"))
            .exact("routing.column.steps", Timing::steps);
    floods
        .dam()
        .map(Dam::reservoir)
        .ifPresent(
            pool ->
                table
                    .number("reservoir.setting.initial_elevation", any -> pool.initialElevation())
                    .in(length)
                    .decimals(2)
                    .number("routing.column.initial_storage", any -> pool.initialStorage())
                    .in(volume)
                    .note("routing.note.listed"));
    floods
        .reach()
        .ifPresent(
            reach ->
                table
                    .number("routing.column.c1", one -> reach.coefficients(one.stepHours()).c1())
                    .decimals(4)
                    .number("routing.column.c2", one -> reach.coefficients(one.stepHours()).c2())
                    .decimals(4)
                    .number("routing.column.c3", one -> reach.coefficients(one.stepHours()).c3())
                    .decimals(4)
                    .note(
                        "routing.note.steps",
                        reach.shortestStep(),
                        reach.longestStep(),
                        reach.subreaches()));
    return table.build();
  }

  Table rating(Dam dam) {
    TableBuilder<Level> table =
        Table.of("routing.table.rating", dam.reservoir().levels())
            .exact("reservoir.setting.elevation", Level::elevation)
            .in(length)
            .number("reservoir.setting.storage", Level::storage)
            .in(volume)
            .number("routing.column.outflow", Level::discharge)
            .in(flow);
    List<Text> levels = new ArrayList<>();
    dam.designLevel()
        .ifPresent(h -> levels.add(level(ReservoirSettings.DESIGN_FLOOD_ELEVATION, h)));
    dam.crest().ifPresent(h -> levels.add(level(ReservoirSettings.DAM_CREST_ELEVATION, h)));
    dam.holder().ifPresent(name -> table.note("routing.note.held", name, Text.join(" ", levels)));
    return table.prominence(dam.table().size() > 25 ? Prominence.DETAIL : Prominence.MAIN).build();
  }

  private Text level(Setting<Double> setting, double elevation) {
    return Text.of("routing.note.level", setting.label(), floods.units().level(elevation));
  }

  private TableBuilder<RoutedFlood> byFlood(String title) {
    return hiddenUnless(
        floods.haveReturnPeriods(),
        Table.of(title, floods.all()).exact("column.return_period", RoutedFlood::period));
  }

  /** Keeps the last column for programs, unless it is worth its room on a page. */
  private static <R> TableBuilder<R> hiddenUnless(boolean shown, TableBuilder<R> table) {
    return shown ? table : table.hidden();
  }
}
