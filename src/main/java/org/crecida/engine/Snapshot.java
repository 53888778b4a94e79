package org.crecida.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Sources;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** Collects the part of a study that one analysis reads. */
final class Snapshot {
  private final Study whole;
  private final Map<String, Set<String>> seriesByStation = new HashMap<>();
  private final Set<String> regions = new HashSet<>();
  private final Set<String> analyses = new HashSet<>();
  private final Set<String> files = new HashSet<>();
  private final Map<String, Integer> revisions = new HashMap<>();

  Snapshot(Study whole, Analysis analysis) {
    this.whole = whole;
    analyses.add(analysis.id());
  }

  void station(Station station) {
    seriesByStation.putIfAbsent(station.id(), new HashSet<>());
  }

  void series(Station station, Series series) {
    Set<String> ids = seriesByStation.computeIfAbsent(station.id(), id -> new HashSet<>());
    ids.add(series.id());
    if (series.content() instanceof MaximaOf maxima) {
      ids.add(maxima.series());
    }
  }

  void region(Region region) {
    regions.add(region.id());
    whole.stationsOf(region).forEach(this::station);
  }

  void analysis(Analysis analysis) {
    analyses.add(analysis.id());
  }

  void file(Attachment file) {
    files.add(file.path());
  }

  void revisions(Map<String, Integer> used) {
    revisions.putAll(used);
  }

  /** Adds an analysis that is not run, with the data that its settings name. */
  void declared(Analysis other) {
    analyses.add(other.id());
    Sources sources = new DeclaredReferences().sources(whole, other);
    regions.addAll(sources.regions());
    files.addAll(sources.files());
    for (Station station : whole.stations()) {
      if (sources.stations().contains(station.id())) {
        station(station);
        station.series().stream()
            .filter(one -> sources.series().contains(station.id() + "/" + one.id()))
            .forEach(one -> series(station, one));
      }
    }
    whole.regions().stream().filter(one -> regions.contains(one.id())).forEach(this::region);
  }

  /** Adds another analysis's snapshot. */
  void all(Study other) {
    for (Station station : other.stations()) {
      station(station);
      station.series().forEach(series -> series(station, series));
    }
    other.regions().forEach(this::region);
    other.files().forEach(this::file);
    revisions(other.revisions());
    other.analyses().forEach(analysis -> analyses.add(analysis.id()));
  }

  Study study() {
    List<Station> stations = new ArrayList<>();
    for (Station station : whole.stations()) {
      Set<String> ids = seriesByStation.get(station.id());
      if (ids != null) {
        stations.add(
            station.withSeries(
                station.series().stream().filter(one -> ids.contains(one.id())).toList()));
      }
    }
    return new Study(
        whole.name(),
        whole.description(),
        stations,
        whole.regions().stream().filter(region -> regions.contains(region.id())).toList(),
        whole.analyses().stream().filter(analysis -> analyses.contains(analysis.id())).toList(),
        whole.files().stream().filter(file -> files.contains(file.path())).toList(),
        revisions);
  }
}
