package org.crecida.web.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.variants.Variation;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * An analysis of one station, as a pattern for the same analysis of others.
 *
 * @param series the id of the station's series that each setting names, by its key
 */
record Repetition(Analysis pattern, Station own, Map<String, String> series) {

  /** Empty unless the analysis's series are all one station's. */
  static Optional<Repetition> of(Analysis analysis, Study study) {
    Set<String> owners = new HashSet<>();
    Map<String, String> series = new HashMap<>();
    for (Setting<?> setting : AnalysisTypes.get(analysis.type()).settings()) {
      if (setting.shape() instanceof Reference reference
          && reference.target() == Reference.Target.SERIES
          && analysis.settings().get(setting.key()) instanceof String name
          && name.contains("/")) {
        owners.add(name.substring(0, name.indexOf('/')));
        series.put(setting.key(), name.substring(name.indexOf('/') + 1));
      }
    }
    return owners.size() == 1 && !study.regions().isEmpty()
        ? study.station(owners.iterator().next()).map(own -> new Repetition(analysis, own, series))
        : Optional.empty();
  }

  /**
   * Whether another station has series with the ids, variables and steps that the pattern reads.
   */
  boolean suits(Station station) {
    return !station.id().equals(own.id())
        && series.values().stream()
            .flatMap(id -> own.series(id).stream())
            .allMatch(
                wanted ->
                    station
                        .series(wanted.id())
                        .filter(
                            one ->
                                one.variable() == wanted.variable() && one.step() == wanted.step())
                        .isPresent());
  }

  /**
   * What repeating does at a station: it adds a copy, or gives the pattern's method to the one that
   * the station has under the same name. Empty if an analysis there has that method already.
   */
  Optional<Analysis> changeAt(Station station, Study study) {
    Analysis copy = at(station, study);
    List<String> method =
        AnalysisTypes.get(pattern.type()).settings().stream()
            .filter(one -> !one.scope().isJudgement())
            .map(Setting::key)
            .toList();
    List<Analysis> there =
        study.analyses().stream()
            .filter(
                other -> other.type().equals(copy.type()) && agree(other, copy, series.keySet()))
            .toList();
    Optional<Analysis> named =
        there.stream().filter(other -> other.label().equals(copy.label())).findFirst();
    if (named.map(List::of).orElse(there).stream().anyMatch(one -> agree(one, copy, method))) {
      return Optional.empty();
    }
    return Optional.of(named.map(own -> updated(own, copy, method, study)).orElse(copy));
  }

  /** An earlier copy keeps its notes, and what has been judged of its own record. */
  private static Analysis updated(Analysis own, Analysis copy, List<String> method, Study study) {
    Analysis written = Variation.applied(own, method, copy.settings());
    return Judgements.carry(study, own, study, written).analysis();
  }

  private static boolean agree(Analysis one, Analysis other, Collection<String> keys) {
    return keys.stream()
        .allMatch(key -> Objects.equals(one.settings().get(key), other.settings().get(key)));
  }

  /**
   * The labels of the settings that stay behind, since they are about the pattern's own station.
   */
  List<Text> leftBehind(Study study) {
    Map<String, Object> kept = carriedTo("", study).settings();
    return AnalysisTypes.get(pattern.type()).settings().stream()
        .filter(one -> pattern.settings().containsKey(one.key()) && !kept.containsKey(one.key()))
        .map(one -> Text.of("difference.quoted", one.label()))
        .toList();
  }

  private Analysis carriedTo(String station, Study study) {
    Map<String, Object> moved = new LinkedHashMap<>(pattern.settings());
    series.forEach((key, id) -> moved.put(key, station + "/" + id));
    return Judgements.carry(study, pattern, study, pattern.withSettings(moved)).analysis();
  }

  private Analysis at(Station station, Study study) {
    Analysis carried = carriedTo(station.id(), study);
    String name =
        pattern.label().contains(own.name())
            ? pattern.label().replace(own.name(), station.name())
            : pattern.label() + " · " + station.name();
    return new Analysis(
        study.freeId(pattern.type() + "-" + station.id()),
        pattern.type(),
        name,
        carried.settings(),
        "",
        carried.reasons());
  }
}
