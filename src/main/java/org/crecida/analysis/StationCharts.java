package org.crecida.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The charts that introduce a set of stations: which years they have, and where they are. */
public final class StationCharts {
  private static final int ROWS_PER_PAGE = 25;
  private static final int MOST_NAMED_ON_MAP = 30;

  private StationCharts() {}

  /** The years that one record has in full, and those that it has in part. */
  public record Coverage(Text name, Collection<Integer> whole, Collection<Integer> partial) {
    /** The calendar years of a series; a summary has none. */
    public static Coverage of(Gauge gauge) {
      Set<Integer> whole = AnnualTotals.of(gauge).keySet();
      List<Integer> partial =
          Arrays.stream(gauge.values().years())
              .distinct()
              .filter(year -> !whole.contains(year))
              .boxed()
              .toList();
      return new Coverage(gauge.name(), whole, partial);
    }
  }

  /**
   * As {@link #yearsCovered}, in variants that share one scale of years, each short enough to name
   * every row.
   */
  public static List<Chart> yearsCoveredInPages(List<Coverage> records) {
    var span =
        records.stream()
            .flatMap(one -> Stream.concat(one.whole().stream(), one.partial().stream()))
            .mapToInt(year -> year)
            .summaryStatistics();
    int pages = span.getCount() == 0 ? 0 : (records.size() + ROWS_PER_PAGE - 1) / ROWS_PER_PAGE;
    List<Chart> charts = new ArrayList<>();
    for (int page = 0; page < pages; page++) {
      int from = page * records.size() / pages;
      int to = (page + 1) * records.size() / pages;
      Axis years = Axis.years().from(span.getMin() - 1.0).to(span.getMax() + 1.0);
      Chart chart = yearsCovered(records.subList(from, to), years);
      Text name = Text.of("stations.page", from + 1, to, records.size());
      charts.add(pages == 1 ? chart : chart.variant(name, true));
    }
    return charts;
  }

  /** The chart {@code years_covered}: a row for each record, the first on top. */
  public static Chart yearsCovered(List<Coverage> records) {
    return yearsCovered(records, Axis.years());
  }

  private static Chart yearsCovered(List<Coverage> records, Axis years) {
    List<Point> whole = new ArrayList<>();
    List<Point> partial = new ArrayList<>();
    for (int row = 0; row < records.size(); row++) {
      for (int year : records.get(row).whole()) {
        whole.add(Point.of(year, row));
      }
      for (int year : records.get(row).partial()) {
        partial.add(Point.of(year, row));
      }
    }
    Axis names =
        Axis.categories(Text.of("column.station"), records.stream().map(Coverage::name).toList());
    return Chart.of(
        "stations.years_covered",
        years,
        names.flipped(),
        List.of(
            Trace.of(Text.of("stations.whole-year"), Trace.Mark.POINTS, Trace.ACCENT, whole),
            Trace.of(
                Text.of("stations.partial-year"), Trace.Mark.HOLLOW_POINTS, Trace.ALERT, partial)));
  }

  /**
   * The chart {@code positions}: stations by longitude and latitude, with a colour for each group
   * in the map's order. It is empty when no station has coordinates.
   */
  public static Optional<Chart> positions(Map<Text, List<Station>> groups) {
    List<Station> all = groups.values().stream().flatMap(List::stream).toList();
    List<String> unplaced =
        all.stream().filter(one -> Position.of(one).isEmpty()).map(Station::name).toList();
    if (unplaced.size() == all.size()) {
      return Optional.empty();
    }
    List<Trace> traces = new ArrayList<>();
    groups.forEach(
        (name, stations) -> {
          List<Point> points = stations.stream().flatMap(one -> place(one).stream()).toList();
          Trace trace = Trace.of(name, Trace.Mark.DIAMONDS, traces.size(), points);
          traces.add(all.size() <= MOST_NAMED_ON_MAP ? trace.withPointLabels() : trace);
        });
    Chart map =
        Chart.of(
                "stations.positions",
                Axis.linear(Text.of("stations.longitude")),
                Axis.linear(Text.of("stations.latitude")),
                traces)
            .withEqualScales();
    return Optional.of(unplaced.isEmpty() ? map : map.note("stations.unplaced", unplaced));
  }

  private static Optional<Point> place(Station station) {
    return Position.of(station)
        .map(at -> Point.of(at.longitude(), at.latitude()).named(Text.literal(station.name())));
  }
}
