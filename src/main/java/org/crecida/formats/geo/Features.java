package org.crecida.formats.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.table.FactSheet;
import org.crecida.study.Position;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Gathers the features of a file, whatever its format, as stations and outlines. */
final class Features {
  private static final int MOST_OUTLINES = 500;
  private static final int MOST_CORNERS = 1_000_000;

  private final String stem;
  private final Map<String, StationFacts> stations = new LinkedHashMap<>();
  private final List<BasinOutline> outlines = new ArrayList<>();
  private final Set<Text> notes = new LinkedHashSet<>();
  private CoordinateSystem system = CoordinateSystem.DEGREES;
  private final List<Position> points = new ArrayList<>();
  private final List<List<List<Position>>> polygons = new ArrayList<>();
  private int number = 1;
  private int corners;
  private int leftOut;

  Features(String fileName) {
    stem = fileName.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  /** The system of the coordinates that follow. */
  void use(CoordinateSystem next) {
    system = next;
    if (!next.equals(CoordinateSystem.DEGREES)) {
      note(Text.of("map.note.converted", next.name()));
    }
  }

  void note(Text note) {
    notes.add(note);
  }

  Position position(double x, double y) {
    if (++corners > MOST_CORNERS) {
      throw Refusal.of("map.refusal.corners", Text.exact(MOST_CORNERS));
    }
    return system
        .place(x, y)
        .orElseThrow(
            () ->
                system.equals(CoordinateSystem.DEGREES)
                    ? Refusal.of("map.refusal.not-degrees", number, Text.exact(x), Text.exact(y))
                    : Refusal.of(
                        "map.refusal.outside",
                        number,
                        Text.exact(x),
                        Text.exact(y),
                        system.name()));
  }

  /** A point of the feature being read. */
  void point(Position at) {
    points.add(at);
  }

  /** A polygon of the feature being read: its outer ring, and then its holes. */
  void polygon(List<List<Position>> rings) {
    if (!rings.isEmpty()) {
      polygons.add(rings.stream().map(this::closed).toList());
    }
  }

  /** Ends a feature, with its attributes by their labels. */
  void end(Map<String, String> attributes) {
    if (!polygons.isEmpty()) {
      String name = factsOf(attributes, false).label();
      String unnamed = outlines.isEmpty() ? stem : stem + " " + (outlines.size() + 1);
      outlines.add(new BasinOutline(name.isEmpty() ? unnamed : name, List.copyOf(polygons)));
    } else if (points.size() == 1) {
      station(factsOf(attributes, true), points.get(0));
    } else {
      leftOut++;
    }
    if (stations.size() > Limits.SERIES || outlines.size() > MOST_OUTLINES) {
      throw Refusal.of("map.refusal.many", Text.exact(Limits.SERIES), MOST_OUTLINES);
    }
    points.clear();
    polygons.clear();
    number++;
  }

  List<BasinOutline> outlines() {
    return List.copyOf(outlines);
  }

  MapFile file() {
    if (stations.isEmpty() && outlines.isEmpty()) {
      throw Refusal.of("map.refusal.nothing");
    }
    if (leftOut > 0) {
      note(Text.of("map.note.left-out", leftOut));
    }
    return new MapFile(List.copyOf(stations.values()), outlines(), List.copyOf(notes));
  }

  private void station(StationFacts facts, Position at) {
    if (StationFacts.comparable(facts.key()).isEmpty()) {
      throw Refusal.of("map.refusal.nameless", number);
    }
    StationFacts placed =
        new StationFacts(
            facts.code(),
            facts.name(),
            facts.river(),
            facts.areaKm2(),
            at.latitude(),
            at.longitude(),
            facts.elevationM());
    if (stations.put(StationFacts.comparable(facts.key()), placed) != null) {
      throw Refusal.of("map.refusal.repeated", number, facts.key());
    }
  }

  private StationFacts factsOf(Map<String, String> attributes, boolean ofStation) {
    FactSheet sheet = new FactSheet();
    // A layer's own row number is called "id", and would pass for the code of another station.
    attributes.forEach(
        (label, value) ->
            FactSheet.Fact.labelled(label)
                .filter(fact -> !label.equalsIgnoreCase("id") && !value.isBlank())
                .filter(fact -> fact != FactSheet.Fact.LATITUDE && fact != FactSheet.Fact.LONGITUDE)
                .ifPresent(
                    fact -> {
                      boolean amount =
                          fact == FactSheet.Fact.AREA || fact == FactSheet.Fact.ELEVATION;
                      if (!amount || value.strip().matches("-?\\d+(\\.\\d+)?")) {
                        sheet.put(fact, label, value.strip(), '.');
                      } else if (ofStation) {
                        note(Text.of("map.note.unread", Cells.shown(label)));
                      }
                    }));
    return sheet.facts();
  }

  private List<Position> closed(List<Position> ring) {
    if (ring.stream().distinct().limit(3).count() < 3) {
      throw Refusal.of("map.refusal.ring", number);
    }
    return ring.get(0).equals(ring.get(ring.size() - 1))
        ? ring
        : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
  }
}
