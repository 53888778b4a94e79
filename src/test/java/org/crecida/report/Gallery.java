package org.crecida.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Charts with every scale, mark and option, from made-up numbers. */
public final class Gallery {
  private static final Axis FLOW = Axis.linear(Unit.CUBIC_METRES_PER_SECOND.axisLabel());

  private Gallery() {}

  public static List<Chart> charts() {
    return List.of(
        paper(),
        envelope(),
        century(),
        flood(),
        errors(),
        grouped(),
        matrix(),
        calendar(),
        annual());
  }

  /** A Gumbel curve with location 1000 and scale 300, whose 100-year flood is 2,380. */
  public static Chart paper() {
    List<Double> periods =
        IntStream.rangeClosed(0, 60)
            .mapToObj(i -> 1.01 + Math.pow(10, i / 10.0 - 2) - 0.01)
            .toList();
    DoubleUnaryOperator flood = t -> 1000 - 300 * Math.log(-Math.log1p(-1 / t));
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.of(
            Text.literal("90 % band"),
            Trace.Mark.BAND,
            Trace.ACCENT,
            periods,
            t -> Point.band(t, 0.9 * flood.applyAsDouble(t), 1.12 * flood.applyAsDouble(t))));
    for (int i = 0; i < 11; i++) {
      double bend = 0.012 * (i + 3);
      traces.add(
          Trace.of(
              Text.literal("Model " + i),
              Trace.Mark.LINE,
              i,
              periods,
              t -> Point.of(t, flood.applyAsDouble(t) * Math.pow(t, bend / 3))));
    }
    traces.add(
        Trace.of(
            Text.literal("Adopted"),
            Trace.Mark.LINE,
            Trace.ACCENT,
            periods,
            t -> Point.of(t, flood.applyAsDouble(t))));
    traces.add(
        Trace.of(
            Text.literal("Observed"),
            Trace.Mark.POINTS,
            Trace.INK,
            numbers(40),
            i ->
                Point.of(41.0 / (i + 1), flood.applyAsDouble(41.0 / (i + 1)) + 40 * Math.sin(i))
                    .named(Text.literal("<b>" + (1950 + i)))));
    return chart("paper", Axis.gumbelPaper(), FLOW, traces);
  }

  /** A century of days, with a gap, and a peak of 9,000 on 17 September 1968 alone. */
  public static Chart century() {
    LocalDate first = LocalDate.of(1920, 1, 1);
    List<Point> days =
        numbers(36_525).stream()
            .map(
                i ->
                    Point.on(
                        first.plusDays(i),
                        first.plusDays(i).equals(LocalDate.of(1968, 9, 17))
                            ? 9000
                            : i > 9000 && i < 10_500 && i != 9700
                                ? Double.NaN
                                : 60
                                    + 3000
                                        * Math.pow(
                                            Math.sin(i / 116.3)
                                                * Math.sin(i * 0.7)
                                                * Math.cos(i / 911.0),
                                            8)))
            .toList();
    return chart(
        "century",
        Axis.dates(),
        FLOW,
        List.of(Trace.of(Text.literal("Daily"), Trace.Mark.LINE, Trace.ACCENT, days)));
  }

  public static Chart envelope() {
    return chart(
        "envelope",
        Axis.log(Text.literal("Area (km²)")),
        Axis.log(Text.literal("q (m³/s/km²)")),
        List.of(
            Trace.of(
                    Text.literal("Curve"),
                    Trace.Mark.LINE,
                    0,
                    List.of(
                        Point.of(100, 12), Point.of(60_000, 0.4).named(Text.literal("T = 100"))))
                .withPointLabels(),
            Trace.of(
                    Text.literal("Curve"),
                    Trace.Mark.DASHED,
                    0,
                    List.of(Point.of(10, 40), Point.of(100, 12)))
                .withoutLegend(),
            Trace.of(
                    Text.literal("Stations"),
                    Trace.Mark.POINTS,
                    Trace.INK,
                    numbers(24),
                    i ->
                        Point.of(
                                50 * Math.pow(1.3, i),
                                5 * Math.pow(0.87, i) * (1 + 0.4 * Math.sin(i)))
                            .named(Text.literal("Estación " + i)))
                .withPointLabels(),
            Trace.of(
                Text.literal("Left out"),
                Trace.Mark.HOLLOW_POINTS,
                Trace.ALERT,
                List.of(Point.of(300, 0.3), Point.of(0, 0))),
            Trace.of(
                Text.literal("Site"),
                Trace.Mark.DIAMONDS,
                Trace.ACCENT,
                List.of(Point.of(2000, 2.4)))));
  }

  static Chart flood() {
    LocalDate first = LocalDate.of(1990, 9, 25);
    return chart(
            "flood",
            Axis.dates(),
            FLOW,
            List.of(
                Trace.of(
                        Text.literal("Rain"),
                        Trace.Mark.BARS,
                        4,
                        numbers(16),
                        i -> Point.on(first.plusDays(i), 80 * Math.exp(-Math.pow(i - 4, 2) / 3)))
                    .onSecondAxis(),
                Trace.of(
                    Text.literal("Flow"),
                    Trace.Mark.LINE_AND_POINTS,
                    Trace.ACCENT,
                    numbers(16),
                    i ->
                        Point.on(
                            first.plusDays(i), 50 + 1400 * Math.exp(-Math.pow(i - 6, 2) / 6)))))
        .withSecondAxis(Axis.linear(Unit.MILLIMETRES.axisLabel()).flipped());
  }

  static Chart errors() {
    return chart(
        "errors",
        names("Generalized extreme value, method ", 9),
        FLOW,
        List.of(
            Trace.of(
                Text.literal("Adopted"), Trace.Mark.BARS, Trace.ACCENT, List.of(Point.of(0, 120))),
            Trace.of(
                Text.literal("Others"),
                Trace.Mark.BARS,
                Trace.MUTED,
                numbers(8),
                i -> Point.of(i + 1, 140 + 22 * i))));
  }

  static Chart grouped() {
    return chart(
        "grouped",
        names("Río ", 22),
        Axis.linear(Text.literal("Error (%)")),
        List.of(
            Trace.of(
                Text.literal("10 years"),
                Trace.Mark.BARS,
                0,
                numbers(22),
                i -> Point.of(i, 20 * Math.sin(i))),
            Trace.of(
                Text.literal("100 years"),
                Trace.Mark.BARS,
                1,
                numbers(22),
                i -> Point.of(i, 30 * Math.sin(i + 0.3))),
            Trace.of(
                Text.literal("Limit"),
                Trace.Mark.DASHED,
                Trace.ALERT,
                List.of(Point.of(-0.5, 25), Point.of(21.5, 25)))));
  }

  static Chart matrix() {
    return chart(
        "matrix",
        names("Variable ", 6),
        names("Variable ", 6).flipped(),
        List.of(
            Trace.of(
                Text.literal("r"),
                Trace.Mark.CELLS,
                0,
                numbers(36),
                i ->
                    new Point(
                        i % 6,
                        Math.floor(i / 6.0),
                        Math.cos((i % 6 - Math.floor(i / 6.0)) * 0.6),
                        null))));
  }

  static Chart calendar() {
    Axis hidden = Axis.of(Axis.Scale.HIDDEN, Text.literal(""));
    return chart(
            "calendar",
            hidden,
            hidden,
            List.of(
                Trace.of(
                        Text.literal("Year"),
                        Trace.Mark.LINE,
                        Trace.MUTED,
                        numbers(73),
                        i -> Point.of(Math.cos(i * Math.PI / 36), Math.sin(i * Math.PI / 36)))
                    .withoutLegend(),
                Trace.of(
                        Text.literal("Floods"),
                        Trace.Mark.POINTS,
                        9,
                        numbers(9),
                        i ->
                            Point.of(0.8 * Math.cos(i / 9.0), 0.8 * Math.sin(i / 9.0))
                                .named(Text.literal("Río " + i)))
                    .withPointLabels()))
        .withEqualScales();
  }

  static Chart annual() {
    return chart(
        "annual",
        Axis.years(),
        FLOW,
        List.of(
            Trace.of(
                Text.literal("Peaks"),
                Trace.Mark.BARS,
                Trace.ACCENT,
                numbers(61),
                i -> Point.of(1941 + i, i == 20 ? Double.NaN : 1200 + 900 * Math.sin(i * 1.7)))));
  }

  static Chart chart(String key, Axis x, Axis y, List<Trace> traces) {
    return new Chart(
        key, Text.literal("Chart of " + key), null, x, y, null, traces, false, null, true);
  }

  private static Axis names(String prefix, int count) {
    return Axis.categories(
        Text.literal(""), numbers(count).stream().map(i -> Text.literal(prefix + i)).toList());
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
