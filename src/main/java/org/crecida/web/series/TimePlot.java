package org.crecida.web.series;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** A series against time, with its gaps left open and its flagged values marked. */
public final class TimePlot {
  /** More stretches than a screen has pixels; each keeps its lowest and its highest value. */
  static final int STRETCHES = 2000;

  private TimePlot() {}

  /** The plot of some values of a series, which tells their unit, step and rejections. */
  public static Chart of(Series series, List<Observation> values) {
    boolean annual = series.step() == Step.ANNUAL;
    List<Point> line = new ArrayList<>();
    List<Point> alone = new ArrayList<>();
    List<Point> flagged = new ArrayList<>();
    List<Point> aside = new ArrayList<>();
    int size = Math.max(1, (values.size() + STRETCHES - 1) / STRETCHES);
    for (int from = 0; from < values.size(); from += size) {
      int to = Math.min(values.size(), from + size);
      List<Observation> stretch = List.copyOf(values.subList(from, to));
      trace(series, values, from, stretch, line);
      highest(stretch, one -> series.setAside(one).isPresent())
          .ifPresent(
              one -> aside.add(point(series, one).named(series.setAside(one).orElseThrow())));
      highest(stretch, one -> !one.flags().isEmpty() && series.setAside(one).isEmpty())
          .ifPresent(one -> flagged.add(point(series, one).named(flags(one))));
    }
    for (int at = 0; at < line.size() && !annual; at++) {
      if (line.get(at).y() != null
          && (at == 0 || line.get(at - 1).y() == null)
          && (at == line.size() - 1 || line.get(at + 1).y() == null)) {
        alone.add(line.get(at));
      }
    }
    Text name = series.variable().label();
    Axis amounts = Axis.linear(series.unit().axisLabel());
    Chart chart =
        Chart.of(
            "series.chart.record",
            annual ? Axis.years() : Axis.dates(),
            values.stream().anyMatch(one -> one.value() < 0) ? amounts : amounts.from(0),
            List.of(
                Trace.of(
                    name,
                    annual ? Mark.LINE_AND_POINTS : Mark.LINE,
                    annual ? Trace.INK : Trace.ACCENT,
                    line),
                Trace.of(name, Mark.POINTS, Trace.ACCENT, alone).withoutLegend(),
                Trace.of(Text.of("series.chart.flagged"), Mark.POINTS, 0, flagged),
                Trace.of(Text.of("series.chart.set-aside"), Mark.DIAMONDS, Trace.ALERT, aside)));
    return size > 2 ? chart.note("series.chart.thinned") : chart;
  }

  /** A value's flags in words. */
  public static Text flags(Observation value) {
    return Text.join(", ", value.flags().stream().map(Flags::label).toList());
  }

  /** Adds a stretch's ends and extremes, with a break wherever a gap lies between two of them. */
  private static void trace(
      Series series, List<Observation> all, int from, List<Observation> stretch, List<Point> line) {
    Comparator<Integer> byValue = Comparator.comparingDouble(at -> stretch.get(at).value());
    List<Integer> indices = IntStream.range(0, stretch.size()).boxed().toList();
    Set<Integer> kept =
        new HashSet<>(
            List.of(Collections.min(indices, byValue), Collections.max(indices, byValue)));
    boolean broken = false;
    for (int at = 0; at < stretch.size(); at++) {
      Observation one = stretch.get(at);
      boolean gap =
          from + at > 0
              && !follows(series.step(), at > 0 ? stretch.get(at - 1) : all.get(from - 1), one);
      if (gap && !broken && at > 0 && !kept.contains(at - 1)) {
        line.add(point(series, stretch.get(at - 1)));
      }
      if (gap && line.get(line.size() - 1).y() != null) {
        line.add(Point.of(point(series, one).x() - 0.5, Double.NaN));
      }
      if (kept.contains(at) || from + at == 0 || from + at == all.size() - 1 || (gap && !broken)) {
        line.add(point(series, one));
      }
      broken |= gap;
    }
  }

  private static boolean follows(Step step, Observation before, Observation after) {
    return switch (step) {
      case ANNUAL -> after.year() == before.year() + 1;
      case MONTHLY -> ChronoUnit.DAYS.between(before.day(), after.day()) <= 31;
      case DAILY -> ChronoUnit.DAYS.between(before.day(), after.day()) == 1;
    };
  }

  private static Optional<Observation> highest(
      List<Observation> stretch, Predicate<Observation> among) {
    return stretch.stream().filter(among).max(Comparator.comparingDouble(Observation::value));
  }

  private static Point point(Series series, Observation one) {
    return series.step() == Step.ANNUAL
        ? Point.of(one.year(), one.value())
        : Point.on(one.day(), one.value());
  }
}
