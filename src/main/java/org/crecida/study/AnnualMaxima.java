package org.crecida.study;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.crecida.text.Text;

/**
 * The largest value of each year of a daily or monthly series.
 *
 * @param shortYears the share of its calendar that each year left out has, by year
 * @param leftOut the largest value of each of those years that has any, in order of time
 * @param keptYears the share of its calendar that each year with a maximum has, by year
 */
public record AnnualMaxima(
    Observations values,
    SortedMap<Integer, Double> shortYears,
    List<LeftOut> leftOut,
    SortedMap<Integer, Double> keptYears) {

  /** Maxima of which it is not known how complete their years are. */
  public AnnualMaxima(
      Observations values, SortedMap<Integer, Double> shortYears, List<LeftOut> leftOut) {
    this(values, shortYears, leftOut, Collections.emptySortedMap());
  }

  /**
   * The largest value of an incomplete year. The year's true maximum is at least as large.
   *
   * @param largest in the unit of the derived series
   * @param high whether it is above the median of the maxima that analyses use
   * @param highest whether it is above them all
   */
  public record LeftOut(Observation largest, double coverage, boolean high, boolean highest) {
    public int year() {
      return largest.year();
    }

    /** The highest least coverage, in whole per cent, that keeps this year. */
    public int percent() {
      return (int) Math.floor(100 * coverage);
    }

    /** How a high value stands: "2018 (150.4 mm, above every maximum kept)". */
    public Text standing(Unit unit) {
      return Text.of(
          highest ? "study.left-out.highest" : "study.left-out.high",
          year(),
          unit.amount(largest.value()));
    }
  }

  /** The years whose loss lowers the design values, the largest value first. */
  public List<LeftOut> highLeftOut() {
    return leftOut.stream()
        .filter(LeftOut::high)
        .sorted(Comparator.comparingDouble(one -> -one.largest().value()))
        .toList();
  }

  /**
   * The other years that a least coverage low enough for this one would let in, and whose values
   * are not high. Such a year may have missed its storm, so it should stay out.
   */
  public List<LeftOut> lowAdmittedWith(LeftOut kept) {
    return leftOut.stream()
        .filter(one -> !one.high() && one.coverage() >= kept.percent() / 100.0)
        .toList();
  }

  /** The derived series with a high year kept, and the low ones that come with it rejected. */
  public Series keeping(LeftOut kept, Series derived, Function<LeftOut, String> reason) {
    Map<String, String> rejected = new HashMap<>(derived.rejected());
    lowAdmittedWith(kept)
        .forEach(one -> rejected.putIfAbsent(String.valueOf(one.year()), reason.apply(one)));
    String source = ((MaximaOf) derived.content()).series();
    return derived.withContent(new MaximaOf(source, kept.percent() / 100.0)).withRejected(rejected);
  }

  /** Years follow the calendar, never blocks of days, and coverage is judged against it. */
  static AnnualMaxima of(Series source, Series derived, double minCoverage) {
    YearConvention convention = derived.years();
    TreeMap<Integer, Observation> largest = new TreeMap<>();
    Map<Integer, Integer> counts = new HashMap<>();
    for (Observation value : (Observations) source.content()) {
      if (source.setAside(value).isEmpty()) {
        int year = convention.yearOf(value.day());
        counts.merge(year, 1, Integer::sum);
        largest.merge(year, value, (first, later) -> later.value() > first.value() ? later : first);
      }
    }
    Observations.Builder maxima = new Observations.Builder();
    SortedMap<Integer, Double> shortYears = new TreeMap<>();
    SortedMap<Integer, Double> keptYears = new TreeMap<>();
    int last = largest.isEmpty() ? 0 : largest.lastKey();
    for (int year = largest.isEmpty() ? 1 : largest.firstKey(); year <= last; year++) {
      YearCoverage coverage =
          convention.coverage(year, source.step(), counts.getOrDefault(year, 0));
      Observation peak = largest.get(year);
      if (peak != null && coverage.reaches(minCoverage)) {
        keptYears.put(year, coverage.share());
        maxima.add(maximum(year, peak, source, derived.unit()));
      } else {
        shortYears.put(year, coverage.share());
      }
    }
    Observations kept = maxima.build();
    double[] used = kept.filter(one -> derived.setAside(one).isEmpty()).values();
    List<LeftOut> leftOut = new ArrayList<>();
    shortYears.forEach(
        (year, coverage) -> {
          Observation peak = largest.get(year);
          if (peak != null) {
            leftOut.add(among(used, maximum(year, peak, source, derived.unit()), coverage));
          }
        });
    return new AnnualMaxima(
        kept,
        Collections.unmodifiableSortedMap(shortYears),
        List.copyOf(leftOut),
        Collections.unmodifiableSortedMap(keptYears));
  }

  private static LeftOut among(double[] maxima, Observation largest, double coverage) {
    double[] sorted = Arrays.stream(maxima).sorted().toArray();
    int n = sorted.length;
    return new LeftOut(
        largest,
        coverage,
        n > 0 && largest.value() > (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
        n > 0 && largest.value() > sorted[n - 1]);
  }

  private static Observation maximum(int year, Observation peak, Series source, Unit unit) {
    double value = source.unit().convert(peak.value(), unit);
    if (source.step() == Step.MONTHLY) {
      return new Observation(year, null, YearMonth.from(peak.day()), value, peak.flags());
    }
    Set<String> flags = new TreeSet<>(peak.flags());
    boolean truePeak = flags.remove(Flags.DAILY_PEAK);
    Observation annual = new Observation(year, peak.date(), null, value, flags);
    return source.variable() == Variable.DISCHARGE && !truePeak
        ? annual.flagged(Flags.DAILY_MEAN)
        : annual;
  }
}
