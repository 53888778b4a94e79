package org.crecida.analysis.floodpairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods.Line;
import org.crecida.analysis.floodpairs.DesignFloods.Rival;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** Charts of y against x: the observed floods, and the isolines over them. */
record IsolineCharts(
    YearlyPairs pairs, LeastSquaresLine line, DesignFloods floods, List<Point> named) {
  private static final double FARTHEST_RAY = 8;
  private static final int RAYS_EACH_SIDE = 32;
  private static final double MARGIN = 1.08;

  /** The points of an isoline to draw, closer together at its corner. */
  static List<Isoline.Pair> drawn(Line line) {
    return IntStream.rangeClosed(-RAYS_EACH_SIDE, RAYS_EACH_SIDE)
        .mapToDouble(i -> (double) i / RAYS_EACH_SIDE)
        .mapToObj(share -> line.isoline().drawnOnRay(FARTHEST_RAY * share * Math.abs(share)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The observed floods with their regression line. */
  Chart observed() {
    DoubleSummaryStatistics x = Arrays.stream(pairs.sample().x()).summaryStatistics();
    return Chart.of(
            "joint.chart.pairs",
            Axis.linear(pairs.heading("x")),
            Axis.linear(pairs.heading("y")),
            List.of(regression(x.getMin(), x.getMax()), pairs.observed()))
        .note("joint.note.pairs", line.n(), Text.twoDecimals(line.correlation()));
  }

  /** For each kind of event, its isolines, and the most likely pairs of any other models. */
  List<Chart> byKind(List<Rival> rivals) {
    return Arrays.stream(JointEvent.values()).map(kind -> of(kind, rivals)).toList();
  }

  private Chart of(JointEvent kind, List<Rival> rivals) {
    List<Line> lines = floods.lines(kind);
    List<Trace> traces = new ArrayList<>();
    for (Line one : lines) {
      traces.add(curve(one, JointWords.period(one.returnPeriod()), traces.size()));
    }
    for (int i = 0; i < lines.size(); i++) {
      double period = lines.get(i).returnPeriod();
      List<Point> others = new ArrayList<>();
      for (Rival rival : rivals) {
        PairFlood flood = rival.floods().line(kind, period).likeliest();
        Text name = Text.join(", ", List.of(rival.name(), JointWords.period(period)));
        others.add(Point.of(flood.x(), flood.y()).named(name));
      }
      Trace marks = Trace.of(Text.of("joint.trace.others"), Mark.TRIANGLES, i, others);
      traces.add(i == 0 ? marks : marks.withoutLegend());
    }
    traces.add(marks(lines, "most-likely", Mark.DIAMONDS, Trace.ACCENT));
    traces.add(marks(lines, "governing", Mark.HOLLOW_POINTS, Trace.ALERT));
    Text name = JointWords.event(kind.id());
    Text meaning = Text.of("joint.meaning." + kind.id());
    return over("joint.chart.contours", lines, List.of(), traces)
        .note(rivals.isEmpty() ? "joint.meaning." + kind.id() : "joint.note.others", meaning)
        .variant(name, kind == floods.lead().kind());
  }

  /** The three isolines of the return period that the result opens with, and every design event. */
  Chart kinds(List<DesignPair> all) {
    double period = floods.headline();
    List<Line> lines =
        Arrays.stream(JointEvent.values()).map(kind -> floods.line(kind, period)).toList();
    List<Trace> traces = new ArrayList<>();
    lines.forEach(one -> traces.add(curve(one, JointWords.event(one.kind().id()), traces.size())));
    List<DesignPair> events = all.stream().filter(event -> event.returnPeriod() == period).toList();
    int kinds = lines.size();
    for (int i = 0; i < events.size(); i++) {
      // The most likely pairs come last, and take the colours of their isolines.
      int kind = i - (events.size() - kinds);
      Text name = JointWords.method(pairs, events.get(i).method());
      List<Point> at = List.of(Point.of(events.get(i).x(), events.get(i).y()));
      traces.add(
          kind < 0
              ? Trace.of(name, Mark.HOLLOW_POINTS, kinds + i, at)
              : Trace.of(name, Mark.DIAMONDS, kind, at).withoutLegend());
    }
    return over("joint.chart.kinds", lines, events, traces)
        .titled(Text.of("joint.kinds-at", Text.exact(period)))
        .note("joint.note.kinds");
  }

  /** Isolines run on for ever, so the axes end a little beyond the floods that matter. */
  private Chart over(String title, List<Line> lines, List<DesignPair> events, List<Trace> traces) {
    DoubleSummaryStatistics x =
        span("x", lines, PairFlood::x, events.stream().mapToDouble(DesignPair::x));
    DoubleSummaryStatistics y =
        span("y", lines, PairFlood::y, events.stream().mapToDouble(DesignPair::y));
    for (Point flood : named) {
      x.accept(flood.x());
      y.accept(Objects.requireNonNull(flood.y()));
    }
    List<Trace> all = new ArrayList<>();
    all.add(regression(Math.min(0, x.getMin()), x.getMax()));
    all.add(pairs.observed());
    all.addAll(traces);
    all.add(NamedFlood.marks(named));
    return Chart.of(title, axis("x", x), axis("y", y), all);
  }

  private DoubleSummaryStatistics span(
      String variable, List<Line> lines, ToDoubleFunction<PairFlood> value, DoubleStream more) {
    DoubleSummaryStatistics span = more.summaryStatistics();
    Arrays.stream(pairs.side(variable).values()).forEach(span);
    lines.stream().flatMap(one -> one.critical().stream()).mapToDouble(value).forEach(span);
    lines.stream().map(Line::likeliest).mapToDouble(value).forEach(span);
    return span;
  }

  private Axis axis(String variable, DoubleSummaryStatistics span) {
    double lowest = Math.min(0, span.getMin());
    double highest = lowest + MARGIN * (span.getMax() - lowest);
    double step = Math.pow(10, Math.floor(Math.log10(highest - lowest))) / 5;
    return Axis.linear(pairs.heading(variable)).from(lowest).to(step * Math.ceil(highest / step));
  }

  private Trace regression(double from, double to) {
    return Trace.of(
        Text.of("joint.trace.regression"),
        Mark.DASHED,
        Trace.MUTED,
        List.of(from, to),
        x -> Point.of(x, line.at(x)));
  }

  private static Trace curve(Line line, Text label, int colour) {
    List<Isoline.Pair> points = new ArrayList<>(drawn(line));
    // The rarer an "and" isoline, the farther the rays on which it reaches the axes.
    double last = line.kind() == JointEvent.AND ? Math.log(line.returnPeriod()) + 4 : 0;
    for (double ray = FARTHEST_RAY + 1; ray < last; ray++) {
      line.isoline().drawnOnRay(-ray).ifPresent(pair -> points.add(0, pair));
      line.isoline().drawnOnRay(ray).ifPresent(points::add);
    }
    return Trace.of(label, Mark.LINE, colour, points, pair -> Point.of(pair.x(), pair.y()));
  }

  private static Trace marks(List<Line> lines, String rule, Mark mark, int colour) {
    List<PairFlood> chosen =
        lines.stream()
            .flatMap(line -> line.chosen().stream())
            .filter(one -> one.rule().equals(rule))
            .map(DesignFloods.Chosen::flood)
            .toList();
    return Trace.of(
        JointWords.rule(rule),
        mark,
        colour,
        chosen,
        flood -> Point.of(flood.x(), flood.y()).named(JointWords.period(flood.returnPeriod())));
  }
}
