package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.analysis.rainregion.DurationScreening.Row;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** What the tests of the recorders' durations found. */
record DurationFindings(DurationScreening screening) {

  /** The test of one duration over all its stations. */
  private record Regional(int minutes, Stationarity test) {}

  void addTo(Result.Builder result) {
    List<Row> rows = screening.rows();
    List<Regional> regional = new ArrayList<>();
    screening
        .byDuration()
        .forEach(
            (minutes, tests) ->
                tests.stationarity().ifPresent(test -> regional.add(new Regional(minutes, test))));
    long independent = rows.stream().filter(row -> row.record().independent()).count();
    long steady = rows.stream().filter(row -> !row.hasTrend()).count();
    Text verdict =
        rows.isEmpty()
            ? Text.of("rain-region.verdict.no-maxima")
            : Text.of("rain-region.verdict.durations", rows.size(), independent, steady);
    result.answer(verdict);

    warnOf(row -> !row.record().independent(), "rain-region.by-duration.serial-dependence", result);
    warnOf(Row::hasTrend, "rain-region.warning.recorder-trend", result);
    result.warnOf(
        "rain-region.warning.duration-trend",
        regional.stream().filter(one -> !one.test().stationary()).map(Regional::minutes).toList());
    for (Station station : screening.stations()) {
      if (!screening.fallingYears(station).isEmpty()) {
        result.warn(
            "rain-region.warning.depths-fall",
            station.name(),
            Text.years(screening.fallingYears(station)));
      }
    }

    result.section(
        Section.Part.RESULTS,
        "rain-region.section.durations",
        Block.join(
            List.of(
                Paragraph.verdict(
                    "durations_verdict",
                    !rows.isEmpty() && independent == rows.size() && steady == rows.size(),
                    verdict)),
            rows.isEmpty() ? List.<Chart>of() : List.of(chart()),
            List.of(byStation(rows), byRegion(regional))));
    result.method("rain-region.method.durations");
  }

  private void warnOf(Predicate<Row> fails, String message, Result.Builder result) {
    List<Text> cases = new ArrayList<>();
    for (Station station : screening.stations()) {
      List<Integer> minutes =
          screening.rowsOf(station).stream().filter(fails).map(Row::minutes).toList();
      if (!minutes.isEmpty()) {
        cases.add(Text.of("rain-region.case.durations", station.name(), minutes));
      }
    }
    if (!cases.isEmpty()) {
      result.warn(message, Text.join("; ", cases));
    }
  }

  private Chart chart() {
    List<Trace> traces = new ArrayList<>();
    Function<Row, Point> point = row -> Point.of(row.minutes(), row.record().r1());
    for (Station station : screening.stations()) {
      traces.add(
          Trace.of(
              Text.literal(station.name()),
              Trace.Mark.LINE_AND_POINTS,
              traces.size(),
              screening.rowsOf(station),
              point));
    }
    traces.add(
        Trace.of(
            Text.of("column.outside"),
            Trace.Mark.DIAMONDS,
            Trace.ALERT,
            screening.rows().stream().filter(row -> !row.record().independent()).toList(),
            point));
    return Chart.of(
        "rain-region.chart.serial_by_duration",
        Axis.log(Text.of("column.duration_min")),
        Axis.linear(Text.of("rain-region.column.r1")).from(-1).to(1),
        traces);
  }

  private static Table byStation(List<Row> rows) {
    return Table.of("rain-region.table.durations", rows)
        .named(
            "column.station",
            row -> row.record().station().id(),
            row -> Text.literal(row.record().station().name()))
        .exact("column.duration_min", Row::minutes)
        .exact("rain-region.column.n", row -> row.record().values().size())
        .number("rain-region.column.r1", row -> row.record().r1())
        .decimals(3)
        .passes("rain-region.column.independent", row -> row.record().independent())
        .number("rain-region.column.outside_percent", row -> row.record().outsidePercent())
        .decimals(0)
        .number("rain-region.column.slope", row -> row.record().trend().slope())
        .decimals(4)
        .number("rain-region.column.slope_p_value", Row::slopePValue)
        .decimals(3)
        .doubt(row -> !row.record().independent() || row.hasTrend())
        .note("rain-region.note.durations", Text.of("rain-region.note.serial"))
        .optional()
        .build();
  }

  private static Table byRegion(List<Regional> rows) {
    return Table.of("rain-region.table.duration_tests", rows)
        .exact("column.duration_min", Regional::minutes)
        .exact("rain-region.column.gauges", row -> row.test().gauges())
        .number("rain-region.column.mean_slope", row -> row.test().meanSlope())
        .decimals(5)
        .number("rain-region.column.sd_slope", row -> row.test().sdSlope())
        .decimals(5)
        .number("rain-region.column.t", row -> row.test().t())
        .decimals(2)
        .number("rain-region.column.t_adjusted", row -> row.test().tAdjusted())
        .headed(Text.of("rain-region.t-for-rho"))
        .decimals(2)
        .number("rain-region.column.critical", row -> row.test().critical())
        .decimals(2)
        .passes("rain-region.column.stationary", row -> row.test().stationary())
        .doubt(row -> !row.test().stationary())
        .note(
            "rain-region.note.rho",
            Text.join(
                "; ",
                rows.stream()
                    .map(
                        row ->
                            Text.of(
                                "rain-region.case.durations",
                                Text.fixed(row.test().meanCorrelation(), 2),
                                row.minutes()))
                    .toList()))
        .optional()
        .build();
  }
}
