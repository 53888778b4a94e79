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
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The charts that introduce a set of stations: which years they have, and where they are. */
public final class StationCharts {
  private static final int ROWS_PER_PAGE = 25;

  private StationCharts() {}

  /**
   * The years that one record has in full, and those that it has in part.
   *
   * @param estimated those of the whole years that come from a neighbour
   */
  public record Coverage(
      Text name,
      Collection<Integer> whole,
      Collection<Integer> partial,
      Collection<Integer> estimated) {
    public Coverage(Text name, Collection<Integer> whole, Collection<Integer> partial) {
      this(name, whole, partial, List.of());
    }

    /** The calendar years of a series; a summary has none. */
    public static Coverage of(Gauge gauge) {
      Set<Integer> whole = AnnualTotals.of(gauge).keySet();
      List<Integer> partial =
          Arrays.stream(gauge.values().years())
              .distinct()
              .filter(year -> !whole.contains(year))
              .boxed()
              .toList();
      return new Coverage(gauge.name(), whole, partial, gauge.estimatedYears());
    }

    /** The years of a station's series, without the values that are set aside. */
    public static Coverage of(Text name, Station station, Series series) {
      Observations kept = station.valuesOf(series).filter(one -> series.setAside(one).isEmpty());
      Coverage years = of(new Gauge(station.id() + "/" + series.id(), station, series, kept, null));
      return new Coverage(name, years.whole(), years.partial());
    }
  }

  /**
   * As {@link #yearsCovered}, in variants that share one scale of years, each short enough to name
   * every row.
   */
  public static List<Chart> yearsCoveredInPages(List<Coverage> records) {
    return yearsCoveredInPages(records, ROWS_PER_PAGE);
  }

  /** As {@link #yearsCoveredInPages(List)}, with at most so many rows in each. */
  public static List<Chart> yearsCoveredInPages(List<Coverage> records, int rows) {
    var span =
        records.stream()
            .flatMap(one -> Stream.concat(one.whole().stream(), one.partial().stream()))
            .mapToInt(year -> year)
            .summaryStatistics();
    int pages = span.getCount() == 0 ? 0 : (records.size() + rows - 1) / rows;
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
    List<Point> estimated = new ArrayList<>();
    for (int row = 0; row < records.size(); row++) {
      for (int year : records.get(row).whole()) {
        (records.get(row).estimated().contains(year) ? estimated : whole).add(Point.of(year, row));
      }
      for (int year : records.get(row).partial()) {
        partial.add(Point.of(year, row));
      }
    }
    // An annual maximum may come from a year with gaps, which is not known here.
    Text full = Text.of(partial.isEmpty() ? "stations.year-with-data" : "stations.whole-year");
    Axis names =
        Axis.categories(Text.of("column.station"), records.stream().map(Coverage::name).toList());
    return Chart.of(
        "stations.years_covered",
        years,
        names.flipped(),
        List.of(
            Trace.of(full, Trace.Mark.POINTS, Trace.ACCENT, whole),
            Trace.of(
                Text.of("extension.flag.estimated"), Trace.Mark.TRIANGLES, Trace.MUTED, estimated),
            Trace.of(
                Text.of("stations.partial-year"), Trace.Mark.HOLLOW_POINTS, Trace.ALERT, partial)));
  }

  /**
   * The map {@code positions}, with a colour for each group in the order given. It is empty when no
   * station has coordinates.
   */
  public static Optional<Chart> positions(Map<Text, List<Station>> groups) {
    return positions(groups, MapSymbol.FLOW_STATION);
  }

  /** As {@link #positions(Map)}, for stations of any kind. */
  public static Optional<Chart> positions(Map<Text, List<Station>> groups, MapSymbol symbol) {
    StationMap map = new StationMap();
    int colour = 0;
    for (var group : groups.entrySet()) {
      map.stations(group.getKey(), symbol, colour++, group.getValue());
    }
    return map.chart("stations.positions");
  }
}
