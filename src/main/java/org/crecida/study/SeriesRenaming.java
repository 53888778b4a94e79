package org.crecida.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a series another id, in its station and wherever an analysis or a derived series names it.
 */
public record SeriesRenaming(String station, String from, String to) {
  public Study applyTo(Study study) {
    Station owner = study.station(station).orElseThrow();
    Study renamed =
        study.with(owner.withSeries(owner.series().stream().map(this::renamed).toList()));
    for (Analysis analysis : study.analyses()) {
      Map<String, Object> settings = new LinkedHashMap<>();
      analysis.settings().forEach((key, value) -> settings.put(key, renamedIn(value)));
      Map<String, String> reasons = new LinkedHashMap<>();
      analysis.reasons().forEach((key, reason) -> reasons.put(renamedIn(key).toString(), reason));
      renamed =
          renamed.with(
              new Analysis(
                  analysis.id(),
                  analysis.type(),
                  analysis.name(),
                  settings,
                  analysis.notes(),
                  reasons));
    }
    return renamed;
  }

  /**
   * The analyses that take the old id from every station of a region that holds this one. They
   * cannot follow one station's series, and will no longer find it.
   */
  public List<Analysis> leftBehind(Study study) {
    return study.analyses().stream()
        .filter(analysis -> analysis.settings().containsValue(from))
        .filter(
            analysis ->
                study
                    .region(String.valueOf(analysis.settings().get("region")))
                    .filter(region -> region.stations().contains(station))
                    .isPresent())
        .toList();
  }

  private Series renamed(Series series) {
    if (series.content() instanceof MaximaOf rule && rule.series().equals(from)) {
      return series.withContent(new MaximaOf(to, rule.minCoverage()));
    }
    return series.id().equals(from) ? series.withId(to) : series;
  }

  private Object renamedIn(Object plain) {
    if (plain instanceof List<?> list) {
      return list.stream().map(this::renamedIn).toList();
    }
    if (plain instanceof Map<?, ?> map) {
      Map<Object, Object> renamed = new LinkedHashMap<>();
      map.forEach((key, value) -> renamed.put(renamedIn(key), renamedIn(value)));
      return renamed;
    }
    return plain.equals(station + "/" + from) ? station + "/" + to : plain;
  }
}
