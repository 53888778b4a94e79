package org.crecida.analysis.regional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The charts that set the pools' predictions beside the stations' own. */
record ContrastCharts(Contrast contrast, Unit unit) {

  /** None if no station has both predictions. */
  List<Chart> all(double headline) {
    List<Contrast.Row> compared =
        contrast.rows().stream().filter(row -> row.local() > 0 && row.regional() > 0).toList();
    if (compared.isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(agreement(compared)),
            contrast.periods().stream()
                .map(period -> errors(period).variant(periodName(period), period == headline)))
        .toList();
  }

  private Chart agreement(List<Contrast.Row> rows) {
    var span =
        rows.stream()
            .flatMapToDouble(row -> DoubleStream.of(row.local(), row.regional()))
            .summaryStatistics();
    List<Trace> traces = new ArrayList<>();
    for (double period : contrast.periods()) {
      traces.add(
          Trace.of(
              periodName(period),
              Trace.Mark.POINTS,
              traces.size(),
              rows.stream().filter(row -> row.returnPeriod() == period).toList(),
              row -> Point.of(row.local(), row.regional()).named(row.station().name())));
    }
    traces.add(
        0,
        Trace.of(
            Text.of("result.equal-line"),
            Trace.Mark.DASHED,
            Trace.INK,
            List.of(span.getMin(), span.getMax()),
            value -> Point.of(value, value)));
    return Chart.of(
        "regional.chart.agreement",
        Axis.log(withUnit("regional.column.local")),
        Axis.log(withUnit("regional.column.regional")),
        traces);
  }

  private Chart errors(double period) {
    List<Contrast.Row> rows = contrast.rowsAt(period);
    Text error = Text.of("regional.column.relative_error");
    List<Point> bars =
        IntStream.range(0, rows.size())
            .mapToObj(
                i -> Point.of(i, rows.get(i).relativeError()).named(rows.get(i).station().name()))
            .toList();
    return Chart.of(
            "regional.chart.errors",
            Axis.categories(
                Text.of("column.station"), rows.stream().map(row -> row.station().name()).toList()),
            Axis.linear(Text.of("result.with-unit", error, "%")),
            List.of(Trace.of(error, Trace.Mark.BARS, Trace.ACCENT, bars).withoutLegend()))
        .note("regional.note.errors");
  }

  private Text withUnit(String label) {
    return Text.of(label).withUnit(unit.symbol());
  }

  private static Text periodName(double period) {
    return Text.of("result.period", Text.exact(period));
  }
}
