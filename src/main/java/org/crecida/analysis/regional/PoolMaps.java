package org.crecida.analysis.regional;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.StationMap;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.result.Chart;
import org.crecida.result.MapSymbol;
import org.crecida.result.Trace;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.text.Text;

/** Each station's pool on the map. */
final class PoolMaps {
  /** Each map repeats the region's stations, so a large region's show their pool alone. */
  private static final int MOST_AS_CONTEXT = 60;

  private PoolMaps() {}

  /** A variant for each station that has coordinates; the report prints the first. */
  static List<Chart> of(Members members, List<Pool> pools) {
    MapSymbol symbol = StationMap.symbolOf(members.unit().variable());
    List<Chart> maps = new ArrayList<>();
    for (Pool pool : pools) {
      Station own = pool.station().gauge().station();
      Position centre = Position.of(own).orElse(null);
      if (centre == null) {
        continue;
      }
      List<Station> pooled = stations(pool.members());
      List<Station> others = new ArrayList<>();
      if (members.used().size() <= MOST_AS_CONTEXT) {
        others.addAll(stations(members.used()));
        others.removeAll(pooled);
        others.remove(own);
      }
      List<List<Position>> spokes =
          pooled.stream()
              .flatMap(one -> Position.of(one).stream())
              .map(end -> List.of(centre, end))
              .toList();
      new StationMap()
          .lines(Text.literal(""), Trace.MUTED, spokes)
          .hollow(Text.of("map.others"), symbol, Trace.MUTED, others)
          .stations(Text.of("regional.column.members"), symbol, 0, pooled)
          .stations(Text.of("column.station"), symbol, Trace.ACCENT, List.of(own))
          .chart("map.pool_map")
          .ifPresent(map -> maps.add(map.variant(pool.station().name(), maps.isEmpty())));
    }
    return maps;
  }

  private static List<Station> stations(List<Member> members) {
    return members.stream().map(one -> one.gauge().station()).toList();
  }
}
