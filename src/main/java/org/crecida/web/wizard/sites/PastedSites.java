package org.crecida.web.wizard.sites;

import static org.crecida.analysis.region.UngaugedSite.AREA;
import static org.crecida.analysis.region.UngaugedSite.LATITUDE;
import static org.crecida.analysis.region.UngaugedSite.LONGITUDE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Words;
import org.crecida.study.Ids;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.PastedRows;

/**
 * Sites copied out of a spreadsheet.
 *
 * @param study with a station for each of them. One that has a site's name already is that site
 * @param ids of those stations, in the order pasted
 * @param gauges the analysis that was named for a site, by the site's id
 */
record PastedSites(Study study, List<String> ids, Map<String, String> gauges) {

  private static final Setting<String> NAME = Setting.required("region.site.name", new Words());
  private static final Setting<String> GAUGE = Setting.optional("sites.row.gauge", new Words());
  private static final Setting<String> RIVER = Setting.optional("station.river", new Words());

  static final List<Setting<?>> COLUMNS = List.of(NAME, AREA, LATITUDE, LONGITUDE, GAUGE, RIVER);

  static PastedSites read(String text, Study before, Draft draft) {
    List<GaugeOffer> offers = GaugeOffer.all(draft);
    Map<String, Station> known = new HashMap<>();
    before.stations().forEach(one -> known.putIfAbsent(Ids.comparable(one.name()), one));
    Study study = before;
    Set<String> names = new HashSet<>();
    List<String> ids = new ArrayList<>();
    Map<String, String> gauges = new HashMap<>();
    for (Map<String, Object> cells : new PastedRows(COLUMNS, Setting::label, draft).read(text)) {
      Settings row = Settings.bind(COLUMNS, cells);
      String name = row.get(NAME);
      if (!names.add(Ids.comparable(name))) {
        throw Refusal.of("wizard.rows.repeated", name);
      }
      Station former = known.get(Ids.comparable(name));
      Station site =
          described(former == null ? Station.of(study.freeId(name), name, List.of()) : former, row);
      study = study.with(site);
      ids.add(site.id());
      row.find(GAUGE).ifPresent(cell -> gauges.put(site.id(), gauge(cell, name, offers)));
    }
    if (ids.isEmpty()) {
      throw Refusal.of("sites.paste.empty");
    }
    return new PastedSites(study, ids, gauges);
  }

  /** The facts of a station with records are left alone, since other analyses rest on them. */
  private static Station described(Station station, Settings row) {
    if (row.find(LATITUDE).isPresent() != row.find(LONGITUDE).isPresent()) {
      throw Refusal.of("map.refusal.half-placed", station.name());
    }
    Double area = station.areaKm2();
    if (!station.series().isEmpty() && area != null) {
      if (!area.equals(row.get(AREA))) {
        throw Refusal.of(
            "sites.paste.other-area", station.name(), Text.exact(area), Text.exact(row.get(AREA)));
      }
      return station;
    }
    return new Station(
        station.id(),
        station.name(),
        station.code(),
        row.find(RIVER).orElse(station.river()),
        row.get(AREA),
        row.find(LATITUDE).orElse(station.latitude()),
        row.find(LONGITUDE).orElse(station.longitude()),
        station.elevationM(),
        station.series());
  }

  private static String gauge(String cell, String site, List<GaugeOffer> offers) {
    List<GaugeOffer> named = GaugeOffer.called(cell, offers);
    if (named.isEmpty()) {
      throw Refusal.of("sites.paste.no-analysis", site, cell);
    }
    if (named.size() > 1) {
      throw Refusal.of(
          "sites.paste.several",
          site,
          cell,
          Text.some(named.stream().map(one -> one.analysis().label()).toList()));
    }
    return named.get(0).id();
  }
}
