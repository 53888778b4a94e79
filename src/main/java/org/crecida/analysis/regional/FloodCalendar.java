package org.crecida.analysis.regional;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.hydrology.region.Seasonality;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;

/** The dates of the floods on a dial of the year, which runs clockwise from January at the top. */
final class FloodCalendar {
  private static final double EDGE = 1.3;
  private static final int MOST_AS_CONTEXT = 40;
  private static final int COMMON_YEAR = 2001;

  private FloodCalendar() {}

  /** The whole region, and then each station that has a season with its pool. */
  static List<Chart> charts(List<Season> seasons, List<Pool> pools) {
    if (seasons.isEmpty()) {
      return List.of();
    }
    Chart region =
        dial(
            dates(seasons),
            vectors(seasons, Trace.MUTED),
            means("regional.trace.means", Trace.Mark.POINTS, Trace.ACCENT, seasons));
    Map<String, Season> byStation =
        seasons.stream().collect(Collectors.toMap(one -> one.station().id(), one -> one));
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                pools.isEmpty() ? region : region.variant(Text.of("regional.all-stations"), true)));
    for (Pool pool : pools) {
      List<Season> own = Stream.ofNullable(byStation.get(pool.station().id())).toList();
      List<Season> members =
          pool.members().stream()
              .flatMap(one -> Stream.ofNullable(byStation.get(one.id())))
              .toList();
      if (!own.isEmpty()) {
        charts.add(
            dial(
                    dates(own),
                    means(
                        "regional.trace.means",
                        Trace.Mark.POINTS,
                        Trace.MUTED,
                        seasons.size() <= MOST_AS_CONTEXT ? seasons : List.of()),
                    vectors(own, Trace.ACCENT),
                    means("regional.column.members", Trace.Mark.POINTS, 1, members),
                    means("column.station", Trace.Mark.DIAMONDS, Trace.ACCENT, own)
                        .withPointLabels())
                .variant(pool.station().name(), false));
      }
    }
    return charts;
  }

  private static Chart dial(Trace... content) {
    List<Point> rim = new ArrayList<>();
    List<Point> months = new ArrayList<>();
    IntStream.rangeClosed(0, 72).forEach(i -> rim.add(polar(1, i * Math.PI / 36)));
    Point gap = Point.of(0, Double.NaN);
    for (int month = 1; month <= 12; month++) {
      LocalDate first = LocalDate.of(COMMON_YEAR, month, 1);
      rim.addAll(
          List.of(
              gap, polar(0.92, Seasonality.angle(first)), polar(1.08, Seasonality.angle(first))));
      months.addAll(
          List.of(
              polar(1.15, Seasonality.angle(first.plusDays(15)))
                  .named(Text.of("regional.month." + month)),
              gap));
    }
    Text year = Text.of("column.year");
    Axis axis = Axis.of(Axis.Scale.HIDDEN, Text.literal("")).from(-EDGE).to(EDGE);
    Stream<Trace> frame =
        Stream.of(
            Trace.of(year, Trace.Mark.LINE, Trace.MUTED, rim).withoutLegend(),
            Trace.of(year, Trace.Mark.LINE, Trace.MUTED, months).withoutLegend().withPointLabels());
    return Chart.of(
            "regional.chart.calendar",
            axis,
            axis,
            Stream.concat(frame, Stream.of(content)).toList())
        .withEqualScales()
        .note("regional.note.calendar");
  }

  private static Trace dates(List<Season> seasons) {
    List<Double> angles =
        seasons.stream()
            .flatMap(one -> one.dates().stream())
            .map(Seasonality::angle)
            .distinct()
            .toList();
    return Trace.of(
        Text.of("regional.trace.dates"),
        Trace.Mark.HOLLOW_POINTS,
        Trace.INK,
        angles,
        angle -> polar(1, angle));
  }

  private static Trace means(String label, Trace.Mark mark, int colour, List<Season> seasons) {
    return Trace.of(
        Text.of(label), mark, colour, seasons, one -> tip(one).named(one.station().name()));
  }

  private static Trace vectors(List<Season> seasons, int colour) {
    List<Point> points =
        seasons.stream()
            .flatMap(one -> Stream.of(Point.of(0, 0), tip(one), Point.of(0, Double.NaN)))
            .toList();
    return Trace.of(Text.of("regional.trace.means"), Trace.Mark.LINE, colour, points)
        .withoutLegend();
  }

  private static Point tip(Season season) {
    return Point.of(season.mean().y(), season.mean().x());
  }

  private static Point polar(double radius, double angle) {
    return Point.of(radius * Math.sin(angle), radius * Math.cos(angle));
  }
}
