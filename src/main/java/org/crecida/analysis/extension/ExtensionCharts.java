package org.crecida.analysis.extension;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.StationCharts;
import org.crecida.analysis.StationMap;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The charts of {@code extension}. */
record ExtensionCharts(ExtendedRecord record) {
  private static final int ESTIMATES = 1;

  Chart inTime() {
    Function<Observation, Point> inTime = one -> Point.of(one.year(), one.value());
    return Chart.of(
        "extension.chart.extended_record",
        Axis.years(),
        Axis.linear(record.gauge().unit().axisLabel()).from(0),
        List.of(
            Trace.of(
                Text.of("extension.flag.observed"),
                Mark.BARS,
                Trace.ACCENT,
                record.gauge().values(),
                inTime),
            Trace.of(
                Text.of("extension.estimated-from", record.adopted().name()),
                Mark.HOLLOW_POINTS,
                ESTIMATES,
                record.estimates(),
                inTime)));
  }

  Chart line() {
    Candidate adopted = record.adopted();
    Map<Integer, Double> own = record.gauge().byYear();
    Observations common = record.atNeighbour(adopted.common());
    Observations extra = record.atNeighbour(adopted.extra());
    List<Double> along =
        Stream.concat(common.stream(), extra.stream()).map(Observation::value).sorted().toList();
    return Chart.of(
            "extension.chart.against_neighbour",
            axis(adopted.gauge()),
            axis(record.gauge()),
            List.of(
                Trace.of(
                    Text.of(
                        "extension.line."
                            + (record.regression()
                                ? ExtensionSettings.REGRESSION
                                : ExtensionSettings.MOVE1)),
                    Mark.LINE,
                    Trace.ACCENT,
                    along,
                    x -> Point.of(x, record.estimate(x))),
                Trace.of(
                    Text.of("column.common"),
                    Mark.POINTS,
                    Trace.INK,
                    common,
                    one ->
                        Point.of(one.value(), own.getOrDefault(one.year(), Double.NaN))
                            .named(Text.year(one.year()))),
                Trace.of(
                    Text.of("extension.column.estimated"),
                    Mark.HOLLOW_POINTS,
                    ESTIMATES,
                    extra,
                    one ->
                        Point.of(one.value(), record.estimate(one.value()))
                            .named(Text.year(one.year())))))
        .note("extension.note.pairs", common.size(), Text.fixed(adopted.correlation(), 2));
  }

  Chart yearsCovered() {
    return StationCharts.yearsCovered(
        Stream.concat(Stream.of(record.gauge()), record.candidates().stream().map(Candidate::gauge))
            .map(StationCharts.Coverage::of)
            .toList());
  }

  Optional<Chart> map() {
    MapSymbol symbol = StationMap.symbolOf(record.gauge().series().variable());
    Station adopted = record.adopted().gauge().station();
    List<Station> others =
        record.candidates().stream()
            .map(one -> one.gauge().station())
            .filter(one -> !one.id().equals(adopted.id()))
            .toList();
    return new StationMap()
        .hollow(Text.of("extension.map.others"), symbol, ESTIMATES, others)
        .stations(Text.of("extension.map.adopted"), symbol, ESTIMATES, List.of(adopted))
        .stations(
            Text.of("extension.setting.series"),
            symbol,
            Trace.ACCENT,
            List.of(record.gauge().station()))
        .chart("stations.positions");
  }

  private Axis axis(Gauge gauge) {
    Text label = Text.of("result.with-unit", gauge.station().name(), gauge.unit().symbol());
    return record.logarithmic() ? Axis.log(label) : Axis.linear(label).from(0);
  }
}
