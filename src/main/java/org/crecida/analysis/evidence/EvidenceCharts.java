package org.crecida.analysis.evidence;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.evidence.Chronology.Perception;
import org.crecida.analysis.evidence.Years.Kind;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.censored.Interval;
import org.crecida.text.Text;

/** The floods of a chronology, against time and on probability paper, with the same marks. */
public final class EvidenceCharts {
  /** The gauged years get a panel of their own if the whole spans so many years more. */
  private static final int CENTURIES = 200;

  private static final int HISTORIC_COLOUR = 7;
  private static final int ROUGH_COLOUR = 1;
  private static final double HEADROOM = 1.15;

  private EvidenceCharts() {}

  private record Placed(double x, Years year) {
    Point at(double flow) {
      return Point.of(x, flow).named(Text.year(year.from()));
    }
  }

  /** The chart {@code chronology}: of all the years and, if those are centuries, of the gauged. */
  public static List<Chart> chronology(Chronology chronology) {
    Chart whole = between(chronology, Integer.MIN_VALUE, Integer.MAX_VALUE);
    List<Years> used = chronology.used();
    IntSummaryStatistics gauged =
        used.stream().filter(Years::gauged).mapToInt(Years::from).summaryStatistics();
    if (gauged.getCount() == 0
        || gauged.getMin() - used.get(0).from() + used.get(used.size() - 1).to() - gauged.getMax()
            < CENTURIES) {
      return List.of(whole);
    }
    return List.of(
        whole.variant(Text.of("evidence.view.whole"), true),
        between(chronology, gauged.getMin(), gauged.getMax())
            .variant(Text.of("evidence.view.gauged"), true));
  }

  /**
   * The floods above 0 against their return periods. The exact ones that are {@code censored} are
   * hollow, under that name.
   */
  public static List<Trace> onPaper(Chronology chronology, Predicate<Years> censored, Text name) {
    List<Placed> all =
        chronology.plotted().stream()
            .filter(one -> one.year().flow().upper() > 0)
            .map(one -> new Placed(one.returnPeriod(), one.year()))
            .toList();
    Predicate<Placed> hollow = one -> one.year().kind() == Kind.EXACT && censored.test(one.year());
    List<Trace> traces = marks(all.stream().filter(hollow.negate()).toList());
    traces.add(
        Trace.of(
            name,
            Mark.HOLLOW_POINTS,
            Trace.INK,
            all.stream().filter(hollow).toList(),
            one -> one.at(one.year().flow().upper())));
    return traces;
  }

  private static Chart between(Chronology chronology, int first, int last) {
    Chronology shown = chronology.only(one -> one.from() >= first && one.to() <= last);
    double top =
        HEADROOM
            * shown.used().stream()
                .flatMap(one -> Stream.of(one.flow(), one.perceived()))
                .mapToDouble(one -> Double.isFinite(one.upper()) ? one.upper() : one.lower())
                .max()
                .orElse(1);
    List<Point> unnoticed = new ArrayList<>();
    List<Perception> periods = shown.perception();
    periods.forEach(one -> shade(unnoticed, one, new Interval(0, one.perceived().lower())));
    periods.forEach(
        one -> shade(unnoticed, one, new Interval(Math.min(top, one.perceived().upper()), top)));
    List<Trace> traces = new ArrayList<>();
    traces.add(Trace.of(Text.of("evidence.trace.unnoticed"), Mark.BAND, 0, unnoticed));
    traces.addAll(
        marks(
            shown.used().stream()
                .filter(Years::observed)
                .map(one -> new Placed(one.from(), one))
                .toList()));
    traces.add(
        Trace.of(
            Text.of("screening.trace.left-out"),
            Mark.HOLLOW_POINTS,
            Trace.ALERT,
            chronology
                .gauge()
                .leftOut()
                .filter(one -> one.year() >= first && one.year() <= last && one.value() <= 10 * top)
                .filter(one -> !chronology.evidence().replaces(one.year())),
            one -> Point.of(one.year(), one.value())));
    return Chart.of(
        "evidence.chart.chronology",
        Axis.years(),
        Axis.linear(chronology.gauge().unit().axisLabel()).from(0),
        traces);
  }

  private static void shade(List<Point> points, Perception period, Interval flows) {
    if (!flows.isExact()) {
      points.add(Point.band(period.from() - 0.5, flows.lower(), flows.upper()));
      points.add(Point.band(period.to() + 0.5, flows.lower(), flows.upper()));
      points.add(Point.of(period.to() + 0.5, Double.NaN));
    }
  }

  private static List<Trace> marks(List<Placed> floods) {
    List<Point> gauged = new ArrayList<>();
    List<Point> historic = new ArrayList<>();
    List<Point> ranges = new ArrayList<>();
    List<Point> less = new ArrayList<>();
    List<Point> greater = new ArrayList<>();
    for (Placed one : floods) {
      Point lower = one.at(one.year().flow().lower());
      Point upper = one.at(one.year().flow().upper());
      switch (one.year().kind()) {
        case EXACT -> (one.year().historic() ? historic : gauged).add(lower);
        case INTERVAL -> ranges.addAll(List.of(lower, upper, Point.of(one.x(), Double.NaN)));
        case GREATER_THAN -> greater.add(lower);
        case LESS_THAN, BELOW_THRESHOLD -> less.add(upper);
      }
    }
    return new ArrayList<>(
        List.of(
            Trace.of(Text.of("evidence.trace.gauged"), Mark.POINTS, Trace.INK, gauged),
            Trace.of(Text.of("evidence.trace.historic"), Mark.TRIANGLES, HISTORIC_COLOUR, historic),
            Trace.of(Text.of("evidence.kind.interval"), Mark.LINE_AND_POINTS, ROUGH_COLOUR, ranges),
            Trace.of(Text.of("evidence.kind.less-than"), Mark.ARROWS_DOWN, ROUGH_COLOUR, less),
            Trace.of(
                Text.of("evidence.kind.greater-than"), Mark.ARROWS_UP, ROUGH_COLOUR, greater)));
  }
}
