package org.crecida.hydrology.hydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The largest mean flows over 1, 2 … N consecutive days. */
public final class DurationMaxima {
  private DurationMaxima() {}

  /** Some days from an epoch day on, with their mean flow. */
  public record Window(int start, int days, double mean) {}

  /**
   * The highest window of each duration that lies within these days and misses none; the earliest
   * of those that differ by rounding alone. The list ends with the last duration that has a window.
   */
  public static List<Window> of(DailyFlow flow, int from, int to, int longest) {
    double[] flows = IntStream.rangeClosed(from, to).mapToDouble(flow::at).toArray();
    double[] sums = new double[flows.length];
    List<Window> windows = new ArrayList<>();
    for (int days = 1; days <= longest; days++) {
      double greatest = -1;
      for (int start = 0; start + days <= flows.length; start++) {
        sums[start] += flows[start + days - 1];
        greatest = sums[start] > greatest ? sums[start] : greatest;
      }
      if (greatest < 0) {
        break;
      }
      int start = 0;
      while (!(sums[start] >= greatest * (1 - 1e-9))) {
        start++;
      }
      windows.add(new Window(from + start, days, greatest / days));
    }
    return windows;
  }
}
