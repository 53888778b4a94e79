package org.crecida.analysis.rainregion;

import java.util.SortedMap;
import org.crecida.stats.Descriptive;

/**
 * The serial correlation of values exactly {@code lag} calendar years apart (Domínguez 2000, eq.
 * 5.9 to 5.11); gaps are not closed up.
 */
record Lag(int lag, int pairs, double r, double unbiased, double pearson) {
  static Lag of(SortedMap<Integer, Double> record, int lag) {
    double[] all = record.values().stream().mapToDouble(value -> value).toArray();
    double mean = Descriptive.mean(all);
    YearPairs pairs = YearPairs.of(record, record, lag);
    double products = 0;
    for (int i = 0; i < pairs.size(); i++) {
      products += (pairs.first(i) - mean) * (pairs.second(i) - mean);
    }
    double r = products / Descriptive.crossProducts(all, all);
    return new Lag(lag, pairs.size(), r, r * all.length / pairs.size(), pairs.correlation());
  }
}
