package org.crecida.formats.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.formats.StationFacts;
import org.crecida.formats.StationMatches;
import org.crecida.study.Attachment;
import org.crecida.study.Ids;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;

/**
 * A study with a map file's stations and outlines. A station that it has already keeps all that is
 * known of it, and gains what it lacked.
 *
 * @param added how many stations are new
 * @param elsewhere the study's stations that the file puts in another place
 */
public record MapImport(Study study, int added, List<String> elsewhere) {
  private static final double SAME_PLACE_KM = 0.1;

  public static MapImport of(MapFile file, Study before) {
    StationMatches matches = new StationMatches(before, List.of());
    Map<String, Station> stations = new LinkedHashMap<>();
    before.stations().forEach(one -> stations.put(one.id(), one));
    Map<String, StationFacts> matched = new HashMap<>();
    List<String> elsewhere = new ArrayList<>();
    for (StationFacts facts : file.stations()) {
      Station station = matches.stationFor(facts);
      StationFacts other = matched.put(station.id(), facts);
      if (other != null) {
        throw Refusal.of("map.refusal.same-station", other.key(), facts.key(), station.name());
      }
      stations.put(station.id(), station);
      Station filed = facts.completing(Station.of(station.id(), station.name(), List.of()));
      if (Position.distanceKm(station, filed).orElse(0.0) > SAME_PLACE_KM) {
        elsewhere.add(station.name());
      }
    }
    List<Attachment> files = new ArrayList<>(before.files());
    Set<List<List<Position>>> known = new HashSet<>();
    MapFile.of(before).outlines().forEach(one -> known.add(cornersOf(one)));
    for (BasinOutline outline : file.outlines()) {
      if (known.add(cornersOf(outline))) {
        String id =
            Ids.from(
                outline.name(),
                taken ->
                    files.stream().anyMatch(one -> one.path().equalsIgnoreCase(pathOf(taken))));
        files.add(
            new Attachment(
                pathOf(id), new MapFile(List.of(), List.of(outline), List.of()).geoJson()));
      }
    }
    return new MapImport(
        new Study(
            before.name(),
            before.description(),
            List.copyOf(stations.values()),
            before.regions(),
            before.analyses(),
            files,
            before.revisions()),
        stations.size() - before.stations().size(),
        List.copyOf(elsewhere));
  }

  /** The same for an outline whichever way its rings run. */
  private static List<List<Position>> cornersOf(BasinOutline outline) {
    Comparator<Position> order =
        Comparator.comparingDouble(Position::latitude).thenComparingDouble(Position::longitude);
    return outline.rings().stream()
        .map(ring -> ring.stream().distinct().sorted(order).toList())
        .toList();
  }

  private static String pathOf(String id) {
    return "data/" + id + ".geojson";
  }
}
