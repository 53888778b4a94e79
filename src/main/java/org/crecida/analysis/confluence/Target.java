package org.crecida.analysis.confluence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Combination;
import org.crecida.text.Text;

/** The reach whose floods are wanted. */
public enum Target {
  /** Below the confluence: x + y, the two tributaries. */
  CONFLUENCE,
  /** One tributary: x − y, the main stem less the other. */
  TRIBUTARY;

  private static final Point JUNCTION = Point.of(0, 0);
  private static final List<Point> UPPER =
      List.of(Point.of(-4.8, 1.8), Point.of(-4, 1.8), Point.of(-1, 1.8), JUNCTION);
  private static final List<Point> LOWER =
      List.of(Point.of(-4.8, -1.8), Point.of(-4, -1.8), Point.of(-1, -1.8), JUNCTION);
  private static final List<Point> STEM = List.of(Point.of(4.8, 0), Point.of(1.5, 0), JUNCTION);

  /** The target that a value of the setting names. */
  public static Target of(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** A sketch of the three reaches, with the gauges of x and y under these names. */
  public Chart sketch(Text x, Text y) {
    List<Point> reachX = this == CONFLUENCE ? UPPER : STEM;
    List<Point> wanted = this == CONFLUENCE ? STEM : UPPER;
    Text gauged = Text.of("confluence.sketch.gauged");
    Text unknown = Text.of("confluence.sketch.wanted");
    List<Trace> traces = new ArrayList<>();
    traces.add(Trace.of(gauged, Mark.LINE, Trace.MUTED, reachX));
    traces.add(Trace.of(gauged, Mark.LINE, Trace.MUTED, LOWER).withoutLegend());
    traces.add(Trace.of(unknown, Mark.LINE, Trace.ACCENT, wanted));
    List<Point> gauges =
        List.of(reachX.get(1).named(named("x", x)), LOWER.get(1).named(named("y", y)));
    Point site = wanted.get(1).named(Text.of("confluence.formula." + key()));
    traces.add(Trace.of(gauged, Mark.POINTS, Trace.INK, gauges).withPointLabels().withoutLegend());
    traces.add(
        Trace.of(unknown, Mark.DIAMONDS, Trace.ACCENT, List.of(site))
            .withPointLabels()
            .withoutLegend());
    Axis plain = Axis.of(Axis.Scale.HIDDEN, Text.literal(""));
    return Chart.of("confluence.chart.sketch", plain.from(-5).to(5), plain.from(-3).to(3), traces)
        .note("confluence.note.sketch");
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** +1 or −1: how y counts. */
  int sign() {
    return this == CONFLUENCE ? 1 : -1;
  }

  double combine(double x, double y) {
    return x + sign() * y;
  }

  Combination distribution(BivariateModel model) {
    return this == CONFLUENCE ? Combination.sum(model) : Combination.difference(model);
  }

  private static Text named(String variable, Text name) {
    return Text.join(": ", List.of(variable, name));
  }
}
