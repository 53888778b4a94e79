package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
  private record Row<T>(StormGauge site, T item) {}

  private record Cell(double minutes, double period) {}

  /** Something of one recorder, by its id. */
  private record Recorded<T>(String id, T item) {}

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
            .decimals(3)
            .number("design-storm.column.gev_shape", row -> row.site().gevShape())
            .decimals(3);
    boolean recorded = storms.sites().stream().anyMatch(site -> site.record().isPresent());
    return table
        .note(recorded ? "design-storm.note.gauges" : "design-storm.note.published")
        .build();
  }

  Table fits() {
    Predicate<Row<GumbelFit>> adopted = row -> row.item().equals(row.site().adopted());
    return byGauge("design-storm.table.fits", StormGauge::fits)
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
            .decimals(1)
            .doubt(row -> row.item().maxErrorPercent() > StormWarnings.POOR_EQUATION_PERCENT);
    if (storms.hasEquation()) {
      table.note(
          "design-storm.note.equation",
          storms.intensityUnit(),
          span(storms.equationPeriods()),
          span(
              storms.sites().stream()
                  .flatMap(site -> storms.equationDurations(site).stream())
                  .sorted()
                  .toList()));
    }
    return table.optional().build();
  }

  Table hyetograph() {
    int blocks = storms.pattern(storms.sites().get(0)).shares().size();
    TableBuilder<Row<Burst>> table =
        byGauge("design-storm.table.hyetograph", storms::storm)
            .titled(
                Text.of(
                    "design-storm.blocks-of",
                    Text.exact(storms.stormPeriod()),
                    Storms.duration(storms.stormMinutes())))
            .exact("column.block", row -> row.item().number())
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
    return table.prominence(blocks == 1 ? Prominence.NONE : room(blocks)).optional().build();
  }

  Table ratios() {
    Map<String, DepthShares> byId = new HashMap<>();
    Function<String, DepthShares> shares =
        id ->
            byId.computeIfAbsent(id, key -> storms.recorders().get(key).shares(storms.settings()));
    return byRecorder(
            "design-storm.table.ratios",
            id -> storms.shortest() < DAY ? shares.apply(id).anchors().keySet() : Set.<Double>of())
        .exact("column.duration_min", Recorded::item)
        .number(
            "design-storm.column.to_hour",
            row -> shares.apply(row.id()).at(row.item()) / shares.apply(row.id()).at(HOUR))
        .decimals(3)
        .number("design-storm.column.to_day", row -> shares.apply(row.id()).at(row.item()))
        .decimals(3)
        .doubt(row -> shares.apply(row.id()).adjusted().contains(row.item()))
        .optional()
        .build();
  }

  Table recorder() {
    Recorders all = storms.recorders();
    Function<Recorded<Cell>, GumbelFit> fit =
        row -> Objects.requireNonNull(all.get(row.id()).fits().get(row.item().minutes()));
    TableBuilder<Recorded<Cell>> table =
        byRecorder("design-storm.table.recorder", id -> cells(all.get(id).fits().keySet()))
            .exact("column.duration_min", row -> row.item().minutes())
            .exact("column.return_period", row -> row.item().period())
            .term("column.model", fit.andThen(GumbelFit::model), GumbelFit::name)
            .number("column.location", row -> fit.apply(row).gumbel().location())
            .in(depth)
            .number("column.scale", row -> fit.apply(row).gumbel().scale())
            .in(depth)
            .number(
                "design-storm.column.depth",
                row -> all.get(row.id()).depth(row.item().minutes(), row.item().period()))
            .in(depth)
            .decimals(decimals)
            .number(
                "design-storm.column.to_hour",
                row -> all.get(row.id()).ratio(row.item().minutes(), HOUR, row.item().period()))
            .decimals(3)
            .number(
                "design-storm.column.to_day",
                row -> all.get(row.id()).ratio(row.item().minutes(), DAY, row.item().period()))
            .decimals(3);
    return (all.areSeveral()
            ? table.pivot("return_period", "depth", "recorder", "duration_min")
            : table.pivot("return_period", "depth", "duration_min"))
        .optional()
        .build();
  }

  /** Each gauge's recorder, if there are several. */
  Table assignment() {
    return byGauge(
            "design-storm.table.assignment",
            site -> Stream.ofNullable(storms.recorders().assigned().get(site.id())).toList())
        .named(
            "design-storm.column.recorder",
            row -> row.item().recorder().id(),
            row -> Text.literal(row.item().recorder().name()))
        .number("column.distance_km", row -> row.item().distanceKm())
        .decimals(1)
        .flag("design-storm.column.by_hand", row -> row.item().byHand())
        .highlight(row -> row.item().byHand())
        .prominence(room(1))
        .optional()
        .build();
  }

  /**
   * Starts a table with some rows for each recorder in use, which it names if there are several.
   */
  private <T> TableBuilder<Recorded<T>> byRecorder(
      String title, Function<String, Collection<T>> items) {
    Recorders all = storms.recorders();
    List<Recorded<T>> rows =
        all.inUse().stream()
            .flatMap(id -> items.apply(id).stream().map(item -> new Recorded<>(id, item)))
            .toList();
    TableBuilder<Recorded<T>> table = Table.of(title, rows);
    return all.areSeveral()
        ? table.named("design-storm.column.recorder", Recorded::id, row -> all.name(row.id()))
        : table;
  }

  private Table curves(String title, String shown) {

    TableBuilder<Row<Cell>> table =
        byGauge(title, site -> cells(storms.durations(site)))
            .exact("column.duration_min", row -> row.item().minutes())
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
    List<Double> durations = storms.durations(storms.sites().get(0));
    boolean repeatsDaily =
        shown.equals("depth")
            && storms.sites().stream()
                .allMatch(site -> storms.durations(site).equals(List.of(DAY)));
    return (storms.sites().size() == 1
            ? table.pivot("return_period", shown, "duration_min")
            : table.pivot("return_period", shown, "station", "duration_min"))
        .prominence(repeatsDaily ? Prominence.NONE : room(durations.size()))
        .optional()
        .build();
  }

  private List<Cell> cells(Collection<Double> durations) {
    return durations.stream()
        .flatMap(minutes -> storms.periods().stream().map(period -> new Cell(minutes, period)))
        .toList();
  }

  /** Starts a table whose first column is the gauge, with some rows for each. */
  private <T> TableBuilder<Row<T>> byGauge(String title, Function<StormGauge, List<T>> items) {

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

  private static double ofPairs(StormGauge site, ToDoubleFunction<YearlyPairs> figure) {
    return site.neighbour().map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private static Text span(List<Double> rising) {
    return Text.of(
        "result.range", Text.exact(rising.get(0)), Text.exact(rising.get(rising.size() - 1)));
  }
}
