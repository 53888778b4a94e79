package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.StationCharts;
import org.crecida.analysis.rainregion.Grouping.Member;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The charts of the groups. Gauges run down the side, driest first, so that their names fit. */
final class GroupingCharts {
  private final Grouping grouping;
  private final Unit unit;
  private final List<Member> sorted;

  GroupingCharts(Grouping grouping, Unit unit) {
    this.grouping = grouping;
    this.unit = unit;
    sorted =
        grouping.members().stream()
            .sorted(Comparator.comparingDouble(one -> one.rain().mean()))
            .toList();
  }

  List<Chart> meanRain() {
    if (sorted.isEmpty()) {
      return List.of();
    }
    List<Trace> traces = byGroup(AnnualRain::mean);
    List<Point> limits = new ArrayList<>();
    grouping.limits().forEach(limit -> limits.addAll(upright(limit, 0, sorted.size() - 1)));
    traces.add(Trace.of(Text.of("rain-region.trace.limits"), Mark.DASHED, Trace.INK, limits));
    Text label = Text.of("rain-region.column.mean").withUnit(unit.symbol());
    return List.of(Chart.of("rain-region.chart.mean_rain", Axis.linear(label), names(), traces));
  }

  List<Chart> variability() {
    if (sorted.isEmpty()) {
      return List.of();
    }
    List<Trace> cv = byGroup(AnnualRain::cv);
    cv.add(
        Trace.of(Text.of("rain-region.trace.discordant-from"), Mark.DASHED, Trace.MUTED, bounds()));
    cv.add(
        Trace.of(
            Text.of("column.discordant"),
            Mark.DIAMONDS,
            Trace.ALERT,
            points(Member::discordant, AnnualRain::cv)));
    return Stream.of(
            Chart.of(
                "rain-region.chart.cv", Axis.linear(Text.of("rain-region.axis.cv")), names(), cv),
            Chart.of(
                "rain-region.chart.skew",
                Axis.linear(Text.of("rain-region.column.skew")),
                names(),
                byGroup(AnnualRain::skew)))
        .filter(chart -> !chart.traces().isEmpty())
        .toList();
  }

  Optional<Chart> map() {
    Map<Text, List<Station>> groups = new LinkedHashMap<>();
    for (RainGroup group : grouping.groups()) {
      groups.put(label(group), group.gauges().stream().map(AnnualRain::station).toList());
    }
    return StationCharts.positions(groups, MapSymbol.RAIN_STATION);
  }

  /** Where each group's gauges would turn discordant, along its own rows. */
  private List<Point> bounds() {
    List<Point> points = new ArrayList<>();
    int first = 0;
    for (RainGroup group : grouping.groups()) {
      int last = first + group.gauges().size() - 1;
      double margin = Math.sqrt(grouping.critical() * group.cvVariance());
      if (margin < group.cvMean()) {
        points.addAll(upright(group.cvMean() - margin, first, last));
      }
      points.addAll(upright(group.cvMean() + margin, first, last));
      first = last + 1;
    }
    return points;
  }

  private static List<Point> upright(double x, int firstRow, int lastRow) {
    return List.of(
        Point.of(x, firstRow - 0.4), Point.of(x, lastRow + 0.4), Point.of(x, Double.NaN));
  }

  private List<Trace> byGroup(ToDoubleFunction<AnnualRain> statistic) {
    List<Trace> traces = new ArrayList<>();
    for (RainGroup group : grouping.groups()) {
      List<Point> points = points(one -> one.group().number() == group.number(), statistic);
      traces.add(Trace.of(label(group), Mark.POINTS, traces.size(), points));
    }
    return traces;
  }

  private List<Point> points(Predicate<Member> which, ToDoubleFunction<AnnualRain> statistic) {
    return IntStream.range(0, sorted.size())
        .filter(row -> which.test(sorted.get(row)))
        .mapToObj(row -> Point.of(statistic.applyAsDouble(sorted.get(row).rain()), row))
        .toList();
  }

  private Text label(RainGroup group) {
    return grouping.groups().size() == 1 ? Text.of("rain-region.column.gauges") : group.label();
  }

  private Axis names() {
    return Axis.categories(
            Text.of("column.station"),
            sorted.stream().map(one -> Text.literal(one.station().name())).toList())
        .flipped();
  }
}
