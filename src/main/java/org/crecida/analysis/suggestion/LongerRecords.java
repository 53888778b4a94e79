package org.crecida.analysis.suggestion;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.extension.ExtensionSettings;
import org.crecida.stats.Descriptive;
import org.crecida.study.Observation;
import org.crecida.study.Position;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** The records of other stations that could lengthen a station's annual record. */
public record LongerRecords(Study study, Station station, Series series) {
  private static final int MOST_SUGGESTED = 10;
  private static final int DAY_MINUTES = 1440;

  private record Longer(String reference, Map<Integer, Double> byYear) {}

  /** The references of the nearest that are alike, share enough years and have others. */
  public List<String> nearest() {
    return candidates().map(Longer::reference).toList();
  }

  /** Whether one of those is well correlated with the record. */
  public boolean haveGoodOne() {
    Map<Integer, Double> own = byYear(station, series);
    return !own.isEmpty()
        && candidates()
            .anyMatch(one -> correlation(own, one.byYear()) >= ExtensionSettings.GOOD_CORRELATION);
  }

  private Stream<Longer> candidates() {
    Set<Integer> own = byYear(station, series).keySet();
    return study.stations().stream()
        .filter(other -> !other.id().equals(station.id()))
        .sorted(
            Comparator.comparingDouble(
                other -> Position.distanceKm(station, other).orElse(Double.POSITIVE_INFINITY)))
        .flatMap(
            other ->
                other.series().stream()
                    .filter(this::isAlike)
                    .sorted(Comparator.comparing(one -> !one.id().equals(series.id())))
                    .map(one -> new Longer(other.id() + "/" + one.id(), byYear(other, one)))
                    .filter(one -> adds(one.byYear().keySet(), own))
                    .limit(1))
        .limit(MOST_SUGGESTED);
  }

  private boolean isAlike(Series one) {
    return FloodRecords.isAnnualRecord(one)
        && one.variable() == series.variable()
        && one.cannotBeRainTotals() == series.cannotBeRainTotals()
        && minutes(one) == minutes(series);
  }

  private static int minutes(Series one) {
    return Objects.requireNonNullElse(one.durationMin(), DAY_MINUTES);
  }

  /** The years of an output are not known until it has run, so any record may add to it. */
  private static boolean adds(Set<Integer> other, Set<Integer> own) {
    long common = other.stream().filter(own::contains).count();
    return own.isEmpty() || (common >= ExtensionSettings.FEWEST_COMMON && common < other.size());
  }

  private static double correlation(Map<Integer, Double> one, Map<Integer, Double> other) {
    List<Integer> common = one.keySet().stream().filter(other::containsKey).toList();
    return Descriptive.correlation(
        common.stream().mapToDouble(one::get).toArray(),
        common.stream().mapToDouble(other::get).toArray());
  }

  private static Map<Integer, Double> byYear(Station station, Series series) {
    return station.valuesOf(series).stream()
        .filter(one -> series.setAside(one).isEmpty())
        .collect(Collectors.toMap(Observation::year, Observation::value));
  }
}
