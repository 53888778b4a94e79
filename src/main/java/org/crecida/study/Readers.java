package org.crecida.study;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the analyses that read a part of a study, by the references that their types declare. An
 * analysis also reads whatever the analyses upstream of it do.
 */
public final class Readers {
  static final References DECLARED =
      ServiceLoader.load(References.class, References.class.getClassLoader())
          .findFirst()
          .orElseThrow();

  private Readers() {}

  /** The analyses that name the station, one of its series, or one of its regions. */
  public static List<Analysis> of(Study study, Station station) {
    return reading(study, sources -> sources.stations().contains(station.id()));
  }

  /** The analyses that name one of these series of the station, or take it through a region. */
  public static List<Analysis> of(Study study, Station station, Collection<String> series) {
    return reading(
        study,
        sources ->
            series.stream().anyMatch(id -> sources.series().contains(station.id() + "/" + id)));
  }

  /** The analyses that read this one's outputs. */
  public static List<Analysis> ofAnalysis(Study study, String id) {
    return reading(study, sources -> sources.analyses().contains(id));
  }

  /** What an analysis is set up to read directly. */
  public static Sources sourcesOf(Study study, Analysis analysis) {
    return DECLARED.sources(study, analysis);
  }

  private static List<Analysis> reading(Study study, Predicate<Sources> direct) {
    Map<String, Sources> all = new HashMap<>();
    study.analyses().forEach(one -> all.put(one.id(), DECLARED.sources(study, one)));
    Set<String> readers = new HashSet<>();
    int known;
    do {
      known = readers.size();
      all.forEach(
          (id, sources) -> {
            if (direct.test(sources) || !Collections.disjoint(readers, sources.analyses())) {
              readers.add(id);
            }
          });
    } while (readers.size() > known);
    return study.analyses().stream().filter(one -> readers.contains(one.id())).toList();
  }
}
