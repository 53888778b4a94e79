package org.crecida.study;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds, by their settings, the analyses that read a station's data. */
public final class Readers {
  private Readers() {}

  /** The analyses that name one of the station's series, or one of its regions. */
  public static List<Analysis> of(Study study, Station station) {
    return study.analyses().stream()
        .filter(
            analysis ->
                inRegionOf(analysis, study, station)
                    || words(analysis.settings())
                        .anyMatch(word -> word.startsWith(station.id() + "/")))
        .toList();
  }

  /** The analyses that name one of these series of the station, or take it through a region. */
  public static List<Analysis> of(Study study, Station station, Collection<String> series) {
    return of(study, station).stream()
        .filter(analysis -> seriesRead(analysis, study, station).anyMatch(series::contains))
        .toList();
  }

  /** An analysis of a region that names no series takes each station's first annual one. */
  private static Stream<String> seriesRead(Analysis analysis, Study study, Station station) {
    Set<String> words = words(analysis.settings()).collect(Collectors.toSet());
    boolean regional = inRegionOf(analysis, study, station);
    List<String> named =
        station.series().stream()
            .map(Series::id)
            .filter(
                id -> words.contains(station.id() + "/" + id) || (regional && words.contains(id)))
            .toList();
    return named.isEmpty() && regional && !analysis.settings().containsKey("series")
        ? station.series().stream()
            .filter(one -> one.step() == Step.ANNUAL)
            .limit(1)
            .map(Series::id)
        : named.stream();
  }

  private static boolean inRegionOf(Analysis analysis, Study study, Station station) {
    return study
        .region(String.valueOf(analysis.settings().get("region")))
        .filter(region -> region.stations().contains(station.id()))
        .isPresent();
  }

  private static Stream<String> words(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      return words(map.values());
    }
    return plain instanceof Collection<?> items
        ? items.stream().flatMap(Readers::words)
        : Stream.of(String.valueOf(plain));
  }
}
