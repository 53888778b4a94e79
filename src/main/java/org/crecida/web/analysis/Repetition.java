package org.crecida.web.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;

/**
 * An analysis of one station, as a pattern for the same analysis of others.
 *
 * @param series the id of the station's series that each of those settings names, by its key
 */
record Repetition(
    Analysis pattern, Station own, Map<String, Object> settings, Map<String, String> series) {

  /** The pattern made of the settings that carry over, if its series are all one station's. */
  static Optional<Repetition> of(Analysis analysis, List<Setting<?>> carried, Study study) {
    Map<String, Object> settings = new LinkedHashMap<>(analysis.settings());
    settings.keySet().retainAll(carried.stream().map(Setting::key).toList());
    Set<String> owners = new HashSet<>();
    Map<String, String> series = new HashMap<>();
    for (Setting<?> setting : carried) {
      if (setting.shape() instanceof Reference reference
          && reference.target() == Reference.Target.SERIES
          && settings.get(setting.key()) instanceof String name
          && name.contains("/")) {
        owners.add(name.substring(0, name.indexOf('/')));
        series.put(setting.key(), name.substring(name.indexOf('/') + 1));
      }
    }
    return owners.size() == 1 && !study.regions().isEmpty()
        ? study
            .station(owners.iterator().next())
            .map(own -> new Repetition(analysis, own, settings, series))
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

  Analysis at(Station station, Study study) {
    Map<String, Object> moved = new LinkedHashMap<>(settings);
    series.forEach((key, id) -> moved.put(key, station.id() + "/" + id));
    String name =
        pattern.label().contains(own.name())
            ? pattern.label().replace(own.name(), station.name())
            : pattern.label() + " · " + station.name();
    return new Analysis(
        study.freeId(pattern.type() + "-" + station.id()),
        pattern.type(),
        name,
        moved,
        "",
        Map.of());
  }
}
