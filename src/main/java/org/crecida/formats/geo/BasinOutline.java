package org.crecida.formats.geo;

import java.util.List;
import org.crecida.study.Position;

/**
 * A named piece of land.
 *
 * @param polygons each is its outer ring and then its holes; a ring ends where it starts
 */
public record BasinOutline(String name, List<List<List<Position>>> polygons) {
  public List<List<Position>> rings() {
    return polygons.stream().flatMap(List::stream).toList();
  }

  /** Twice the area of a ring in square degrees; positive if it runs anticlockwise. */
  static double turning(List<Position> ring) {
    Position first = ring.get(0);
    double sum = 0;
    for (int i = 1; i < ring.size(); i++) {
      Position from = ring.get(i - 1);
      Position to = ring.get(i);
      sum +=
          (from.longitude() - first.longitude()) * (to.latitude() - first.latitude())
              - (to.longitude() - first.longitude()) * (from.latitude() - first.latitude());
    }
    return sum;
  }
}
