package org.crecida.web.map;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crecida.analysis.StationMap;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.formats.geo.BasinOutline;
import org.crecida.formats.geo.MapFile;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Analysis;
import org.crecida.study.Position;
import org.crecida.study.Readers;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.run.Run;

/** The maps of a study's own stations and outlines. */
public final class StudyMap {
  private StudyMap() {}

  /** How a station stands with the analyses that read it, in the order of drawing. */
  private enum State {
    UNUSED,
    CURRENT,
    DUE;

    State and(State other) {
      return this == other ? this : DUE;
    }
  }

  /**
   * These stations and their analyses' ungauged sites by kind and state, among the study's others.
   *
   * @param latest each analysis's latest result, by its id
   */
  public static Optional<Chart> of(Study study, List<Station> stations, Map<String, Run> latest) {
    Map<String, State> states = new HashMap<>();
    Map<Point, State> sites = new LinkedHashMap<>();
    for (Analysis analysis : study.analyses()) {
      Run run = latest.get(analysis.id());
      State state = run == null || run.outOfDate() ? State.DUE : State.CURRENT;
      Set<String> read = Readers.sourcesOf(study, analysis).stations();
      read.forEach(id -> states.merge(id, state, State::and));
      if (stations.stream().anyMatch(one -> read.contains(one.id()))) {
        UngaugedSite.pointsOf(analysis).forEach(site -> sites.merge(site, state, State::and));
      }
    }
    StationMap map = around(study, stations, stations.size() == study.stations().size());
    for (State state : State.values()) {
      byKind(
              stations.stream()
                  .filter(one -> states.getOrDefault(one.id(), State.UNUSED) == state)
                  .toList())
          .forEach(
              (symbol, group) -> {
                Text kind = Text.of("map.kind." + Text.keyOf(symbol));
                Text label =
                    Text.join(" · ", List.of(kind, Text.of("map.state." + Text.keyOf(state))));
                switch (state) {
                  case UNUSED ->
                      map.hollow(
                          states.isEmpty() || symbol == MapSymbol.SITE ? kind : label,
                          symbol,
                          Trace.ACCENT,
                          group);
                  case CURRENT -> map.stations(label, symbol, Trace.ACCENT, group);
                  case DUE -> map.stations(label, symbol, 0, group);
                }
              });
      map.sites(
          Text.of(state == State.DUE ? "map.site.due" : "map.site.current"),
          state == State.DUE ? 0 : Trace.ACCENT,
          sites.keySet().stream().filter(site -> sites.get(site) == state).toList());
    }
    return map.chart("stations.positions");
  }

  /** The chosen stations among the others; empty if the study has none with coordinates. */
  public static Optional<Chart> choice(Study study, Set<String> chosen) {
    StationMap map =
        new StationMap()
            .rings(Text.of("map.outline"), Trace.MUTED, rings(MapFile.of(study).outlines()));
    Map<Boolean, List<Station>> split =
        study.stations().stream()
            .collect(Collectors.partitioningBy(one -> chosen.contains(one.id())));
    byKind(split.getOrDefault(false, List.of()))
        .forEach(
            (symbol, group) ->
                map.hollow(Text.of("map.kind." + Text.keyOf(symbol)), symbol, Trace.ACCENT, group));
    byKind(split.getOrDefault(true, List.of()))
        .forEach((symbol, group) -> map.stations(Text.of("map.chosen"), symbol, 0, group));
    return map.chart("stations.positions");
  }

  /** What a file holds, with the study's own stations as context. */
  static Optional<Chart> of(MapFile file, Study study) {
    List<Station> stations =
        file.stations().stream()
            .map(one -> one.completing(Station.of("new", one.label(), List.of())))
            .toList();
    return around(study, List.of(), false)
        .rings(Text.of("map.file.outlines"), Trace.ACCENT, rings(file.outlines()))
        .stations(Text.of("map.file.points"), MapSymbol.SITE, Trace.ACCENT, stations)
        .chart("stations.positions");
  }

  /** The outlines, and the stations that are not among these. */
  private static StationMap around(Study study, List<Station> stations, boolean wholeStudy) {
    Set<String> own = stations.stream().map(Station::id).collect(Collectors.toSet());
    StationMap map =
        new StationMap()
            .rings(
                Text.of("map.outline"),
                wholeStudy ? Trace.ACCENT : Trace.MUTED,
                rings(MapFile.of(study).outlines()));
    byKind(study.stations().stream().filter(one -> !own.contains(one.id())).toList())
        .forEach((symbol, group) -> map.hollow(Text.of("map.others"), symbol, Trace.MUTED, group));
    return map;
  }

  private static Map<MapSymbol, List<Station>> byKind(List<Station> stations) {
    return new TreeMap<>(stations.stream().collect(Collectors.groupingBy(StationMap::symbolOf)));
  }

  private static List<List<Position>> rings(List<BasinOutline> outlines) {
    return outlines.stream().flatMap(one -> one.rings().stream()).toList();
  }
}
