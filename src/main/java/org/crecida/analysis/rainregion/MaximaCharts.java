package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.text.Text;

/** The charts of the annual maxima. */
final class MaximaCharts {
  private static final int CURVE_POINTS = 80;

  private MaximaCharts() {}

  /** One for each gauge. The report prints those that fail, or else the nearest to failing. */
  static List<Chart> correlograms(MaximaTests screening) {
    Optional<MaximaRecord> nearest =
        screening.records().stream().min(Comparator.comparingDouble(MaximaRecord::margin));
    List<Chart> charts = new ArrayList<>();
    for (MaximaRecord record : screening.records()) {
      boolean printed = !record.independent() || nearest.equals(Optional.of(record));
      charts.add(correlogram(record).variant(Text.literal(record.station().name()), printed));
    }
    return charts;
  }

  /** All the gauges together, and then each alone. */
  static List<Chart> trends(MaximaTests screening) {
    List<MaximaRecord> records = screening.records();
    List<Chart> charts = new ArrayList<>();
    if (records.size() > 1) {
      charts.add(trend(records, Trace.MUTED).variant(Text.of("rain-region.trace.all"), true));
    }
    for (MaximaRecord record : records) {
      charts.add(
          trend(List.of(record), Trace.ACCENT)
              .variant(Text.literal(record.station().name()), records.size() == 1));
    }
    return charts;
  }

  static Chart distance(MaximaTests screening) {
    List<GaugeCorrelation> pairs =
        screening.pairs().stream().filter(GaugeCorrelation::plottable).toList();
    double farthest = pairs.stream().mapToDouble(GaugeCorrelation::distanceKm).max().orElse(0);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.of(
            Text.of("rain-region.table.pairs"),
            Mark.HOLLOW_POINTS,
            Trace.INK,
            pairs,
            pair ->
                Point.of(pair.distanceKm(), pair.correlation())
                    .named(Text.literal(pair.one().name() + " – " + pair.other().name()))));
    for (SpatialModel model : screening.models()) {
      boolean best = screening.best().equals(Optional.of(model));
      // The curves bend most near the origin, so the points crowd there.
      List<Point> curve =
          IntStream.rangeClosed(0, CURVE_POINTS)
              .mapToDouble(i -> farthest * Math.pow(i / (double) CURVE_POINTS, 2))
              .mapToObj(km -> Point.of(km, model.at(km)))
              .toList();
      traces.add(
          Trace.of(
              SpatialModel.label(model.curve().key()),
              best ? Mark.LINE : Mark.DASHED,
              best ? Trace.ACCENT : traces.size(),
              curve));
    }
    return Chart.of(
        "rain-region.chart.correlation_distance",
        Axis.linear(Text.of("column.distance_km")).from(0),
        Axis.linear(Text.of("column.correlation")).to(1),
        traces);
  }

  private static Chart correlogram(MaximaRecord record) {
    List<Lag> lags = record.lags();
    Text limits = Text.of("rain-region.trace.independent");
    Function<Lag, Point> point = lag -> Point.of(lag.lag(), lag.r());
    return Chart.of(
        "rain-region.chart.correlogram_chart",
        Axis.of(Axis.Scale.YEAR, Text.of("rain-region.column.lag")),
        Axis.linear(Text.of("rain-region.axis.r")).from(-1).to(1),
        List.of(
            Trace.of(Text.of("rain-region.axis.r"), Mark.BARS, Trace.ACCENT, lags, point),
            Trace.of(
                limits,
                Mark.DASHED,
                Trace.ALERT,
                lags,
                lag -> Point.of(lag.lag(), record.limits(lag).upper())),
            Trace.of(
                    limits,
                    Mark.DASHED,
                    Trace.ALERT,
                    lags,
                    lag -> Point.of(lag.lag(), record.limits(lag).lower()))
                .withoutLegend(),
            Trace.of(
                Text.of("column.outside"),
                Mark.DIAMONDS,
                Trace.ALERT,
                lags.stream().filter(record::outside).toList(),
                point)));
  }

  private static Chart trend(List<MaximaRecord> records, int lineColour) {
    List<Point> maxima = new ArrayList<>();
    List<Point> lines = new ArrayList<>();
    for (MaximaRecord record : records) {
      record.values().forEach((year, depth) -> maxima.add(Point.of(year, depth / record.mean())));
      int first = record.values().firstKey();
      int last = record.values().lastKey();
      lines.add(Point.of(first, record.trend().at(first)));
      lines.add(Point.of(last, record.trend().at(last)));
      lines.add(Point.of(last, Double.NaN));
    }
    return Chart.of(
        "rain-region.chart.trend",
        Axis.years(),
        Axis.linear(Text.of("rain-region.axis.scaled")).from(0),
        List.of(
            Trace.of(Text.of("rain-region.trace.maxima"), Mark.HOLLOW_POINTS, 0, maxima),
            Trace.of(Text.of("rain-region.trace.trend"), Mark.LINE, lineColour, lines)));
  }
}
