package org.crecida.analysis.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.HirschStedinger;
import org.crecida.stats.censored.Interval;
import org.crecida.study.Observation;
import org.crecida.study.Unit;
import org.crecida.study.Variable;

/**
 * Every year of which something is known.
 *
 * @param values all of the series, used or not, by year
 * @param used the years used, in order of time
 */
public record Chronology(
    Gauge gauge, Evidence evidence, SortedMap<Integer, Observation> values, List<Years> used) {

  /** PeakFQ's stand-in for a flow of 0, in cfs. */
  private static final double ZERO_FLOW = 1e-20;

  /** An observed year with its chance of being exceeded; NaN if its own threshold hides it. */
  public record Plotted(Years year, double exceedance) {
    public double returnPeriod() {
      return 1 / exceedance;
    }
  }

  /** Consecutive years used that share a threshold, with the chance that it is exceeded. */
  public record Perception(int from, int to, Interval perceived, double exceedance) {}

  public Chronology {
    values = Collections.unmodifiableSortedMap(values);
    used = List.copyOf(used);
  }

  /** How many years are used. */
  public int size() {
    return count(years -> true);
  }

  public int count(Predicate<Years> which) {
    return used.stream().filter(which).mapToInt(Years::count).sum();
  }

  /** The flow intervals of the years used. */
  public CensoredSample sample() {
    return CensoredSample.of(used, Years::flow, Years::count);
  }

  /** The same with some of the years used, such as the gauged ones. */
  public Chronology only(Predicate<Years> which) {
    return new Chronology(gauge, evidence, values, used.stream().filter(which).toList());
  }

  /** A flow in cfs, in the series' unit. Of any other variable, so much of its own unit. */
  public double ofCfs(double flow) {
    Unit unit = gauge.unit();
    return unit.variable() == Variable.DISCHARGE
        ? Unit.CUBIC_FEET_PER_SECOND.convert(flow, unit)
        : flow;
  }

  /** The base-10 logarithm of a flow, which is finite for 0. */
  public double log(double flow) {
    return Math.log10(Math.max(flow, ofCfs(ZERO_FLOW)));
  }

  /** The observed years at their Hirsch-Stedinger plotting positions, in order of time. */
  public List<Plotted> plotted() {
    HirschStedinger positions = positions();
    return IntStream.range(0, used.size())
        .filter(i -> used.get(i).observed())
        .mapToObj(i -> new Plotted(used.get(i), positions.exceedance(i)))
        .toList();
  }

  public List<Perception> perception() {
    HirschStedinger positions = positions();
    List<Perception> runs = new ArrayList<>();
    for (Years years : used) {
      Perception last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      int from = years.from();
      if (last != null && last.to() + 1 == from && last.perceived().equals(years.perceived())) {
        from = runs.remove(runs.size() - 1).from();
      }
      double exceedance = positions.exceedanceOfThreshold(log(years.perceived().lower()));
      runs.add(new Perception(from, years.to(), years.perceived(), exceedance));
    }
    return runs;
  }

  /** The years between the first and last used of which nothing is known. */
  public List<Integer> gaps() {
    return IntStream.range(1, used.size())
        .flatMap(i -> IntStream.range(used.get(i - 1).to() + 1, used.get(i).from()))
        .filter(year -> !values.containsKey(year) && !evidence.excluded().contains(year))
        .boxed()
        .toList();
  }

  /**
   * The years of {@code intervals} that are in no threshold's period, although they lie outside the
   * gauged years or, by PeakFQ's rules, replace a remembered flood.
   */
  public List<Integer> floodsWithoutThreshold() {
    IntSummaryStatistics gauged =
        values.values().stream()
            .filter(one -> !evidence.remembered(one))
            .mapToInt(Observation::year)
            .summaryStatistics();
    return used.stream()
        .filter(one -> evidence.replaces(one.from()) && evidence.threshold(one.from()).isEmpty())
        .filter(
            one ->
                one.from() < gauged.getMin()
                    || one.from() > gauged.getMax()
                    || (evidence.rules() == Evidence.Rules.PEAKFQ
                        && one.historic()
                        && values.containsKey(one.from())))
        .map(Years::from)
        .toList();
  }

  /** What the series' flags suggest, and the settings do not yet say. */
  public List<Proposal> proposals() {
    return Proposal.allOf(this);
  }

  private HirschStedinger positions() {
    return new HirschStedinger(
        used.stream()
            .map(
                one ->
                    new HirschStedinger.Entry(
                        level(one.flow()), log(one.perceived().lower()), one.count()))
            .toList());
  }

  private double level(Interval flow) {
    return Double.isInfinite(flow.upper())
        ? log(flow.lower())
        : (log(flow.lower()) + log(flow.upper())) / 2;
  }
}
