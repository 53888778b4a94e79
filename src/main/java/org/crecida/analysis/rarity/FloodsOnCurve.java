package org.crecida.analysis.rarity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Named floods, read backwards on one frequency curve and its band. */
public final class FloodsOnCurve {
  private static final double HEADROOM = 1.25;

  /** The chart runs on to this many times the rarest flood's period, for its name to fit. */
  private static final double REACH = 10;

  private final List<Reading> readings;
  private final List<Quantile> band;
  private final DoubleUnaryOperator curve;
  private final Unit unit;
  private final Text level;

  private record Reading(NamedFlood flood, double value, Rarity rarity) {}

  /**
   * Reads the floods.
   *
   * @param curve the T-year value, which at an infinite period is the curve's upper bound
   * @param band the curve with its bounds at the {@link #knots}
   * @param level the band's confidence level, in per cent
   */
  public FloodsOnCurve(
      List<NamedFlood> floods,
      DoubleUnaryOperator curve,
      List<Quantile> band,
      Unit unit,
      Text level) {
    this.curve = curve;
    this.band = band;
    this.unit = unit;
    this.level = level;
    readings =
        floods.stream()
            .map(
                flood -> {
                  double value = flood.amount(NamedFlood.VALUE);
                  return new Reading(flood, value, Rarity.onCurve(value, curve, band));
                })
            .toList();
  }

  /** The return periods at which the band is needed; none without floods. */
  public static List<Double> knots(List<NamedFlood> floods, List<Double> tabled) {
    return floods.isEmpty() ? List.of() : Rarity.knots(tabled);
  }

  /** The marks of the floods whose return periods a chart reaches. */
  public Trace marksUpTo(double longest) {
    return NamedFlood.marks(
        readings.stream()
            .filter(one -> one.rarity.inRange() && one.rarity.period() <= longest)
            .map(one -> Point.of(one.rarity.period(), one.value).named(one.flood.name()))
            .toList());
  }

  /** Adds their sentences to the answer, and their section; nothing if there are no floods. */
  public void addTo(Result.Builder result, Trace observations) {
    if (readings.isEmpty()) {
      return;
    }
    for (Reading one : readings.stream().limit(NamedFlood.MOST_IN_ANSWER).toList()) {
      result.answer(
          "rarity.answer.flood",
          one.flood.name(),
          Text.of("result.amount", Text.exact(one.value), unit.symbol()),
          one.rarity.inWords(level));
    }
    if (readings.stream().anyMatch(one -> one.rarity.impossible())) {
      result.answer(
          "rarity.answer.bound", unit.amount(curve.applyAsDouble(Double.POSITIVE_INFINITY)));
    }
    result.section(Section.Part.RESULTS, "rarity.section", table(), chart(observations));
  }

  /** Adds the paragraph of the method, if there are floods. */
  public void describe(Result.Builder result) {
    if (!readings.isEmpty()) {
      result.method("rarity.method.curve");
    }
  }

  private Table table() {
    var table =
        NamedFlood.table(readings, Reading::flood)
            .exact("column.value", Reading::value)
            .headed(unit.variable().label())
            .in(unit.symbol());
    boolean banded = readings.stream().anyMatch(one -> one.rarity.hasBand());
    return Rarity.addColumns(table, readings, Reading::rarity)
        .note(banded ? "rarity.note.band" : "rarity.note.no-band", level)
        .build();
  }

  /** Each flood's level across the band. One that the curve does not meet is named at the left. */
  private Chart chart(Trace observations) {
    double reach = observations.points().stream().mapToDouble(Point::x).max().orElse(REACH);
    double top =
        observations.points().stream()
            .mapToDouble(one -> one.y() == null ? 0 : one.y())
            .max()
            .orElse(0);
    for (Reading one : readings) {
      reach = Math.max(reach, one.rarity.period());
      top = Math.max(top, one.value);
    }
    double last = REACH * reach;
    List<Quantile> shown = band.stream().filter(one -> one.returnPeriod() <= last).toList();
    double end = shown.get(shown.size() - 1).returnPeriod();
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.of(
            Text.of("result.band-of", level),
            Trace.Mark.BAND,
            Trace.ACCENT,
            shown.stream().filter(one -> !Double.isNaN(one.lower() + one.upper())).toList(),
            one -> Point.band(one.returnPeriod(), one.lower(), one.upper())));
    traces.add(
        Trace.of(
            Text.of("rarity.trace.curve"),
            Trace.Mark.LINE,
            Trace.ACCENT,
            shown,
            one -> Point.of(one.returnPeriod(), one.value())));
    traces.add(observations);
    for (Reading one : readings) {
      Point left = Point.of(Rarity.SHORTEST, one.value);
      Trace line =
          NamedFlood.level(
              List.of(
                  one.rarity.inRange() ? left : left.named(one.flood.name()),
                  Point.of(end, one.value)));
      traces.add(one.rarity.inRange() ? line : line.withPointLabels());
    }
    traces.add(marksUpTo(end));
    return Chart.of(
            "rarity.chart.rarity",
            Axis.gumbelPaper(),
            Axis.linear(unit.axisLabel()).from(0).to(HEADROOM * top),
            traces)
        .note("rarity.note.chart");
  }
}
