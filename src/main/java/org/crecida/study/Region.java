package org.crecida.study;

import java.util.List;

/** A named group of stations, by id, in the order that results keep. */
public record Region(String id, String name, List<String> stations) {
  public Region {
    Ids.require(id);
    name = name.isBlank() ? id : name;
    stations = List.copyOf(stations);
    Ids.requireDistinct(stations.stream());
  }
}
