package org.crecida.analysis.floodpairs;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods.Chosen;
import org.crecida.analysis.floodpairs.DesignFloods.Line;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Routing;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.text.Text;

/** The tables of isolines, floods and hydrographs. */
record FloodTables(YearlyPairs pairs, DesignFloods floods) {

  private record OnLine(Line line, Isoline.Pair pair) {}

  private record Ordinate(
      Chosen chosen, Hydrograph hydrograph, Optional<Routing> routing, int step) {}

  /** The flood to design for at each return period, for the event that is counted. */
  Table summary() {
    List<PairFlood> rows = floods.lines(floods.lead().kind()).stream().map(Line::adopted).toList();
    var table =
        Table.of("joint.table.summary", rows)
            .exact("column.return_period", PairFlood::returnPeriod);
    boolean routed = floods.shaping().reservoir().isPresent();
    return withFlood(table, flood -> flood)
        .highlight(flood -> flood.returnPeriod() == floods.headline())
        .titled(
            Text.of("joint.summary-of", JointWords.event(floods.lead().kind().id()).inSentence()))
        .note(
            routed ? "joint.note.summary-governing" : "joint.note.summary-likeliest",
            Text.of("joint.meaning." + floods.lead().kind().id()))
        .build();
  }

  Table isolines() {
    List<OnLine> rows = new ArrayList<>();
    for (Line line : floods.lines()) {
      IsolineCharts.drawn(line).forEach(pair -> rows.add(new OnLine(line, pair)));
    }
    return onLines("joint.table.isolines", rows)
        .doubt(one -> one.pair.x() < 0 || one.pair.y() < 0)
        .note("joint.note.isolines")
        .prominence(Prominence.DATA)
        .build();
  }

  /** The isolines read at given values of y, where they reach them. */
  Table isolinePoints(List<Double> values) {
    List<OnLine> rows = new ArrayList<>();
    for (double y : values) {
      for (Line line :
          floods.lines().stream().sorted(comparingDouble(Line::returnPeriod)).toList()) {
        line.isoline().atY(y).ifPresent(pair -> rows.add(new OnLine(line, pair)));
      }
    }
    return onLines("joint.table.isoline_points", rows)
        .pivot("kind", "x", "y", "return_period")
        .note("joint.note.isoline-points")
        .prominence(values.size() > 2 ? Prominence.DETAIL : Prominence.MAIN)
        .build();
  }

  private TableBuilder<OnLine> onLines(String title, List<OnLine> rows) {
    var table =
        Table.of(title, rows)
            .term("joint.column.kind", one -> one.line.kind().id(), JointWords::event)
            .exact("column.return_period", one -> one.line.returnPeriod());
    return pairs.withPair(table, one -> one.pair.x(), one -> one.pair.y());
  }

  Table criticalPairs() {
    List<PairFlood> rows =
        floods.lines().stream().flatMap(line -> line.critical().stream()).toList();
    var table = withLine(Table.of("joint.table.critical_pairs", rows), flood -> flood);
    table.number("joint.column.position", flood -> flood.pair().position()).decimals(2);
    return withFlood(table, flood -> flood)
        .note("joint.note.position", JointWords.name(pairs, "x"), JointWords.name(pairs, "y"))
        .prominence(Prominence.DATA)
        .build();
  }

  Table designFloods() {
    var table = withLine(Table.of("joint.table.design_floods", chosen()), Chosen::flood);
    table.term("joint.column.pair", Chosen::rule, JointWords::rule);
    table.number("joint.column.position", one -> one.flood().pair().position()).decimals(2);
    return withFlood(table, Chosen::flood)
        .note("joint.note.position", JointWords.name(pairs, "x"), JointWords.name(pairs, "y"))
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table hydrographs() {
    List<Ordinate> rows = new ArrayList<>();
    for (Chosen one : chosen()) {
      one.flood().hydrograph().ifPresent(hydrograph -> addOrdinates(one, hydrograph, rows));
    }
    Text flow = floods.shaping().flow().symbol();
    return withLine(Table.of("joint.table.hydrographs", rows), row -> row.chosen.flood())
        .term("joint.column.pair", row -> row.chosen.rule(), JointWords::rule)
        .exact("joint.column.step", Ordinate::step)
        .number("column.time_h", row -> row.hydrograph.hour(row.step))
        .number("joint.column.inflow", row -> row.hydrograph.flow(row.step))
        .in(flow)
        .number(
            "joint.column.outflow",
            row -> row.routing.map(one -> one.outflow(row.step)).orElse(Double.NaN))
        .in(flow)
        .number(
            "joint.column.elevation",
            row -> row.routing.map(one -> one.elevation(row.step)).orElse(Double.NaN))
        .in(floods.shaping().elevationUnit())
        .decimals(2)
        .prominence(Prominence.DATA)
        .build();
  }

  private void addOrdinates(Chosen chosen, GammaShape shape, List<Ordinate> rows) {
    Optional<Routing> routing = floods.shaping().route(shape);
    Hydrograph hydrograph = shape.hydrograph();
    for (int step = 0; step <= hydrograph.steps(); step++) {
      rows.add(new Ordinate(chosen, hydrograph, routing, step));
    }
  }

  Table reservoir(Reservoir reservoir) {
    var table =
        Table.of("joint.table.reservoir", reservoir.levels())
            .exact("joint.setting.elevation", Reservoir.Level::elevation)
            .in(floods.shaping().elevationUnit());
    // The rows of another analysis's reservoir are computed from its outlets.
    BiConsumer<String, Function<Reservoir.Level, Double>> column =
        floods.shaping().holder().isPresent() ? table::number : table::exact;
    column.accept("joint.setting.storage", Reservoir.Level::storage);
    table.in(floods.shaping().volume().symbol());
    column.accept("joint.setting.discharge", Reservoir.Level::discharge);
    return table
        .in(floods.shaping().flow().symbol())
        .note("joint.note.reservoir", floods.level(reservoir.initialElevation()))
        .build();
  }

  private List<Chosen> chosen() {
    return floods.lines().stream().flatMap(line -> line.chosen().stream()).toList();
  }

  private static <R> TableBuilder<R> withLine(TableBuilder<R> table, Function<R, PairFlood> flood) {
    return table
        .term("joint.column.kind", flood.andThen(one -> one.kind().id()), JointWords::event)
        .exact("column.return_period", flood.andThen(PairFlood::returnPeriod));
  }

  private <R> TableBuilder<R> withFlood(TableBuilder<R> table, Function<R, PairFlood> flood) {
    Function<R, Optional<GammaShape>> hydrograph = flood.andThen(PairFlood::hydrograph);
    pairs.withPair(table, flood.andThen(PairFlood::x), flood.andThen(PairFlood::y));
    // Of the time and the shape, the one that the settings fix is the same in every row.
    boolean timeGiven = floods.shaping().timeToPeak().isPresent();
    table.number(
        "joint.column.time_to_peak_h",
        hydrograph.andThen(one -> one.map(GammaShape::timeToPeak).orElse(Double.NaN)));
    if (timeGiven) {
      table.hidden();
    }
    table.number(
        "column.shape", hydrograph.andThen(one -> one.map(GammaShape::shape).orElse(Double.NaN)));
    if (!timeGiven) {
      table.hidden();
    }
    return table
        .number("joint.column.max_elevation", flood.andThen(PairFlood::maxElevation))
        .in(floods.shaping().elevationUnit())
        .decimals(2)
        .number("joint.column.max_outflow", flood.andThen(PairFlood::maxOutflow))
        .in(floods.shaping().flow().symbol());
  }
}
