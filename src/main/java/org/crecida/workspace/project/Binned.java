package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Ids;
import org.crecida.study.Readers;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A region, station, series or analysis as the bin keeps it.
 *
 * @param series a station's series
 * @param regions a station's place in each region that listed it
 * @param readers the analyses that read a station or an analysis, as they then were
 */
record Binned(
    ItemKey key,
    StoredItem item,
    List<StoredSeries> series,
    Map<String, Integer> regions,
    List<Analysis> readers) {
  Binned {
    readers = readers == null ? List.of() : readers; // release 1.0.0 stored none
  }

  static Binned of(ItemKey key, Study study) {
    StoredItem item = StoredItem.of(Objects.requireNonNull(Items.of(study).get(key)));
    if (key.kind() != ItemKey.Kind.STATION) {
      return new Binned(
          key,
          item,
          List.of(),
          Map.of(),
          key.kind() == ItemKey.Kind.ANALYSIS ? Readers.ofAnalysis(study, key.id()) : List.of());
    }
    return new Binned(
        key,
        item,
        study.station(key.id()).orElseThrow().series().stream().map(StoredSeries::of).toList(),
        study.regions().stream()
            .filter(region -> region.stations().contains(key.id()))
            .collect(Collectors.toMap(Region::id, region -> region.stations().indexOf(key.id()))),
        Readers.of(study, study.station(key.id()).orElseThrow()));
  }

  /** The id that a station or an analysis comes back under. */
  String freeId(Study study) {
    return free(key.id(), id -> study.station(id).isPresent() || study.analysis(id).isPresent());
  }

  /**
   * Puts it back, under a name of its own, with the analyses that read it.
   *
   * @param origin the study from which an analysis was deleted, whose data may since have changed
   */
  Judgements.Followed restoreInto(Study study, Function<Analysis, Optional<Study>> origin) {
    Study restored = withItem(study);
    List<Text> notes = new ArrayList<>();
    if (key.kind() == ItemKey.Kind.STATION || key.kind() == ItemKey.Kind.ANALYSIS) {
      String id = freeId(study);
      String name = freeName(study);
      if (!name.equals(name())) {
        notes.add(Text.of("judgement.restored-as", name(), name));
      }
      if (item.item() instanceof Analysis deleted) {
        Judgements.Carried carried =
            Judgements.carry(
                origin.apply(deleted).orElse(study),
                deleted,
                restored,
                restored.analysis(id).orElseThrow());
        restored = restored.with(carried.analysis());
        carried.words().forEach(line -> notes.add(Text.of("judgement.in", name, line)));
      }
      for (Analysis former : readers) {
        Analysis reader =
            study
                .analysis(former.id())
                .filter(one -> one.type().equals(former.type()))
                .orElse(null);
        if (reader == null) {
          continue;
        }
        Analysis back = Judgements.restore(former, reader, key.id(), id);
        if (!back.equals(reader)) {
          restored = restored.with(back);
          notes.add(Text.of("judgement.returned", reader.label(), name));
        } else if (!id.equals(key.id()) && !reader.settings().equals(former.settings())) {
          notes.add(Text.of("judgement.stayed", reader.label(), name));
        }
      }
    }
    return new Judgements.Followed(restored, notes);
  }

  private String name() {
    return item.item() instanceof Analysis analysis
        ? analysis.label()
        : ((Station) item.item()).name();
  }

  /** The name of a station or an analysis, numbered if another of its kind has that name. */
  private String freeName(Study study) {
    List<String> taken =
        key.kind() == ItemKey.Kind.STATION
            ? study.stations().stream().map(Station::name).toList()
            : study.analyses().stream().map(Analysis::label).toList();
    String name = name();
    for (int copy = 2; taken.contains(name); copy++) {
      name = name() + " (" + copy + ")";
    }
    return name;
  }

  private Study withItem(Study study) {
    Object restored = item.item();
    if (restored instanceof Analysis analysis) {
      return study.with(
          analysis.renamed(freeId(study), analysis.name().isBlank() ? "" : freeName(study)));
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
                freeName(study),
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
