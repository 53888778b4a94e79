package org.crecida.analysis.suggestion;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Variable;

/** Which of a study's annual records describe the same floods. */
public final class FloodRecords {
  private FloodRecords() {}

  public static boolean isPeaks(Series series) {
    return series.step() == Step.ANNUAL && series.variable() == Variable.DISCHARGE;
  }

  /** Whether a series has annual values, which can be paired by year, and not just statistics. */
  public static boolean isAnnualRecord(Series series) {
    return series.step() == Step.ANNUAL && !(series.content() instanceof Summary);
  }

  /** The references of a station's annual records of a variable. */
  public static Stream<String> of(Station station, Variable variable) {
    return station.series().stream()
        .filter(series -> isAnnualRecord(series) && series.variable() == variable)
        .map(series -> station.id() + "/" + series.id());
  }

  /** The peaks and the volumes of the first station that has both, or nothing. */
  public static List<String> firstPeaksAndVolumes(Study study) {
    return study.stations().stream()
        .flatMap(station -> of(station, Variable.DISCHARGE))
        .flatMap(
            peaks -> volumesBeside(peaks, study).map(volumes -> List.of(peaks, volumes)).stream())
        .findFirst()
        .orElse(List.of());
  }

  /** The volumes of the station whose record of peaks this reference names. */
  public static Optional<String> volumesBeside(String peaks, Study study) {
    return study.stations().stream()
        .filter(station -> of(station, Variable.DISCHARGE).anyMatch(peaks::equals))
        .flatMap(station -> of(station, Variable.VOLUME))
        .findFirst();
  }

  /**
   * The reference of a series for each variable: those of the first station or analysis that has
   * the most of them, and the first anywhere for the rest.
   *
   * @param offered the variable of each series, by reference, in the order of preference
   */
  public static Map<Variable, String> together(
      List<Variable> wanted, Map<String, Variable> offered) {
    Map<String, Map<Variable, String>> byOwner = new LinkedHashMap<>();
    Map<Variable, String> chosen = new HashMap<>();
    offered.forEach(
        (reference, variable) -> {
          if (wanted.contains(variable)) {
            byOwner
                .computeIfAbsent(
                    reference.substring(0, reference.indexOf('/')), owner -> new HashMap<>())
                .putIfAbsent(variable, reference);
            chosen.putIfAbsent(variable, reference);
          }
        });
    byOwner.values().stream().max(Comparator.comparingInt(Map::size)).ifPresent(chosen::putAll);
    return chosen;
  }

  /** The region whose envelopes best bound a station's floods: the largest that holds it. */
  public static Optional<Region> boundingRegion(Station station, Study study) {
    return study.regions().stream()
        .filter(region -> region.stations().contains(station.id()))
        .max(Comparator.comparingInt(region -> region.stations().size()));
  }
}
