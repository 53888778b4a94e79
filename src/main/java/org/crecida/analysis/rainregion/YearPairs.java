package org.crecida.analysis.rainregion;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.crecida.stats.Descriptive;

/** The values of one record, each with another's of {@code lag} years later. */
final class YearPairs {
  private final double[] first;
  private final double[] second;

  private YearPairs(double[] first, double[] second) {
    this.first = first;
    this.second = second;
  }

  static YearPairs of(SortedMap<Integer, Double> one, Map<Integer, Double> other, int lag) {
    List<Map.Entry<Integer, Double>> paired =
        one.entrySet().stream().filter(entry -> other.containsKey(entry.getKey() + lag)).toList();
    return new YearPairs(
        paired.stream().mapToDouble(Map.Entry::getValue).toArray(),
        paired.stream()
            .mapToDouble(entry -> other.getOrDefault(entry.getKey() + lag, Double.NaN))
            .toArray());
  }

  int size() {
    return first.length;
  }

  double first(int index) {
    return first[index];
  }

  double second(int index) {
    return second[index];
  }

  double correlation() {
    return Descriptive.correlation(first, second);
  }
}
