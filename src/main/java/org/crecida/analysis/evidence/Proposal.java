package org.crecida.analysis.evidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An entry that the series' flags suggest. It changes nothing until the engineer accepts it.
 *
 * @param lower the threshold of these years; null if they are to be left out
 * @param reason the flag that suggests it
 */
public record Proposal(int from, int to, @Nullable Double lower, String reason) {
  public boolean isThreshold() {
    return lower != null;
  }

  public Setting<?> setting() {
    return isThreshold() ? Threshold.SETTING : Common.EXCLUDE_YEARS;
  }

  public List<Integer> years() {
    return IntStream.rangeClosed(from, to).boxed().toList();
  }

  /** The reason in words. */
  public Text why() {
    return Text.of("evidence.reason." + reason);
  }

  static List<Proposal> allOf(Chronology chronology) {
    Evidence evidence = chronology.evidence();
    SortedMap<Integer, Observation> values = chronology.values();
    IntPredicate ungauged =
        year -> !values.containsKey(year) || values.get(year).flags().contains(Flags.HISTORIC);
    SortedMap<Integer, Proposal> thresholds = new TreeMap<>();
    SortedMap<Integer, Proposal> exclusions = new TreeMap<>();
    for (Observation value : values.values()) {
      int year = value.year();
      if (evidence.excluded().contains(year)
          || chronology.gauge().series().rejection(value).isPresent()
          || value.flags().contains(Flags.DAM_FAILURE)
          || value.flags().contains(Flags.OPPORTUNISTIC)) {
        continue;
      }
      for (Proposal period : periodsOf(value, values, ungauged)) {
        IntStream.rangeClosed(period.from, period.to)
            .filter(ungauged)
            .filter(one -> !evidence.excluded().contains(one) && evidence.threshold(one).isEmpty())
            .forEach(one -> thresholds.merge(one, period, Proposal::lowest));
      }
      Stream.of(Flags.KNOWN_REGULATION, Flags.BASIN_CHANGED)
          .filter(value.flags()::contains)
          .findFirst()
          .ifPresent(flag -> exclusions.put(year, new Proposal(year, year, null, flag)));
    }
    return Stream.concat(runs(thresholds).stream(), runs(exclusions).stream()).toList();
  }

  /** The periods in which a flood as large as this value would have been known. */
  private static List<Proposal> periodsOf(
      Observation value, SortedMap<Integer, Observation> values, IntPredicate ungauged) {
    List<Proposal> periods = new ArrayList<>();
    Flags.highestSince(value.flags())
        .ifPresent(
            since ->
                periods.add(
                    new Proposal(since + 1, value.year(), value.value(), Flags.HIGHEST_SINCE)));
    if (value.flags().contains(Flags.HISTORIC)) {
      int from = value.year();
      int to = value.year();
      while (from > values.firstKey() && ungauged.test(from - 1)) {
        from--;
      }
      while (to < values.lastKey() && ungauged.test(to + 1)) {
        to++;
      }
      periods.add(new Proposal(from, to, value.value(), Flags.HISTORIC));
    }
    return periods;
  }

  private Proposal lowest(Proposal other) {
    int order = Double.compare(requireNonNull(lower), requireNonNull(other.lower));
    return order < 0 || (order == 0 && reason.equals(Flags.HIGHEST_SINCE)) ? this : other;
  }

  private static List<Proposal> runs(SortedMap<Integer, Proposal> byYear) {
    List<Proposal> runs = new ArrayList<>();
    byYear.forEach(
        (year, one) -> {
          Proposal last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
          boolean continues =
              last != null && last.equals(new Proposal(last.from, year - 1, one.lower, one.reason));
          int from = continues ? runs.remove(runs.size() - 1).from : year;
          runs.add(new Proposal(from, year, one.lower, one.reason));
        });
    return runs;
  }
}
