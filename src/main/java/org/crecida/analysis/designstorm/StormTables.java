package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.hydrology.rain.DepthShares;
import org.crecida.hydrology.rain.Hyetograph.Burst;
import org.crecida.hydrology.rain.IntensityEquation;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The tables of {@code design-storm}. */
final class StormTables {
  private static final int MOST_ROWS_IN_BODY = 48;
  private static final int MOST_ROWS_PRINTED = 320;

  private final Storms storms;
  private final Text depth;
  private final int decimals;

  /** Something of one gauge. */
  private record Row<T>(Site site, T item) {}

  private record Cell(double minutes, double period) {}

  StormTables(Storms storms) {
    this.storms = storms;
    depth = storms.unit().symbol();
    decimals = storms.unit().rainDecimals();
  }

  Table gauges() {

    TableBuilder<Row<GumbelFit>> table =
        byGauge("design-storm.table.gauges", site -> List.of(site.adopted()))
            .exact("column.n", row -> row.site().years())
            .term("column.model", row -> row.item().model(), GumbelFit::name)
            .number("column.location", row -> row.item().gumbel().location())
            .in(depth)
            .number("column.scale", row -> row.item().gumbel().scale())
            .in(depth)
            .named(
                "design-storm.column.neighbour",
                row -> neighbour(row).map(Station::id).orElse(null),
                row -> Text.literal(neighbour(row).orElseThrow().name()))
            .exact("column.common", row -> ofPairs(row.site(), pairs -> pairs.years().size()))
            .number(
                "design-storm.column.correlation",
                row -> ofPairs(row.site(), pairs -> pairs.sample().correlation()))
            .decimals(2)
            .number("design-storm.column.gev_shape", row -> row.site().gevShape())
            .decimals(3);
    boolean recorded = storms.sites().stream().anyMatch(site -> site.record().isPresent());
    return (recorded ? table.note("design-storm.note.gauges") : table).build();
  }

  Table fits() {
    Predicate<Row<GumbelFit>> adopted = row -> row.item().equals(row.site().adopted());
    return byGauge("design-storm.table.fits", Site::fits)
        .term("column.model", row -> row.item().model(), GumbelFit::name)
        .number("column.location", row -> row.item().gumbel().location())
        .in(depth)
        .number("column.scale", row -> row.item().gumbel().scale())
        .in(depth)
        .number("bivariate.setting.m", row -> row.item().association())
        .number("column.standard_error", row -> row.item().standardError())
        .in(depth)
        .flag("design-storm.column.adopted", adopted::test)
        .highlight(adopted)
        .prominence(room(5))
        .optional()
        .build();
  }

  Table daily() {
    TableBuilder<Row<Double>> table =
        byGauge("design-storm.table.daily", site -> storms.periods())
            .exact("column.return_period", Row::item)
            .number("design-storm.column.value", row -> row.site().adopted().depth(row.item()))
            .in(depth)
            .decimals(decimals)
            .number("design-storm.column.value_24h", row -> storms.dayDepth(row.site(), row.item()))
            .in(depth)
            .decimals(decimals);
    return (storms.sites().size() == 1
            ? table.highlight(row -> row.item() == storms.stormPeriod())
            : table.pivot("return_period", "value_24h", "station"))
        .build();
  }

  Table depths() {
    return curves("design-storm.table.ddf", "depth");
  }

  /** The same rows as {@link #depths}, shown by their intensity. */
  Table intensities() {
    return curves("design-storm.table.idf", "intensity");
  }

  Table equation() {
    TableBuilder<Row<IntensityEquation>> table =
        byGauge("design-storm.table.equation", site -> storms.equation(site).stream().toList())
            .number("design-storm.column.k", row -> row.item().k())
            .number("design-storm.column.m", row -> row.item().m())
            .decimals(4)
            .number("design-storm.column.c", row -> row.item().c())
            .decimals(2)
            .number("design-storm.column.n", row -> row.item().n())
            .decimals(4)
            .number("design-storm.column.max_error_percent", row -> row.item().maxErrorPercent())
            .decimals(1);
    if (storms.hasEquation()) {
      table.note(
          "design-storm.note.equation",
          storms.intensityUnit(),
          span(storms.equationPeriods()),
          span(storms.durations()));
    }
    return table.optional().build();
  }

  Table hyetograph() {
    TableBuilder<Row<Burst>> table =
        byGauge("design-storm.table.hyetograph", storms::storm)
            .titled(
                Text.of(
                    "design-storm.blocks-of",
                    Text.exact(storms.stormPeriod()),
                    Storms.duration(storms.stormMinutes())))
            .exact("design-storm.column.block", row -> row.item().number())
            .exact("design-storm.column.start_min", row -> row.item().start())
            .exact("design-storm.column.end_min", row -> row.item().end())
            .number("design-storm.column.depth", row -> row.item().depth())
            .in(depth)
            .decimals(decimals + 1)
            .number("design-storm.column.intensity", row -> row.item().intensity())
            .in(storms.intensityUnit())
            .decimals(decimals)
            .number("design-storm.column.cumulative", row -> row.item().cumulative())
            .in(depth)
            .decimals(decimals);
    return table.prominence(room(storms.pattern().shares().size())).optional().build();
  }

  Table ratios() {
    DepthShares shares = storms.shares();
    List<Double> anchors =
        shares.shortest() < DAY ? List.copyOf(shares.anchors().keySet()) : List.of();
    return Table.of("design-storm.table.ratios", anchors)
        .exact("design-storm.column.duration_min", minutes -> minutes)
        .number("design-storm.column.to_hour", minutes -> shares.at(minutes) / shares.at(HOUR))
        .decimals(3)
        .number("design-storm.column.to_day", shares::at)
        .decimals(3)
        .doubt(shares.adjusted()::contains)
        .optional()
        .build();
  }

  Table recorder() {
    Recorder recorder = storms.recorder();
    Function<Cell, GumbelFit> fit =
        cell -> Objects.requireNonNull(recorder.fits().get(cell.minutes()));
    return Table.of("design-storm.table.recorder", cells(recorder.fits().keySet()))
        .exact("design-storm.column.duration_min", Cell::minutes)
        .exact("column.return_period", Cell::period)
        .term("column.model", fit.andThen(GumbelFit::model), GumbelFit::name)
        .number("column.location", cell -> fit.apply(cell).gumbel().location())
        .in(depth)
        .number("column.scale", cell -> fit.apply(cell).gumbel().scale())
        .in(depth)
        .number("design-storm.column.depth", cell -> recorder.depth(cell.minutes(), cell.period()))
        .in(depth)
        .decimals(decimals)
        .number(
            "design-storm.column.to_hour",
            cell -> recorder.ratio(cell.minutes(), HOUR, cell.period()))
        .number(
            "design-storm.column.to_day",
            cell -> recorder.ratio(cell.minutes(), DAY, cell.period()))
        .pivot("return_period", "depth", "duration_min")
        .optional()
        .build();
  }

  private Table curves(String title, String shown) {
    List<Cell> cells = cells(storms.durations());
    TableBuilder<Row<Cell>> table =
        byGauge(title, site -> cells)
            .exact("design-storm.column.duration_min", row -> row.item().minutes())
            .exact("column.return_period", row -> row.item().period())
            .number(
                "design-storm.column.depth",
                row -> storms.depth(row.site(), row.item().minutes(), row.item().period()))
            .in(depth)
            .decimals(decimals)
            .number(
                "design-storm.column.intensity",
                row -> storms.intensity(row.site(), row.item().minutes(), row.item().period()))
            .in(storms.intensityUnit())
            .decimals(decimals)
            .highlight(
                row -> storms.sites().size() == 1 && row.item().minutes() == storms.stormMinutes());
    Prominence room = room(storms.durations().size());
    return (storms.sites().size() == 1
            ? table.pivot("return_period", shown, "duration_min")
            : table.pivot("return_period", shown, "station", "duration_min"))
        .prominence(room == Prominence.DETAIL && !shown.equals("depth") ? Prominence.DATA : room)
        .optional()
        .build();
  }

  private List<Cell> cells(Collection<Double> durations) {
    return durations.stream()
        .flatMap(minutes -> storms.periods().stream().map(period -> new Cell(minutes, period)))
        .toList();
  }

  /** Starts a table whose first column is the gauge, with some rows for each. */
  private <T> TableBuilder<Row<T>> byGauge(String title, Function<Site, List<T>> items) {

    List<Row<T>> rows =
        storms.sites().stream()
            .flatMap(site -> items.apply(site).stream().map(item -> new Row<>(site, item)))
            .toList();
    TableBuilder<Row<T>> table =
        Table.of(title, rows)
            .named("column.station", row -> row.site().id(), row -> row.site().name());
    return storms.sites().size() == 1 && rows.size() > 1 ? table.hidden() : table;
  }

  private Prominence room(int rowsPerGauge) {
    int rows = rowsPerGauge * storms.sites().size();
    if (rows <= MOST_ROWS_IN_BODY) {
      return Prominence.MAIN;
    }
    return rows <= MOST_ROWS_PRINTED ? Prominence.DETAIL : Prominence.DATA;
  }

  private static Optional<Station> neighbour(Row<?> row) {
    return row.site().neighbour().map(pairs -> pairs.y().gauge().station());
  }

  private static double ofPairs(Site site, ToDoubleFunction<YearlyPairs> figure) {
    return site.neighbour().map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private static Text span(List<Double> rising) {
    return Text.of(
        "result.range", Text.exact(rising.get(0)), Text.exact(rising.get(rising.size() - 1)));
  }
}
