package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** Traces for charts whose abscissa is the return period. */
public final class ProbabilityPaper {
  private static final double SHORTEST_PERIOD = 1.01;
  private static final int STEPS = 30;

  private ProbabilityPaper() {}

  /** Return periods evenly spaced on Gumbel paper, from the left edge up to {@code longest}. */
  public static List<Double> periodsUpTo(double longest) {
    double from = Gumbel.upperReducedVariate(1 / SHORTEST_PERIOD);
    double to = Gumbel.upperReducedVariate(1 / Math.max(2, longest));
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(
            i ->
                i == STEPS
                    ? Math.max(2, longest)
                    : 1 / Gumbel.reducedExceedance(from + (to - from) * i / STEPS))
        .toList();
  }

  /** Return periods that span both those asked for and the observations. */
  public static List<Double> periodsSpanning(
      Collection<Double> returnPeriods, List<Maxima.Plotted> observations) {
    double observed =
        observations.stream().mapToDouble(Maxima.Plotted::returnPeriod).max().orElse(1);
    return periodsUpTo(Math.max(observed, Collections.max(returnPeriods)));
  }

  /**
   * As {@link #periodsSpanning}, but through those asked for, which take the place of their
   * neighbours: a band is costly to read, and is known there already.
   */
  static List<Double> periodsThrough(
      List<Double> returnPeriods, List<Maxima.Plotted> observations) {
    List<Double> even = periodsSpanning(returnPeriods, observations);
    SortedSet<Double> periods = new TreeSet<>(returnPeriods);
    for (int i = 0; i <= STEPS; i++) {
      double before = even.get(Math.max(0, i - 1));
      double after = even.get(Math.min(STEPS, i + 1));
      if (i == 0 || i == STEPS || returnPeriods.stream().noneMatch(t -> t > before && t < after)) {
        periods.add(even.get(i));
      }
    }
    return List.copyOf(periods);
  }

  /** The observations at their plotting positions, each named by its year. */
  public static Trace observations(List<Maxima.Plotted> observations) {
    boolean mixed = observations.stream().anyMatch(Maxima.Plotted::estimated);
    return Trace.of(
        Text.of(mixed ? "extension.table.values" : "model.trace.observations"),
        Trace.Mark.POINTS,
        Trace.INK,
        observations,
        one -> Point.of(one.returnPeriod(), one.value()).named(Text.year(one.year())));
  }

  /** The observations, and apart from them the estimates of an extended record. */
  static List<Trace> byOrigin(List<Maxima.Plotted> values, ToDoubleFunction<Maxima.Plotted> x) {
    Function<Maxima.Plotted, Point> point =
        one -> Point.of(x.applyAsDouble(one), one.value()).named(Text.year(one.year()));
    return List.of(
        Trace.of(
            Text.of("model.trace.observations"),
            Trace.Mark.POINTS,
            Trace.INK,
            values.stream().filter(one -> !one.estimated()).toList(),
            point),
        Trace.of(
            Text.of("extension.flag.estimated"),
            Trace.Mark.HOLLOW_POINTS,
            Trace.INK,
            values.stream().filter(Maxima.Plotted::estimated).toList(),
            point));
  }

  /**
   * The values that are left out, hollow, where they would plot if they were all kept. A historic
   * flood has no rank in the record, and a wild value would flatten the chart: neither is drawn.
   */
  public static Trace leftOut(Maxima maxima, PlottingPosition position) {
    Trace inTime = Screening.leftOut(maxima.gauge());
    Set<Integer> drawn =
        inTime.points().stream().map(one -> (int) one.x()).collect(Collectors.toSet());
    List<Observation> out =
        maxima.gauge().leftOut().stream()
            .filter(one -> drawn.contains(one.year()) && !one.flags().contains(Flags.HISTORIC))
            .toList();
    List<Observation> ranked =
        Stream.concat(maxima.gauge().values().stream(), out.stream())
            .sorted(Comparator.comparingDouble(Observation::value))
            .toList();
    return Trace.of(
        inTime.label(),
        inTime.mark(),
        inTime.colour(),
        out.stream().filter(one -> one.value() > 0).toList(),
        one ->
            Point.of(
                    1 / (1 - position.probability(ranked.indexOf(one) + 1, ranked.size())),
                    one.value())
                .named(Text.year(one.year())));
  }

  /** A line through the T-year values of a curve. */
  public static Trace curve(
      Text label, int colour, List<Double> periods, DoubleUnaryOperator valueAt) {
    return Trace.of(
        label, Trace.Mark.LINE, colour, periods, t -> Point.of(t, valueAt.applyAsDouble(t)));
  }

  /** A confidence band, at those periods that have one. */
  public static Trace band(Text percent, List<Double> periods, DoubleFunction<Band> bandAt) {
    List<Point> points = new ArrayList<>();
    for (double period : periods) {
      Band band = bandAt.apply(period);
      if (band.exists()) {
        points.add(Point.band(period, band.lower(), band.upper()));
      }
    }
    return Trace.of(Text.of("result.band-of", percent), Trace.Mark.BAND, Trace.ACCENT, points);
  }
}
