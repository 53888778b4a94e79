package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** The small frequency plot of one flood: its table's curves, the record, and what was adopted. */
record FloodChart(Flood flood) {
  /** A band is cut off at this many times the largest estimate, which it would else flatten. */
  private static final double HEADROOM = 2.2;

  private static final Set<Axis.Scale> PAPERS = Set.of(Axis.Scale.GUMBEL, Axis.Scale.NORMAL);
  private static final Set<Trace.Mark> COMPUTED =
      Set.of(Trace.Mark.LINE, Trace.Mark.DASHED, Trace.Mark.BAND, Trace.Mark.DIAMONDS);

  Optional<Chart> chart() {
    List<Trace> traces = new ArrayList<>();
    List<DesignValue> computed =
        flood.computed.stream().filter(one -> one.returnPeriod() > 1).toList();
    Text bandName = FloodSheet.bandName(computed);
    traces.add(band(bandName, computed));
    List<Curve> others =
        Stream.concat(flood.estimates.stream(), flood.outerModels().stream()).toList();
    for (int i = 0; i < others.size(); i++) {
      traces.add(line(others.get(i), i + 1));
    }
    traces.add(line(Curve.of(flood.source, computed), Trace.ACCENT));
    flood
        .place
        .record()
        .filter(gauge -> gauge.isInUnitOf(flood.first()))
        .ifPresent(gauge -> observed(gauge, traces));
    traces.add(
        Trace.of(
            Text.of("report.column.adopted"),
            Trace.Mark.DIAMONDS,
            Trace.ACCENT,
            flood.values().stream().filter(one -> one.returnPeriod() > 1).toList(),
            one -> Point.of(one.returnPeriod(), one.value())));
    if (computed.isEmpty() || points(traces).map(Point::x).distinct().count() < 2) {
      return Optional.empty();
    }
    Axis upward = upward(traces);
    if (upward.max() != null) {
      traces.set(0, band(Text.of("brief.chart.band-cut", bandName), computed));
    }
    return Optional.of(
        Chart.of("brief.chart.adopted-flood", periods(), upward, traces)
            .titled(Text.of("brief.chart.adopted-flood", flood.first().label())));
  }

  private static Trace band(Text name, List<DesignValue> values) {
    return Trace.of(
        name,
        Trace.Mark.BAND,
        Trace.ACCENT,
        values.stream()
            .filter(one -> one.lower() != null && one.upper() != null)
            .map(one -> new Point(one.returnPeriod(), one.lower(), one.upper(), null))
            .toList());
  }

  /** What is routed, or comes of a storm, has no return period of its own. */
  private Axis periods() {
    return switch (flood.type()) {
      case "routing" -> Axis.of(Axis.Scale.GUMBEL, Text.of("brief.chart.period.flood"));
      case "design-hydrograph", "rainfall-runoff" ->
          Axis.of(Axis.Scale.GUMBEL, Text.of("brief.chart.period.event"));
      default -> Axis.gumbelPaper();
    };
  }

  private Axis upward(List<Trace> traces) {
    DesignValue any = flood.first();
    Axis axis = Axis.linear(any.unit());
    if (any.decimals() != null) {
      return axis;
    }
    double top =
        HEADROOM
            * points(traces)
                .map(Point::y)
                .filter(Objects::nonNull)
                .mapToDouble(y -> y)
                .max()
                .orElse(0);
    boolean cut =
        top > 0 && points(traces).map(Point::z).anyMatch(upper -> upper != null && upper > top);
    return cut ? axis.from(0).to(top) : axis.from(0);
  }

  /** The flood's own record as points; the largest value of it, or of a near gauge, as a level. */
  private void observed(GaugeRecord gauge, List<Trace> traces) {
    Place place = flood.place;
    boolean own = place.kinship() == Place.Kinship.OWN;
    // A trend's curve is of one year, and the observations are of others.
    if (own && !flood.type().equals("trend")) {
      List<Trace> fitted = fitted(gauge);
      traces.addAll(
          fitted.isEmpty()
              ? List.of(
                  Trace.of(
                      Text.of("brief.chart.record"), Trace.Mark.POINTS, Trace.INK, gauge.plotted()))
              : fitted);
    }
    DoubleSummaryStatistics periods = points(traces).mapToDouble(Point::x).summaryStatistics();
    if (periods.getCount() > 0
        && (own || (place.area() != null && gauge.station().hasAreaNear(place.area())))) {
      gauge
          .largest(flood.runs)
          .ifPresent(
              largest ->
                  traces.add(
                      Trace.of(
                          Text.of("brief.chart.largest", gauge.name()),
                          Trace.Mark.DASHED,
                          Trace.MUTED,
                          List.of(
                              Point.of(periods.getMin(), largest.value()),
                              Point.of(periods.getMax(), largest.value())))));
    }
  }

  /** The floods as a run of one record plots them, which allows for history and for exclusions. */
  private List<Trace> fitted(GaugeRecord gauge) {
    Calculation run = flood.runs.get(flood.run()).calculation();
    List<Block> leading = run.result().leadingCharts();
    String unit = gauge.series().unit().axisLabel().in(Languages.ENGLISH);
    if (run.sources().size() != 1
        || leading.isEmpty()
        || !(leading.get(0) instanceof Chart chart)
        || !PAPERS.contains(chart.x().scale())
        || !chart.y().label().in(Languages.ENGLISH).equals(unit)) {
      return List.of();
    }
    return chart.traces().stream()
        .filter(trace -> !COMPUTED.contains(trace.mark()) && !trace.points().isEmpty())
        .toList();
  }

  private static Trace line(Curve curve, int colour) {
    List<Point> points =
        curve.values().entrySet().stream()
            .filter(one -> one.getKey() > 1)
            .map(one -> Point.of(one.getKey(), one.getValue()))
            .toList();
    return Trace.of(
        curve.name(),
        points.size() == 1 ? Trace.Mark.HOLLOW_POINTS : Trace.Mark.LINE,
        colour,
        points);
  }

  private static Stream<Point> points(List<Trace> traces) {
    return traces.stream().flatMap(trace -> trace.points().stream());
  }
}
