package org.crecida.analysis.rainrecords;

import static org.crecida.analysis.rainrecords.RainRecords.NEIGHBOURS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Step;
import org.crecida.text.Text;

/**
 * The neighbours that are near enough and share enough values, nearest first.
 *
 * @param dropped each of the others, with why
 */
record Neighbourhood(List<Neighbour> kept, List<Text> dropped) {
  static Neighbourhood of(
      Inputs inputs, Settings settings, Gauge gauge, double[] record, Progress progress) {
    double farthest = settings.get(RainRecords.MAX_DISTANCE);
    int least = leastInCommon(gauge.step());
    List<String> references = settings.get(NEIGHBOURS);
    Set<String> stations = new HashSet<>();
    List<Neighbour> kept = new ArrayList<>();
    List<Text> dropped = new ArrayList<>();
    for (String reference : references) {
      Gauge other = inputs.series(NEIGHBOURS, reference);
      requireComparable(other, gauge);
      if (!stations.add(other.station().id())) {
        throw NEIGHBOURS.refuse("analysis.refusal.twice", other.station().name());
      }
      Neighbour neighbour = new Neighbour(other, gauge);
      Text name = Text.literal(neighbour.name());
      int common = neighbour.common(record).length;
      if (neighbour.distanceKm() > farthest) {
        dropped.add(
            inputs.drop(
                name,
                Text.of("rain-records.dropped.far", neighbour.distanceKm(), Text.exact(farthest))));
      } else if (common < least) {
        dropped.add(
            inputs.drop(
                name,
                Text.of("rain-records.dropped.short", Text.exact(common), Text.exact(least))));
      } else {
        inputs.paired(gauge, other);
        kept.add(neighbour);
      }
      progress.accept(stations.size() / (double) references.size());
    }
    kept.sort(Comparator.comparingDouble(Neighbour::distanceKm));
    return new Neighbourhood(List.copyOf(kept), List.copyOf(dropped));
  }

  /** Five years' worth of values. */
  private static int leastInCommon(Step step) {
    return switch (step) {
      case ANNUAL -> 5;
      case MONTHLY -> 60;
      case DAILY -> 1825;
    };
  }

  private static void requireComparable(Gauge other, Gauge gauge) {
    if (other.station().id().equals(gauge.station().id())) {
      throw NEIGHBOURS.refuse("rain-records.refusal.itself", other.cited());
    }
    other.requireRecord(NEIGHBOURS);
    if (other.step() != gauge.step()) {
      throw NEIGHBOURS.refuse(
          "rain-records.refusal.step",
          other.cited(),
          other.step().label(),
          gauge.cited(),
          gauge.step().label());
    }
    other.requireUnitOf(NEIGHBOURS, gauge);
    other.requireNotNegative(NEIGHBOURS);
  }
}
