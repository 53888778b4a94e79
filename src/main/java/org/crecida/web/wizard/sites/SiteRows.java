package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.EXCEPTION;
import static org.crecida.analysis.sites.SitesSettings.SITES;
import static org.crecida.analysis.sites.SitesSettings.STATION;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.study.Station;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** A draft's rows of sites, of which each step edits another field. */
record SiteRows(Draft draft) {

  List<Settings> all() {
    return draft.value(SITES).orElse(List.of());
  }

  List<String> ids() {
    return all().stream().map(row -> row.get(STATION)).toList();
  }

  Optional<Station> stationOf(Settings row) {
    return draft.study().station(row.get(STATION));
  }

  String nameOf(Settings row) {
    return stationOf(row).map(Station::name).orElse(row.get(STATION));
  }

  /** Adds those that are not sites yet, and gives these gauges to theirs. */
  void add(Collection<String> stations, Map<String, String> gauges) {
    Map<String, Map<String, Object>> rows = plain();
    stations.forEach(
        id -> rows.computeIfAbsent(id, key -> new LinkedHashMap<>(Map.of(STATION.key(), id))));
    rows.forEach(
        (id, row) ->
            Optional.ofNullable(gauges.get(id))
                .ifPresent(gauge -> row.put(SitesSettings.GAUGE.key(), gauge)));
    write(rows);
  }

  void remove(String station) {
    Map<String, Map<String, Object>> rows = plain();
    rows.remove(station);
    draft.setReason(station, "");
    write(rows);
  }

  /** Gives a site's field plain data, or with null none. A reason goes with its exception. */
  void set(String station, Setting<?> field, @Nullable Object value) {
    Map<String, Map<String, Object>> rows = plain();
    Optional.ofNullable(rows.get(station))
        .ifPresent(row -> row.compute(field.key(), (key, former) -> value));
    if (field.equals(EXCEPTION) && value == null) {
      draft.setReason(station, "");
    }
    write(rows);
  }

  private Map<String, Map<String, Object>> plain() {
    Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
    for (Settings row : all()) {
      rows.put(
          row.get(STATION),
          row.plain(List.of(STATION, SitesSettings.GAUGE, SitesSettings.OTHERS, EXCEPTION)));
    }
    return rows;
  }

  private void write(Map<String, Map<String, Object>> rows) {
    draft.set(SITES, rows.isEmpty() ? null : new ArrayList<>(rows.values()));
  }
}
