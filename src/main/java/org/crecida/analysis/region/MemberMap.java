package org.crecida.analysis.region;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.StationMap;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Trace;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** A region's stations on the map. */
public final class MemberMap {
  private MemberMap() {}

  /** The map {@code positions} of those used and those left out, if any has coordinates. */
  public static Optional<Chart> of(Members members) {
    MapSymbol symbol = StationMap.symbolOf(members.unit().variable());
    List<Station> used = members.used().stream().map(one -> one.gauge().station()).toList();
    return new StationMap()
        .hollow(Members.EXCLUDE.label(), symbol, Trace.ALERT, members.excluded())
        .stations(Text.of("map.used"), symbol, Trace.ACCENT, used)
        .chart("stations.positions");
  }
}
