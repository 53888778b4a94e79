package org.crecida.stats.censored;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Plotting positions of values that are seen only above their thresholds (Hirsch and Stedinger
 * 1987). With one threshold below them all, they are Weibull's.
 */
public final class HirschStedinger {
  private final double[] exceedances;
  private final Map<Double, Double> ofThresholds = new HashMap<>();

  /** So many values that stand at one level, and are seen if that is at least their threshold. */
  public record Entry(double level, double threshold, int count) {
    boolean seen() {
      return level >= threshold;
    }
  }

  /** Of entries at one level, the earlier counts as the smaller. */
  public HirschStedinger(List<Entry> entries) {
    exceedances = new double[entries.size()];
    Arrays.fill(exceedances, Double.NaN);
    List<Integer> rising =
        IntStream.range(0, entries.size())
            .filter(i -> entries.get(i).seen())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> entries.get(i).level()))
            .toList();
    int end = rising.size();
    double above = 0;
    for (double threshold :
        entries.stream()
            .map(Entry::threshold)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList()) {
      int start = end;
      int between = 0;
      while (start > 0 && entries.get(rising.get(start - 1)).level() >= threshold) {
        between += entries.get(rising.get(--start)).count();
      }
      int below =
          entries.stream()
              .filter(one -> one.seen() ? one.level() < threshold : one.threshold() <= threshold)
              .mapToInt(Entry::count)
              .sum();
      double reached = above + (1 - above) * between / (Math.max(1, between) + below);
      int rank = 0;
      for (int at : rising.subList(start, end)) {
        rank += entries.get(at).count();
        exceedances[at] = reached - (reached - above) * rank / (between + 1);
      }
      ofThresholds.put(threshold, reached);
      above = reached;
      end = start;
    }
  }

  /** The probability that the entry at this index is exceeded; NaN if it is not seen. */
  public double exceedance(int entry) {
    return exceedances[entry];
  }

  /** The probability that a threshold is exceeded; NaN if no entry has it. */
  public double exceedanceOfThreshold(double threshold) {
    return ofThresholds.getOrDefault(threshold, Double.NaN);
  }
}
