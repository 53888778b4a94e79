package org.crecida.analysis.floodevents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.floodevents.RainNetwork.BasinRain;
import org.crecida.hydrology.hydrograph.FloodLimits;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.DenseValues;
import org.crecida.text.Text;

/** The record with its floods, each flood close up, and the floods against their storms. */
final class EventCharts {
  private static final int FEWEST_TO_SCATTER = 3;

  /** The report prints this many of the largest floods, and those that the engineer adjusted. */
  private static final int PRINTED = 2;

  private static final int RAIN_COLOUR = 4;
  private static final int SEDIMENT_COLOUR = 0;

  private final EventCatalogue found;
  private final Basin basin;
  private final DenseValues discharge;
  private final Axis flow;

  EventCharts(EventCatalogue found) {
    this.found = found;
    basin = found.basin();
    discharge = basin.discharge();
    flow = Axis.linear(Text.of("flood-events.axis.daily", basin.outlet().unit().symbol()));
  }

  Chart record() {
    List<Point> line = new ArrayList<>();
    List<Point> gaps = new ArrayList<>();
    for (int day = discharge.first(); day <= discharge.last(); day++) {
      if (discharge.has(day) || discharge.has(day - 1)) {
        line.add(dischargeOn(day));
      }
      if (!discharge.has(day) && (discharge.has(day - 1) || discharge.has(day + 1))) {
        gaps.add(Point.of(day, 0));
        if (discharge.has(day + 1)) {
          gaps.add(Point.of(day + 1, Double.NaN));
        }
      }
    }
    List<Trace> traces =
        List.of(
            trace("flood-events.trace.discharge", Mark.LINE, Trace.MUTED, line),
            trace("flood-events.trace.gaps", Mark.LINE_AND_POINTS, Trace.ALERT, gaps),
            trace("flood-events.trace.floods", Mark.DIAMONDS, Trace.ACCENT, peaks(true)),
            trace("flood-events.trace.dropped", Mark.HOLLOW_POINTS, Trace.ALERT, peaks(false)));
    return Chart.of("flood-events.chart.record", Axis.dates(), flow, traces);
  }

  /** A close-up of every year that has a discharge, then of the sediment of each event. */
  List<Chart> floods() {
    List<Integer> largest =
        found.events().stream()
            .sorted(Comparator.comparingDouble(Event::peak).reversed())
            .limit(PRINTED)
            .map(Event::year)
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (WaterYear year : found.years()) {
      if (year.highest().isPresent()) {
        boolean printed =
            largest.contains(year.year()) || !year.adjustment().equals(Adjustment.NONE);
        charts.add(closeUp(year).variant(Text.year(year.year()), printed));
      }
    }
    if (basin.sediment().isPresent()) {
      for (Event event : found.events()) {
        Text name = Text.year(event.year());
        charts.add(sediment(event).variant(name, event.year() == largest.get(0)));
      }
    }
    return charts;
  }

  /** The true peaks against the highest daily means of their floods. */
  Chart truePeaks() {
    List<Event> known = found.events().stream().filter(one -> one.reading().isPresent()).toList();
    Text unit = basin.outlet().unit().symbol();
    return Chart.of(
        "flood-events.chart.peak_ratios",
        Axis.fromZero("flood-events.column.highest_mean", unit),
        Axis.fromZero("flood-events.trace.true-peak", unit),
        List.of(
            Trace.equalLine(
                Trace.MUTED, known.stream().mapToDouble(Event::highestMean).max().orElseThrow()),
            Trace.of(
                Text.of("flood-events.trace.floods"),
                Mark.POINTS,
                Trace.ACCENT,
                known,
                one -> Point.of(one.highestMean(), one.totalPeak()).named(Text.year(one.year())))));
  }

  List<Chart> againstRain() {
    if (found.yearsWhere(event -> event.storm().depth() >= 0).size() < FEWEST_TO_SCATTER) {
      return List.of();
    }
    return List.of(
        scatter(
            "flood-events.chart.volume_rain",
            Axis.fromZero("flood-events.column.volume", basin.units().volume().symbol()),
            Event::volume),
        scatter(
            "flood-events.chart.peak_rain",
            Axis.fromZero("flood-events.column.peak", basin.outlet().unit().symbol()),
            Event::peak));
  }

  private List<Point> peaks(boolean withEvent) {
    return found.years().stream()
        .filter(year -> year.highest().isPresent() && year.flood().isPresent() == withEvent)
        .map(
            year ->
                dischargeOn(year.highest().getAsInt())
                    .named(Text.join(": ", List.of(year.year(), year.status().label()))))
        .toList();
  }

  private Chart closeUp(WaterYear year) {
    int peak = year.highest().orElseThrow();
    int margin = Math.max(3, basin.recessionDays());
    int from = year.flood().map(FloodLimits::start).orElse(peak - margin) - margin;
    int to = year.flood().map(FloodLimits::end).orElse(peak + margin) + margin;
    Optional<Event> event = found.eventOf(year.year());
    from = Math.min(from, event.map(one -> one.storm().start() - 1).orElse(from));
    List<Integer> days = IntStream.rangeClosed(from, to).boxed().toList();

    List<Trace> traces = new ArrayList<>(rain(days, event));
    double wettest = highest(traces);
    event.ifPresent(one -> traces.addAll(separation(one)));
    List<Point> line = days.stream().map(this::dischargeOn).toList();
    Trace measured = trace("flood-events.trace.discharge", Mark.LINE_AND_POINTS, Trace.INK, line);
    traces.add(measured);
    List<Point> reading =
        event.flatMap(Event::reading).stream()
            .map(one -> Point.on(one.day(), one.value()))
            .toList();
    Trace crest = trace("flood-events.trace.true-peak", Mark.DIAMONDS, Trace.ALERT, reading);
    traces.add(crest);
    event.ifPresent(one -> traces.add(limits(one)));

    // The rain hangs in the top third, and the hydrograph keeps below it.
    double top = highest(List.of(measured, crest));
    Axis whole = reading.isEmpty() ? flow : Axis.linear(basin.outlet().unit().axisLabel());
    Axis y = wettest > 0 && top > 0 ? whole.to(1.55 * top) : whole;
    Chart chart =
        Chart.of("flood-events.chart.flood", Axis.dates(), y, traces)
            .titled(Text.of("flood-events.flood-of", year.year()));
    if (wettest >= 0) {
      Axis depth = Axis.fromZero("flood-events.day.rain", basin.rain().unit().symbol());
      chart = chart.withSecondAxis(depth.to(Math.max(1, 3.2 * wettest)).flipped());
    }
    return event.isPresent()
        ? described(chart, event.get())
        : chart.note("flood-events.note.no-event", year.status().label());
  }

  private Chart described(Chart chart, Event event) {
    return chart.note(
        "flood-events.note.flood",
        Text.of("flood-events.kind." + event.kind()),
        FloodLimits.date(event.flood().start()),
        FloodLimits.date(event.flood().end()),
        Text.of(
            "engine.case",
            basin.outlet().unit().amount(event.peak()),
            EventTables.peakKind(event.peakKind()).inSentence()),
        basin.units().volume().amount(event.volume()));
  }

  private List<Trace> rain(List<Integer> days, Optional<Event> event) {
    List<Point> storm = new ArrayList<>();
    List<Point> other = new ArrayList<>();
    for (int day : days) {
      BasinRain rain = basin.rain().on(day);
      if (!Double.isNaN(rain.depth())) {
        Point bar = Point.of(day, rain.depth());
        boolean counted =
            event.map(Event::storm).filter(s -> day >= s.start() && day <= s.end()).isPresent();
        (counted ? storm : other)
            .add(rain.fills().isEmpty() ? bar : bar.named(Text.of("flood-events.trace.filled")));
      }
    }
    return List.of(
        trace("flood-events.trace.storm", Mark.BARS, RAIN_COLOUR, storm).onSecondAxis(),
        trace("flood-events.trace.other-rain", Mark.BARS, Trace.MUTED, other).onSecondAxis());
  }

  private List<Trace> separation(Event event) {
    List<Point> direct =
        over(event, day -> Point.band(day, event.baseFlow(day), discharge.at(day)));
    List<Point> base = over(event, day -> Point.of(day, event.baseFlow(day)));
    return List.of(
        trace("flood-events.column.direct", Mark.BAND, Trace.ACCENT, direct),
        trace("flood-events.column.base_flow", Mark.DASHED, Trace.ACCENT, base));
  }

  private Trace limits(Event event) {
    FloodLimits flood = event.flood();
    String highest =
        event.reading().isPresent()
            ? "flood-events.column.highest_mean"
            : "flood-events.trace.peak";
    List<Point> points =
        List.of(
            dischargeOn(flood.start()).named(Text.of("flood-events.column.start")),
            dischargeOn(flood.peak()).named(Text.of(highest)),
            dischargeOn(flood.end()).named(Text.of("flood-events.column.end")));
    return trace("flood-events.trace.limits", Mark.DIAMONDS, Trace.ACCENT, points)
        .withPointLabels()
        .withoutLegend();
  }

  private Chart sediment(Event event) {
    List<Point> rates = over(event, day -> Point.of(day, basin.sedimentOn(day)));
    List<Trace> traces =
        List.of(
            trace(
                    "flood-events.trace.discharge",
                    Mark.DASHED,
                    Trace.INK,
                    over(event, this::dischargeOn))
                .onSecondAxis(),
            trace("flood-events.column.sediment", Mark.LINE_AND_POINTS, SEDIMENT_COLOUR, rates));
    Axis rate = Axis.linear(Text.of("flood-events.column.sediment")).from(0);
    return Chart.of("flood-events.chart.flood_sediment", Axis.dates(), rate, traces)
        .withSecondAxis(flow.from(0))
        .titled(Text.of("flood-events.sediment-of", event.year()));
  }

  private Chart scatter(String title, Axis y, ToDoubleFunction<Event> response) {
    List<Trace> traces = new ArrayList<>();
    for (boolean compound : List.of(false, true)) {
      traces.add(
          Trace.of(
              Text.of("flood-events.kind." + (compound ? "compound" : "isolated")),
              compound ? Mark.HOLLOW_POINTS : Mark.POINTS,
              Trace.ACCENT,
              found.events().stream().filter(event -> event.compound() == compound).toList(),
              event ->
                  Point.of(event.storm().depth(), response.applyAsDouble(event))
                      .named(Text.year(event.year()))));
    }
    return Chart.of(
        title, Axis.fromZero("flood-events.column.rain", basin.rain().unit().symbol()), y, traces);
  }

  private Point dischargeOn(int day) {
    return Point.of(day, discharge.at(day));
  }

  private static List<Point> over(Event event, IntFunction<Point> point) {
    return event.flood().days().mapToObj(point).toList();
  }

  /** The largest y of these traces, or NaN if they have none. */
  private static double highest(List<Trace> traces) {
    return traces.stream()
        .flatMap(trace -> trace.points().stream())
        .map(Point::y)
        .filter(Objects::nonNull)
        .max(Double::compare)
        .orElse(Double.NaN);
  }

  private static Trace trace(String label, Mark mark, int colour, List<Point> points) {
    return Trace.of(Text.of(label), mark, colour, points);
  }
}
