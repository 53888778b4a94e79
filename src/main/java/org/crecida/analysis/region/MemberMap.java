package org.crecida.analysis.region;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.StationMap;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Trace;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** A region's stations on the map. */
public final class MemberMap {
  private MemberMap() {}

  /** The map {@code positions} of those used and those left out, if any has coordinates. */
  public static Optional<Chart> of(Members members) {
    return stations(members).chart("stations.positions");
  }

  /** Adds the map {@code site_map} of the ungauged sites among the stations, if any is placed. */
  public static void describeSites(Members members, Settings settings, Result.Builder result) {
    List<Point> sites = UngaugedSite.pointsOf(settings.get(UngaugedSite.SITES));
    if (!sites.isEmpty()) {
      stations(members)
          .sites(UngaugedSite.SITES.label(), 0, sites)
          .chart("map.site_map")
          .ifPresent(map -> result.section(Section.Part.RESULTS, "map.section", map));
    }
  }

  private static StationMap stations(Members members) {
    MapSymbol symbol = StationMap.symbolOf(members.unit().variable());
    List<Station> used = members.used().stream().map(one -> one.gauge().station()).toList();
    return new StationMap()
        .hollow(Members.EXCLUDE.label(), symbol, Trace.ALERT, members.excluded())
        .stations(Text.of("map.used"), symbol, Trace.ACCENT, used);
  }
}
