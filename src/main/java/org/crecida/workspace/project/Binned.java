package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crecida.study.Analysis;
import org.crecida.study.Ids;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;

/**
 * A region, station, series or analysis as the bin keeps it.
 *
 * @param series a station's series
 * @param regions a station's place in each region that listed it
 */
record Binned(
    ItemKey key, StoredItem item, List<StoredSeries> series, Map<String, Integer> regions) {

  static Binned of(ItemKey key, Study study) {
    StoredItem item = StoredItem.of(Objects.requireNonNull(Items.of(study).get(key)));
    if (key.kind() != ItemKey.Kind.STATION) {
      return new Binned(key, item, List.of(), Map.of());
    }
    return new Binned(
        key,
        item,
        study.station(key.id()).orElseThrow().series().stream().map(StoredSeries::of).toList(),
        study.regions().stream()
            .filter(region -> region.stations().contains(key.id()))
            .collect(Collectors.toMap(Region::id, region -> region.stations().indexOf(key.id()))));
  }

  /** The id that a station or an analysis comes back under. */
  String freeId(Study study) {
    return free(key.id(), id -> study.station(id).isPresent() || study.analysis(id).isPresent());
  }

  Study restoreInto(Study study) {
    Object restored = item.item();
    if (restored instanceof Analysis analysis) {
      return study.with(analysis.renamed(freeId(study), analysis.name()));
    }
    if (restored instanceof Region region) {
      return study.with(
          new Region(
              free(region.id(), id -> study.region(id).isPresent()),
              region.name(),
              region.stations().stream().filter(id -> study.station(id).isPresent()).toList()));
    }
    return restored instanceof Series one
        ? withSeries(study, one)
        : withStation(study, (Station) restored);
  }

  private Study withSeries(Study study, Series old) {
    Station station =
        study
            .station(key.holder().id())
            .orElseThrow(() -> Refusal.of("workspace.refusal.station-first", key.holder().id()));
    return study.with(
        station.with(old.withId(free(old.id(), id -> station.series(id).isPresent()))));
  }

  private Study withStation(Study study, Station old) {
    String id = freeId(study);
    Study restored =
        study.with(
            new Station(
                id,
                old.name(),
                old.code(),
                old.river(),
                old.areaKm2(),
                old.latitude(),
                old.longitude(),
                old.elevationM(),
                series.stream().map(StoredSeries::series).toList()));
    for (Region region : study.regions()) {
      Integer place = regions.get(region.id());
      if (place != null) {
        List<String> stations = new ArrayList<>(region.stations());
        stations.add(Math.min(place, stations.size()), id);
        restored = restored.with(new Region(region.id(), region.name(), stations));
      }
    }
    return restored;
  }

  private static String free(String id, Predicate<String> taken) {
    return taken.test(id) ? Ids.from(id, taken) : id;
  }
}
