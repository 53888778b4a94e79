package org.crecida.study;

import java.util.Set;

/**
 * What an analysis is set up to read directly, by id. Some of it may be missing from the study.
 *
 * @param series stations' series, as {@code <station id>/<series id>}, be they named, taken through
 *     a region, or the source of annual maxima that it reads
 */
public record Sources(
    Set<String> series,
    Set<String> stations,
    Set<String> regions,
    Set<String> analyses,
    Set<String> files) {
  public Sources {
    series = Set.copyOf(series);
    stations = Set.copyOf(stations);
    regions = Set.copyOf(regions);
    analyses = Set.copyOf(analyses);
    files = Set.copyOf(files);
  }
}
