package org.crecida.analysis.output;

import java.util.Map;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Output;
import org.crecida.study.Station;

/**
 * Series that others read as {@code <analysis id>/<series id>}, in the station they belong to.
 *
 * @param extensions how those that were lengthened from a neighbour were, by their ids
 */
public record OutputSeries(Station station, Map<String, Extension> extensions) implements Output {
  public OutputSeries {
    extensions = Map.copyOf(extensions);
  }

  public OutputSeries(Station station) {
    this(station, Map.of());
  }
}
