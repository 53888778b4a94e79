package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.RatioCurve;
import org.crecida.text.Text;

/** The L-moment ratio diagram: L-kurtosis against L-skewness, with the distributions' curves. */
public final class RatioDiagram {
  private static final int STEPS = 24;

  /** The curves cost more than a fit, and their ends are whole tenths, so there are few to keep. */
  private static final Map<List<Double>, List<Trace>> CURVES = new ConcurrentHashMap<>();

  private RatioDiagram() {}

  /**
   * The chart {@code ratio_diagram}, wide enough for these traces of (t3, t4), which lie on top.
   */
  public static Chart around(List<Trace> samples) {
    var skews =
        samples.stream()
            .flatMap(trace -> trace.points().stream())
            .mapToDouble(Point::x)
            .summaryStatistics();
    double from = Math.min(0, Math.floor(10 * skews.getMin() - 0.5) / 10);
    double to = Math.max(0.5, Math.ceil(10 * skews.getMax() + 0.5) / 10);
    List<Trace> traces =
        new ArrayList<>(
            CURVES.computeIfAbsent(
                List.of(Math.max(-0.95, from), Math.min(0.95, to)),
                ends -> curves(ends.get(0), ends.get(1))));
    traces.addAll(samples);
    return Chart.of(
        "model.chart.ratio_diagram",
        Axis.linear(Text.of("model.axis.t3")).from(from).to(to),
        Axis.linear(Text.of("model.axis.t4")),
        traces);
  }

  /** The five three-parameter distributions between two L-skewnesses, and the Gumbel's point. */
  private static List<Trace> curves(double from, double to) {
    List<Double> skews =
        IntStream.rangeClosed(0, STEPS).mapToObj(i -> from + (to - from) * i / STEPS).toList();
    List<Trace> traces = new ArrayList<>();
    for (RatioCurve curve : RatioCurve.values()) {
      Text name = ModelNames.of(curve.model().family());
      traces.add(
          Trace.of(
              name,
              Trace.Mark.LINE,
              ModelColours.of(curve.model().family()),
              skews,
              t3 -> Point.of(t3, curve.t4(t3))));
    }
    Point gumbel = Point.of(RatioCurve.GUMBEL_T3, RatioCurve.GUMBEL_T4);
    traces.add(
        Trace.of(
            ModelNames.of(Family.GUMBEL),
            Trace.Mark.HOLLOW_POINTS,
            ModelColours.of(Family.GUMBEL),
            List.of(gumbel)));
    return traces;
  }
}
