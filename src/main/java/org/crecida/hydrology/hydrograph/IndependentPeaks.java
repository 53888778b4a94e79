package org.crecida.hydrology.hydrograph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the peaks of a daily record that belong to separate floods, without any threshold. */
public final class IndependentPeaks {
  private static final double ROUNDING = 1e-9;

  private final int length;

  /**
   * A binary tree of least values, whose leaves are the days. A day that ends a gap long enough to
   * part two floods is −∞, and any other missing day +∞.
   */
  private final double[] least;

  private IndependentPeaks(DailyFlow flow, int separation) {
    length = flow.last() - flow.first() + 1;
    least = new double[2 * length];
    int missing = 0;
    for (int i = 0; i < length; i++) {
      missing = flow.has(flow.first() + i) ? 0 : missing + 1;
      double gap = missing >= separation ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      least[length + i] = missing == 0 ? flow.at(flow.first() + i) : gap;
    }
    for (int node = length - 1; node > 0; node--) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]);
    }
  }

  /**
   * The days of the peaks, in order. Summits are taken from the highest down, and one is kept if it
   * stands apart from the nearest kept on each side: by {@code separation} days or more, and by a
   * day below {@code troughRatio} times itself or a gap as long as the separation.
   */
  public static int[] of(DailyFlow flow, int separation, double troughRatio) {
    IndependentPeaks record = new IndependentPeaks(flow, separation);
    List<Integer> summits = summits(flow);
    summits.sort(Comparator.<Integer>comparingDouble(flow::at).reversed());
    NavigableSet<Integer> kept = new TreeSet<>();
    for (int day : summits) {
      double trough = (troughRatio - ROUNDING) * flow.at(day);
      Predicate<@Nullable Integer> apart =
          other ->
              other == null
                  || (Math.abs(day - other) >= separation
                      && record.leastBetween(
                              Math.min(day, other) - flow.first(),
                              Math.max(day, other) - flow.first())
                          < trough);
      if (apart.test(kept.lower(day)) && apart.test(kept.higher(day))) {
        kept.add(day);
      }
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The discharge's usual separation in days, by its basin's area (USWRC 1976, in square miles).
   */
  public static int usualSeparation(double areaKm2) {
    return (int) Math.max(5, Math.ceil(5 + Math.log(areaKm2 / 2.59)));
  }

  /** The first day of each run of one value above 0 that has no higher neighbour. */
  private static List<Integer> summits(DailyFlow flow) {
    List<Integer> summits = new ArrayList<>();
    int start = flow.first();
    for (int day = flow.first(); day <= flow.last(); day++) {
      double value = flow.at(day);
      if (flow.at(day + 1) != value) {
        if (value > 0 && !(flow.at(start - 1) > value) && !(flow.at(day + 1) > value)) {
          summits.add(start);
        }
        start = day + 1;
      }
    }
    return summits;
  }

  /** The least leaf strictly between two others. */
  private double leastBetween(int from, int to) {
    double found = Double.POSITIVE_INFINITY;
    for (int low = length + from + 1, high = length + to;
        low < high;
        low = (low + 1) / 2, high /= 2) {
      if (low % 2 == 1) {
        found = Math.min(found, least[low]);
      }
      if (high % 2 == 1) {
        found = Math.min(found, least[high - 1]);
      }
    }
    return found;
  }
}
