package org.crecida.web.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** An analysis of one station, as a pattern for the same analysis of others. */
record Repetition(Analysis pattern, Station own, Map<String, Object> settings) {

  /** The pattern made of the settings that carry over, if its series are all one station's. */
  static Optional<Repetition> of(Analysis analysis, List<Setting<?>> carried, Study study) {
    Map<String, Object> settings = new LinkedHashMap<>(analysis.settings());
    settings.keySet().retainAll(carried.stream().map(Setting::key).toList());
    List<String> owners =
        references(settings)
            .map(reference -> reference.substring(0, reference.indexOf('/')))
            .distinct()
            .toList();
    return owners.size() == 1 && !study.regions().isEmpty()
        ? study.station(owners.get(0)).map(own -> new Repetition(analysis, own, settings))
        : Optional.empty();
  }

  /**
   * Whether another station has series with the ids, variables and steps that the pattern reads.
   */
  boolean suits(Station station) {
    return !station.id().equals(own.id())
        && references(settings)
            .flatMap(
                reference -> own.series(reference.substring(reference.indexOf('/') + 1)).stream())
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
    moved.replaceAll(
        (key, value) ->
            isReference(value)
                ? station.id() + value.toString().substring(own.id().length())
                : value);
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

  private static Stream<String> references(Map<String, Object> settings) {
    return settings.values().stream().filter(Repetition::isReference).map(Object::toString);
  }

  private static boolean isReference(Object value) {
    return value instanceof String text && text.contains("/");
  }
}
