package org.crecida.analysis.thresholdpeaks;

import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Descriptive;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.inference.TestOutcome;

/** The independent peaks strictly above a threshold, by their days in order. */
record Peaks(DailyRecord record, double threshold, List<Integer> days) {
  private static final int FEWEST_COUNTED = 5;

  int count() {
    return days.size();
  }

  double at(int day) {
    return record.daily().at(day);
  }

  double[] values() {
    return days.stream().mapToDouble(this::at).toArray();
  }

  /** λ, the mean number a year. */
  double rate() {
    return count() / record.years();
  }

  /** λ again, as if each calendar month had been observed alike. */
  double seasonalRate() {
    int[] observed = new int[12];
    record.gauge().values().forEach(one -> observed[one.day().getMonthValue() - 1]++);
    return days.stream()
        .map(day -> DailyRecord.date(day).getMonth())
        .mapToDouble(
            month ->
                (month == Month.FEBRUARY ? 28.25 : month.maxLength())
                    / observed[month.getValue() - 1])
        .sum();
  }

  boolean isBesideGap(int day) {
    return !record.daily().has(day - 1) || !record.daily().has(day + 1);
  }

  /** How many fall in each water year that has any. */
  Map<Integer, Long> byYear() {
    return days.stream().collect(Collectors.groupingBy(record::yearOf, Collectors.counting()));
  }

  /**
   * The probability that a peak exceeds the T-year value, by Langbein's relation; 1 or more if that
   * lies below the threshold.
   */
  double exceedance(double returnPeriod) {
    return 1 / (meanInterval(returnPeriod) * rate());
  }

  /** The mean years between the peaks that exceed the T-year value. */
  static double meanInterval(double returnPeriod) {
    return -1 / Math.log1p(-1 / returnPeriod);
  }

  /** The return period of a value that a peak exceeds with this probability. */
  double returnPeriod(double exceedance) {
    return -1 / Math.expm1(-rate() * exceedance);
  }

  /** Each day's empirical return period, from the smallest peak up. */
  Map<Integer, Double> plotted() {
    Map<Integer, Double> periods = new LinkedHashMap<>();
    for (int day : days.stream().sorted(Comparator.comparingDouble(this::at)).toList()) {
      periods.put(
          day, returnPeriod(1 - PlottingPosition.CUNNANE.probability(periods.size() + 1, count())));
    }
    return periods;
  }

  /** Whether the counted years' numbers of peaks vary as a Poisson process's do. */
  Optional<TestOutcome> dispersion() {
    List<DailyRecord.WaterYear> years = record.counted();
    Map<Integer, Long> byYear = byYear();
    ToDoubleFunction<DailyRecord.WaterYear> count = year -> byYear.getOrDefault(year.year(), 0L);
    double rate =
        years.stream().mapToDouble(count).sum()
            / years.stream().mapToDouble(DailyRecord.WaterYear::coverage).sum();
    if (years.size() < FEWEST_COUNTED || !(rate > 0)) {
      return Optional.empty();
    }
    double sum = 0;
    for (DailyRecord.WaterYear year : years) {
      double expected = rate * year.coverage();
      sum += Math.pow(count.applyAsDouble(year) - expected, 2) / expected;
    }
    int degrees = years.size() - 1;
    double tail =
        Math.min(
            Gamma.regularizedGammaP(degrees / 2.0, sum / 2),
            Gamma.regularizedGammaQ(degrees / 2.0, sum / 2));
    return Optional.of(new TestOutcome(sum / degrees, sum, 2 * tail));
  }

  /** Whether a large peak follows a large one. */
  Optional<TestOutcome> serial() {
    double[] ranks = Descriptive.ranks(values());
    double r =
        Descriptive.correlation(
            Arrays.copyOf(ranks, count() - 1), Arrays.copyOfRange(ranks, 1, count()));
    double score = r * Math.sqrt(count() - 1);
    return Optional.of(new TestOutcome(r, score, StandardNormal.cdf(-score)))
        .filter(TestOutcome::defined);
  }
}
