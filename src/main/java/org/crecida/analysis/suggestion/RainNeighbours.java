package org.crecida.analysis.suggestion;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.study.Position;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Summary;

/** The observed records of other stations that are like a station's record of rain. */
public record RainNeighbours(Study study, Station station, Series series) {
  private static final int MOST_SUGGESTED = 10;

  private record Candidate(Station station, Series series, double km) {
    String reference() {
      return station.id() + "/" + series.id();
    }
  }

  /** Their references. Those without coordinates come last. */
  public List<String> nearestFirst() {
    return candidates().map(Candidate::reference).toList();
  }

  /**
   * The nearest within reach, one for each station: its series of the same id, if it has several.
   */
  public List<String> within(double farthestKm) {
    Map<String, String> byStation = new LinkedHashMap<>();
    candidates()
        .filter(one -> one.km() <= farthestKm || Double.isInfinite(one.km()))
        .forEach(
            one ->
                byStation.merge(
                    one.station().id(),
                    one.reference(),
                    (first, later) -> one.series().id().equals(series.id()) ? later : first));
    return byStation.values().stream().limit(MOST_SUGGESTED).toList();
  }

  private Stream<Candidate> candidates() {
    return study.stations().stream()
        .filter(other -> !other.id().equals(station.id()))
        .flatMap(
            other ->
                other.series().stream()
                    .filter(this::isAlike)
                    .map(
                        one ->
                            new Candidate(
                                other,
                                one,
                                Position.distanceKm(station, other)
                                    .orElse(Double.POSITIVE_INFINITY))))
        .sorted(Comparator.comparingDouble(Candidate::km));
  }

  private boolean isAlike(Series one) {
    return one.unit() == series.unit()
        && one.step() == series.step()
        && !(one.content() instanceof Summary)
        && one.holdsRainMaxima() == series.holdsRainMaxima();
  }
}
