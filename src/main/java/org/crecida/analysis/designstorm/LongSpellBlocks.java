package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.crecida.hydrology.rain.DepthShares;
import org.crecida.hydrology.rain.WettestSpell;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The chart and the tables of the durations above a day. The tables are empty without those. */
final class LongSpellBlocks {
  private static final int MOST_ROWS_IN_BODY = 30;

  private record Row(LongSpells record, int days) {}

  private record Maximum(Row of, int year, WettestSpell spell) {}

  private LongSpellBlocks() {}

  static List<Block> of(List<LongSpells> records) {
    List<Row> rows =
        records.stream().flatMap(one -> one.days().stream().map(n -> new Row(one, n))).toList();
    return Block.join(
        records.isEmpty() ? List.<Chart>of() : List.of(chart(records)),
        List.of(ratios(rows), maxima(rows)));
  }

  private static Chart chart(List<LongSpells> records) {
    List<Trace> traces = new ArrayList<>();
    for (LongSpells one : records) {
      traces.add(
          Trace.of(
              Text.literal(one.station().name()),
              Trace.Mark.LINE_AND_POINTS,
              records.size() == 1 ? Trace.ACCENT : traces.size(),
              one.days(),
              n -> Point.of(n, share(new Row(one, n)))));
    }
    return Chart.of(
        "design-storm.chart.long_growth",
        Axis.of(Axis.Scale.YEAR, Text.of("design-storm.column.days")),
        Axis.linear(Text.of("design-storm.column.to_day")),
        traces);
  }

  private static Table ratios(List<Row> rows) {
    return byRecord("design-storm.table.long_ratios", rows, row -> row)
        .exact("column.n", row -> row.record().maxima().size())
        .number("column.location", row -> row.record().fit(row.days()).gumbel().location())
        .in(unit(rows))
        .number("column.scale", row -> row.record().fit(row.days()).gumbel().scale())
        .in(unit(rows))
        .number("design-storm.column.to_reading", row -> row.record().ratio(row.days()))
        .decimals(3)
        .number(
            "design-storm.column.interval_factor", row -> row.record().intervalFactor(row.days()))
        .decimals(3)
        .number("design-storm.column.to_day", LongSpellBlocks::share)
        .decimals(3)
        .note("design-storm.note.long-ratios")
        .prominence(
            rows.size() > MOST_ROWS_IN_BODY ? Table.Prominence.DETAIL : Table.Prominence.MAIN)
        .optional()
        .build();
  }

  private static Table maxima(List<Row> rows) {
    List<Maximum> maxima = new ArrayList<>();
    rows.forEach(
        row ->
            row.record()
                .maxima()
                .forEach(
                    (year, spells) ->
                        maxima.add(new Maximum(row, year, spells.get(row.days() - 1)))));
    return byRecord("design-storm.table.long_maxima", maxima, Maximum::of)
        .year("column.year", Maximum::year)
        .number("design-storm.column.depth", one -> one.spell().depth())
        .in(unit(rows))
        .decimals(rows.isEmpty() ? 1 : rows.get(0).record().unit().rainDecimals())
        .pivot("days", "depth", "station", "year")
        .prominence(
            rows.size() > MOST_ROWS_IN_BODY ? Table.Prominence.DATA : Table.Prominence.DETAIL)
        .optional()
        .build();
  }

  private static <R> TableBuilder<R> byRecord(String title, List<R> items, Function<R, Row> row) {
    return Table.of(title, items)
        .named(
            "column.station",
            one -> row.apply(one).record().station().id(),
            one -> Text.literal(row.apply(one).record().station().name()))
        .exact("design-storm.column.days", one -> row.apply(one).days());
  }

  private static double share(Row row) {
    return DepthShares.of(new TreeMap<>(), 1)
        .followedBy(row.record().shares())
        .at(row.days() * DAY);
  }

  private static Text unit(List<Row> rows) {
    return (rows.isEmpty() ? Unit.MILLIMETRES : rows.get(0).record().unit()).symbol();
  }
}
