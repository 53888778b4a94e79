package org.crecida.web.region;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.StationCharts;
import org.crecida.study.Ids;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A station with the one of its series that is being looked at.
 *
 * @param coverage that series' years; none for a summary or a station without the series
 */
record StationRow(Station station, Optional<Series> series, StationCharts.Coverage coverage) {
  /** Stands for the series that an analysis takes by default. */
  static final String USUAL = "";

  /** The row for the series with this id, or for the first annual one, or else the first. */
  static StationRow of(Station station, String seriesId) {
    Optional<Series> series =
        seriesId.equals(USUAL)
            ? station.series().stream().min(Comparator.comparing(one -> one.step() != Step.ANNUAL))
            : station.series(seriesId);
    Text name = Text.literal(station.name());
    return new StationRow(
        station,
        series,
        series
            .map(one -> StationCharts.Coverage.of(name, station, one))
            .orElseGet(() -> new StationCharts.Coverage(name, List.of(), List.of())));
  }

  /** The number of complete years, or that which a summary states. */
  @Nullable Integer years() {
    if (series.map(Series::content).orElse(null) instanceof Summary summary) {
      return summary.n().isPresent() ? summary.n().getAsInt() : null;
    }
    return coverage.whole().size();
  }

  @Nullable Integer firstYear() {
    return allYears().min(Comparator.naturalOrder()).orElse(null);
  }

  @Nullable Integer lastYear() {
    return allYears().max(Comparator.naturalOrder()).orElse(null);
  }

  /** Whether the name, id, code or river has these words, whatever their accents and case. */
  boolean matches(String words) {
    return Ids.plain(
            String.join(" ", station.name(), station.id(), station.code(), station.river()))
        .contains(Ids.plain(words.strip()));
  }

  /** A row is known by its station, so that choosing it does not compare whole records. */
  @Override
  public boolean equals(Object other) {
    return other instanceof StationRow row && row.station.id().equals(station.id());
  }

  @Override
  public int hashCode() {
    return station.id().hashCode();
  }

  private Stream<Integer> allYears() {
    return Stream.concat(coverage.whole().stream(), coverage.partial().stream());
  }
}
