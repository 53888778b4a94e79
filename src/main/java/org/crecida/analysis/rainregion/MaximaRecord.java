package org.crecida.analysis.rainregion;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.study.Station;

/**
 * One gauge's annual maxima, with their correlogram and trend.
 *
 * @param lags from lag 1, which every kept record has
 * @param trend of each value over the mean, against the year
 */
record MaximaRecord(
    Station station,
    SortedMap<Integer, Double> values,
    double mean,
    List<Lag> lags,
    LeastSquaresLine trend,
    double significance) {
  static final int LEAST_PAIRS = 3;

  static MaximaRecord of(Gauge gauge, double significance) {
    SortedMap<Integer, Double> values = gauge.byYear();
    double[] depths = gauge.values().values();
    double mean = Descriptive.mean(depths);
    List<Lag> lags =
        IntStream.rangeClosed(1, values.size() / 4)
            .mapToObj(lag -> Lag.of(values, lag))
            .filter(lag -> lag.pairs() >= LEAST_PAIRS)
            .toList();
    LeastSquaresLine trend =
        LeastSquaresLine.fit(
            Arrays.stream(gauge.values().years()).asDoubleStream().toArray(),
            Arrays.stream(depths).map(depth -> depth / mean).toArray());
    return new MaximaRecord(gauge.station(), values, mean, lags, trend, significance);
  }

  double r1() {
    return lags.get(0).r();
  }

  AndersonLimits limits(Lag lag) {
    return AndersonLimits.of(lag.pairs(), significance);
  }

  boolean outside(Lag lag) {
    return !limits(lag).hold(lag.r());
  }

  boolean independent() {
    return !outside(lags.get(0));
  }

  /** How far r1 lies within its limits. */
  double margin() {
    AndersonLimits limits = limits(lags.get(0));
    return Math.min(r1() - limits.lower(), limits.upper() - r1());
  }

  double outsidePercent() {
    return 100.0 * lags.stream().filter(this::outside).count() / lags.size();
  }

  /** Quenouille's correction of the bias of r1 (Domínguez 2000, eq. 5.12). */
  double quenouille() {
    int middle = List.copyOf(values.keySet()).get(values.size() / 2);
    return 2 * r1()
        - (Lag.of(values.headMap(middle), 1).r() + Lag.of(values.tailMap(middle), 1).r()) / 2;
  }
}
