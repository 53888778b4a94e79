package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crecida.analysis.Gauge;
import org.crecida.result.Calculation;
import org.crecida.stats.StandardNormal;
import org.crecida.study.Station;
import org.crecida.text.Text;

/**
 * Gauges in classes of mean annual rain.
 *
 * @param members in the order given
 * @param critical the discordancy above which a gauge is discordant
 */
record Grouping(
    List<Member> members,
    List<RainGroup> groups,
    List<Double> limits,
    double significance,
    double critical,
    List<Calculation.Exclusion> dropped) {

  /** A gauge in its group. */
  record Member(AnnualRain rain, RainGroup group, double discordancy, boolean discordant) {
    Station station() {
      return rain.station();
    }
  }

  static Grouping of(List<Gauge> gauges, List<Double> limits, double significance) {
    List<AnnualRain> kept = new ArrayList<>();
    List<Calculation.Exclusion> dropped = new ArrayList<>();
    for (Gauge gauge : gauges) {
      AnnualRain rain = AnnualRain.of(gauge);
      if (rain.n() < AnnualRain.LEAST_YEARS) {
        dropped.add(
            new Calculation.Exclusion(
                gauge.name(), Text.of("rain-region.dropped.totals", rain.n())));
      } else {
        kept.add(rain);
      }
    }
    Map<Integer, RainGroup> groups = new TreeMap<>();
    kept.stream()
        .collect(Collectors.groupingBy(rain -> classOf(rain, limits)))
        .forEach((number, rains) -> groups.put(number, RainGroup.of(number, rains)));
    // χ² with one degree of freedom is the square of a standard normal variable.
    double critical = Math.pow(StandardNormal.quantile(significance / 2), 2);
    List<Member> members = new ArrayList<>();
    for (AnnualRain rain : kept) {
      RainGroup group = Objects.requireNonNull(groups.get(classOf(rain, limits)));
      double d = group.discordancy(rain);
      members.add(new Member(rain, group, d, d > critical));
    }
    return new Grouping(
        members, List.copyOf(groups.values()), limits, significance, critical, dropped);
  }

  /** Empty for a group of one, which has no test. */
  Optional<Boolean> homogeneous(RainGroup group) {
    return group.gauges().size() > 1
        ? Optional.of(group.pValue() >= significance)
        : Optional.empty();
  }

  private static int classOf(AnnualRain rain, List<Double> limits) {
    return 1 + (int) limits.stream().filter(limit -> limit <= rain.mean()).count();
  }
}
