package org.crecida.analysis.rainfallrunoff;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.rainfallrunoff.StormFlood.Peak;
import org.crecida.analysis.rainfallrunoff.StormFlood.Trial;
import org.crecida.hydrology.hydrograph.BasinFormulas;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.UnitHydrograph;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.Losses.CurveNumber;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.text.Text;

/** The tables of {@code rainfall-runoff} that rest on its storms. */
final class RunoffTables {
  private static final int MOST_BLOCKS_PRINTED = 100;

  private final Runoff runoff;
  private final RunoffUnits units;
  private final Text depth;
  private final Text flow;

  /** A row of one flood. */
  private record Row<T>(StormFlood flood, T item) {}

  /** One block of a storm, numbered from 1. */
  private record Burst(int number, double point, double rain, double excess) {}

  RunoffTables(Runoff runoff) {
    this.runoff = runoff;
    units = runoff.units();
    depth = units.depth().symbol();
    flow = units.flow().symbol();
  }

  Table basin() {
    UngaugedBasin basin = runoff.basin();
    Soils soils = basin.soils();
    BasinResponse response = runoff.response();
    Optional<CurveNumber> adjusted = soils.adjusted(soils.moisture());
    double concentration = basin.concentration().hours();
    return Table.of("rainfall-runoff.table.basin", List.of(basin))
        .exact("rainfall-runoff.setting.area_km2", UngaugedBasin::area)
        .number("flood-events.column.length_km", one -> orNone(one.slope().map(Slope::lengthKm)))
        .number("flood-events.column.slope", one -> orNone(one.slope().map(Slope::value)))
        .decimals(5)
        .number("rainfall-runoff.column.curve_number", one -> orNone(soils.curveNumber()))
        .decimals(1)
        .number(
            "rainfall-runoff.column.adjusted_curve_number",
            one -> orNone(adjusted.map(CurveNumber::value)))
        .decimals(1)
        .number(
            "rainfall-runoff.column.retention",
            one -> units.depth(orNone(adjusted.map(CurveNumber::retention))))
        .in(depth)
        .number(
            "rainfall-runoff.column.initial_abstraction",
            one -> units.depth(orNone(adjusted.map(CurveNumber::initialAbstraction))))
        .in(depth)
        .number("rainfall-runoff.column.runoff_coefficient", one -> orNone(soils.coefficient()))
        .decimals(2)
        .number("rainfall-runoff.column.areal_factor", one -> runoff.rain().arealFactor())
        .decimals(3)
        .number("rainfall-runoff.column.concentration_h", one -> concentration)
        .decimals(2)
        .number("rainfall-runoff.column.lag_h", one -> UnitHydrograph.LAG * concentration)
        .decimals(2)
        .exact("rainfall-runoff.column.substeps", one -> response.substeps())
        .number("rainfall-runoff.column.step_min", one -> 60 * response.stepHours())
        .number("rainfall-runoff.column.time_to_peak_h", one -> response.timeToPeak())
        .decimals(2)
        .number(
            "rainfall-runoff.column.unit_peak",
            one -> units.unitFlow(UnitHydrograph.unitPeak(one.area(), response.timeToPeak())))
        .in(units.unitFlowSymbol())
        .number(
            "rainfall-runoff.column.chow_lag_h",
            one -> orNone(one.slope().map(BasinFormulas::chowLag)))
        .decimals(2)
        .build();
  }

  Table hyetograph() {
    Losses losses = runoff.basin().soils().losses();
    double minutes = 60 * runoff.rain().blocks().blockHours();
    TableBuilder<Row<Burst>> table =
        byPeriod("rainfall-runoff.table.hyetograph", flood -> bursts(flood, losses))
            .exact("column.block", row -> row.item().number())
            .exact("rainfall-runoff.column.end_min", row -> row.item().number() * minutes);
    depth(table, "rainfall-runoff.column.point_rain", row -> row.item().point());
    depth(table, "rainfall-runoff.column.rain", row -> row.item().rain());
    depth(table, "rainfall-runoff.column.loss", row -> row.item().rain() - row.item().excess());
    depth(table, "rainfall-runoff.column.excess", row -> row.item().excess());
    ToDoubleFunction<Row<Burst>> fallen = row -> row.flood().rain().until(row.item().number());
    depth(table, "rainfall-runoff.column.cumulative_rain", fallen);
    depth(
        table,
        "rainfall-runoff.column.cumulative_excess",
        row -> losses.excess(fallen.applyAsDouble(row)));
    boolean many = runoff.floods().size() * runoff.rain().blocks().count() > MOST_BLOCKS_PRINTED;
    return table.prominence(many ? Prominence.DATA : Prominence.DETAIL).build();
  }

  Table unitHydrographs() {
    Hydrograph scs = runoff.response().unit(UnitHydrograph.SCS);
    Hydrograph triangular = runoff.response().unit(UnitHydrograph.TRIANGULAR);
    return Table.of("rainfall-runoff.table.unit_hydrographs", stepsOf(scs))
        .exact("rainfall-runoff.column.step", step -> step)
        .number("column.time_h", scs::hour)
        .number("rainfall-runoff.peak.scs", step -> units.unitFlow(scs.flow(step)))
        .in(units.unitFlowSymbol())
        .number("rainfall-runoff.peak.triangular", step -> units.unitFlow(triangular.flow(step)))
        .in(units.unitFlowSymbol())
        .prominence(Prominence.DATA)
        .build();
  }

  Table hydrographs() {
    return this.<Integer>byPeriod(
            "rainfall-runoff.table.hydrographs", flood -> stepsOf(flood.scs()))
        .exact("rainfall-runoff.column.step", Row::item)
        .number("column.time_h", row -> row.flood().scs().hour(row.item()))
        .number("rainfall-runoff.peak.scs", row -> flowAt(row, UnitHydrograph.SCS))
        .in(flow)
        .number("rainfall-runoff.peak.triangular", row -> flowAt(row, UnitHydrograph.TRIANGULAR))
        .in(flow)
        .number("column.discharge", row -> flowAt(row, runoff.adopted()))
        .in(flow)
        .prominence(Prominence.DATA)
        .build();
  }

  Table peaks() {
    TableBuilder<Row<Peak>> table =
        byPeriod("rainfall-runoff.table.peaks", StormFlood::peaks)
            .named("column.method", row -> row.item().method(), row -> row.item().name())
            .number("rainfall-runoff.column.peak", row -> units.flow(row.item().flow()))
            .in(flow)
            .flag("rainfall-runoff.column.in_range", row -> row.item().inRange())
            .number("column.time_h", row -> row.item().hour())
            .headed(Text.of("rainfall-runoff.time-of-peak"))
            .decimals(2)
            .number("column.duration_h", row -> row.item().duration())
            .decimals(2);
    return depth(table, "rainfall-runoff.column.rain", row -> row.item().rain())
        .number("rainfall-runoff.column.coefficient", row -> row.item().coefficient())
        .decimals(3)
        .highlight(row -> row.item().equals(row.flood().peak(runoff.adopted())))
        .note("rainfall-runoff.note.peaks")
        .build();
  }

  Table chow() {
    TableBuilder<Row<Trial>> table =
        byPeriod("rainfall-runoff.table.chow", StormFlood::chow)
            .exact("rainfall-runoff.column.step", row -> row.item().steps())
            .number("column.duration_h", row -> row.item().duration());
    depth(table, "rainfall-runoff.column.rain", row -> row.item().rain());
    return depth(table, "rainfall-runoff.column.excess", row -> row.item().excess())
        .number("rainfall-runoff.column.z", row -> row.item().z())
        .decimals(3)
        .number("rainfall-runoff.column.peak", row -> units.flow(row.item().flow()))
        .in(flow)
        .prominence(Prominence.DATA)
        .build();
  }

  Table design() {
    TableBuilder<Row<Peak>> table =
        byPeriod("rainfall-runoff.table.design", flood -> List.of(flood.peak(runoff.adopted())));
    depth(table, "rainfall-runoff.column.rain", row -> row.flood().rain().total());
    return depth(table, "rainfall-runoff.column.excess", row -> row.flood().excess())
        .number(
            "rainfall-runoff.column.runoff_ratio",
            row -> row.flood().excess() / row.flood().rain().total())
        .decimals(2)
        .number("rainfall-runoff.column.peak", row -> runoff.peak(row.flood()))
        .in(flow)
        .number("column.time_h", row -> row.item().hour())
        .headed(Text.of("rainfall-runoff.time-of-peak"))
        .decimals(2)
        .number("rainfall-runoff.column.volume", row -> runoff.volume(row.flood()))
        .in(units.volume().symbol())
        .highlight(
            row -> runoff.floods().size() > 1 && row.flood().period() == runoff.rain().headline())
        .build();
  }

  /** A table with some rows of each flood, under its return period. */
  private <T> TableBuilder<Row<T>> byPeriod(String title, Function<StormFlood, List<T>> items) {
    List<Row<T>> rows =
        runoff.floods().stream()
            .flatMap(flood -> items.apply(flood).stream().map(item -> new Row<>(flood, item)))
            .toList();
    TableBuilder<Row<T>> table =
        Table.of(title, rows).exact("column.return_period", row -> row.flood().period());
    return runoff.headline().hasPeriod() ? table : table.hidden();
  }

  private <R> TableBuilder<R> depth(TableBuilder<R> table, String label, ToDoubleFunction<R> cell) {
    return table
        .number(label, row -> units.depth(cell.applyAsDouble(row)))
        .in(depth)
        .decimals(units.depth().rainDecimals());
  }

  private double flowAt(Row<Integer> row, UnitHydrograph shape) {
    return units.flow(row.flood().hydrograph(shape).flow(row.item()));
  }

  private static List<Burst> bursts(StormFlood flood, Losses losses) {
    double[] point = flood.point().depths();
    double[] rain = flood.rain().depths();
    double[] excess = losses.excesses(rain);
    return IntStream.range(0, rain.length)
        .mapToObj(i -> new Burst(i + 1, point[i], rain[i], excess[i]))
        .toList();
  }

  private static List<Integer> stepsOf(Hydrograph flood) {
    return IntStream.rangeClosed(0, flood.steps()).boxed().toList();
  }

  private static double orNone(Optional<Double> value) {
    return value.orElse(Double.NaN);
  }
}
