package org.crecida.analysis.regional;

import static org.crecida.analysis.regional.RegionalSettings.AREA_WEIGHT;
import static org.crecida.analysis.regional.RegionalSettings.NEIGHBOURS;
import static org.crecida.analysis.regional.RegionalSettings.POOLING;
import static org.crecida.analysis.regional.RegionalSettings.POOLS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UnusableStations;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.region.BasinDistances;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Chooses each station's pool. */
final class Pooling {
  private Pooling() {}

  /** The pools, in the region's order. */
  static List<Pool> choose(Members members, List<Season> seasons, Settings settings) {
    return switch (settings.get(POOLING)) {
      case RegionalSettings.SEASONALITY -> nearest(members.used(), seasons, settings);
      case RegionalSettings.GIVEN -> given(members, settings.get(POOLS));
      default ->
          members.used().stream()
              .map(
                  station ->
                      new Pool(
                          station,
                          members.used().stream()
                              .filter(one -> !one.id().equals(station.id()))
                              .toList(),
                          List.of()))
              .toList();
    };
  }

  private static List<Pool> given(Members members, Map<String, List<String>> listed) {
    members.requireKnown(POOLS, listed.keySet());
    listed.values().forEach(ids -> members.requireKnown(POOLS, ids));
    Map<String, Member> used =
        members.used().stream().collect(Collectors.toMap(Member::id, one -> one));
    List<Pool> pools = new ArrayList<>();
    for (Member station : members.used()) {
      List<String> ids = listed.get(station.id());
      if (ids == null) {
        continue;
      }
      if (ids.contains(station.id())) {
        throw POOLS.refuse("regional.refusal.own-pool", station.name(), station.id());
      }
      List<Member> pool =
          ids.stream().distinct().flatMap(id -> Stream.ofNullable(used.get(id))).toList();
      if (pool.isEmpty()) {
        throw POOLS.refuse("regional.refusal.empty-pool", station.name(), station.id());
      }
      pools.add(new Pool(station, pool, List.of()));
    }
    if (pools.isEmpty()) {
      throw POOLS.refuse("regional.refusal.no-pools");
    }
    return pools;
  }

  private static List<Pool> nearest(List<Member> used, List<Season> seasons, Settings settings) {
    int size = settings.get(NEIGHBOURS);
    double weight = settings.get(AREA_WEIGHT);
    requireAttributes(used, seasons, weight);
    if (size >= used.size()) {
      throw NEIGHBOURS.refuse("regional.refusal.neighbours", size, used.size() - 1);
    }
    BasinDistances distances =
        new BasinDistances(
            seasons.stream().map(Season::mean).toList(),
            used.stream().mapToDouble(Member::area).toArray(),
            weight);
    return IntStream.range(0, used.size())
        .mapToObj(
            centre -> {
              List<Integer> ranked = distances.nearest(centre, size);
              return new Pool(
                  used.get(centre),
                  ranked.stream().map(used::get).toList(),
                  ranked.stream().map(i -> distances.between(i, centre)).toList());
            })
        .toList();
  }

  private static void requireAttributes(
      List<Member> used, List<Season> seasons, double areaWeight) {
    if (areaWeight < 1 && seasons.isEmpty()) {
      throw POOLING.refuse("regional.refusal.no-dates");
    }
    Set<String> dated =
        seasons.stream().map(season -> season.station().id()).collect(Collectors.toSet());
    UnusableStations.refuse(
        POOLING,
        used,
        one -> {
          if (areaWeight < 1 && !dated.contains(one.id())) {
            return Optional.of(Text.of("regional.refusal.undated", Members.SHORTEST));
          }
          return areaWeight > 0 && Double.isNaN(one.area())
              ? Optional.of(Text.of("regional.refusal.no-area", Refusal.key("area_km2")))
              : Optional.empty();
        });
  }
}
