package org.crecida.analysis.rainregion;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** The words of a table's column of station ids. */
final class StationNames {
  private StationNames() {}

  static Function<String, Text> of(Stream<Station> stations) {
    Map<String, String> names = stations.collect(Collectors.toMap(Station::id, Station::name));
    return id -> Text.literal(names.getOrDefault(id, id));
  }
}
