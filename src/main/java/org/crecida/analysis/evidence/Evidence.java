package org.crecida.analysis.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.Admission;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.evidence.Years.Kind;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.censored.Interval;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** What the engineer says of a record's years, and the rules that give each its flow interval. */
public record Evidence(
    List<Threshold> thresholds,
    SortedMap<Integer, Interval> intervals,
    Set<Integer> excluded,
    Rules rules)
    implements Admission {

  /** The most years that a chronology may span. */
  static final int LONGEST = 20_000;

  private static final Interval EVERYTHING = Interval.from(0);

  /** Whose rules apply. */
  public enum Rules {
    PLAIN,

    /**
     * Also PeakFQ's: dam failures and opportunistic peaks are set aside, a threshold has an upper
     * end, a flag implies a threshold, and a remembered flood needs a period.
     */
    PEAKFQ
  }

  /** Checks the settings {@code thresholds}, {@code intervals} and {@code exclude_years}. */
  public static Evidence of(Settings settings, Rules rules) {
    return new Evidence(
        settings.get(Threshold.SETTING).stream().map(Threshold::of).toList(),
        FloodIntervals.byYear(settings.get(FloodIntervals.SETTING)),
        Set.copyOf(settings.get(Common.EXCLUDE_YEARS)),
        rules);
  }

  /** Reads an annual record, of which the run then lists only what these rules leave out. */
  public Chronology read(Inputs inputs, Setting<String> series, String reference) {
    Gauge gauge = inputs.series(series, reference, excluded, this);
    gauge.requireStep(series, Step.ANNUAL);
    gauge.requireRecord(series);
    gauge.requireNotNegative(series);
    return checked(chronology(gauge));
  }

  /** The chronology of a series that no run has read, with a flood's threshold perhaps to come. */
  public Chronology preview(String reference, Station station, Series series) {
    Observations all = station.valuesOf(series).filter(one -> one.value() >= 0);
    Predicate<Observation> used =
        one -> !excluded.contains(one.year()) && setAside(series, one).isEmpty();
    return chronology(
        new Gauge(reference, station, series, all.filter(used), all.filter(used.negate()), null));
  }

  private Chronology chronology(Gauge gauge) {
    SortedMap<Integer, Observation> values = new TreeMap<>();
    Stream.concat(gauge.values().stream(), gauge.leftOut().stream())
        .forEach(one -> values.put(one.year(), one));
    NavigableSet<Integer> changes = changes(values.keySet());
    List<Years> used = new ArrayList<>();
    for (int year : changes) {
      int until = Objects.requireNonNullElse(changes.higher(year), year + 1) - 1;
      Years known = excluded.contains(year) ? null : known(gauge.series(), year, values.get(year));
      Years last = used.isEmpty() ? null : used.get(used.size() - 1);
      if (known != null && last != null && continues(last, known)) {
        used.set(used.size() - 1, last.through(until));
      } else if (known != null) {
        used.add(known.through(until));
      }
    }
    return new Chronology(gauge, this, values, used);
  }

  Chronology checked(Chronology chronology) {
    if (rules == Rules.PEAKFQ) {
      List<Integer> loose = chronology.floodsWithoutThreshold();
      if (!loose.isEmpty()) {
        throw FloodIntervals.SETTING.refuse("evidence.refusal.no-threshold", Text.years(loose));
      }
    }
    return chronology;
  }

  /** The threshold of a year: where periods overlap, the later entry. */
  public Optional<Threshold> threshold(int year) {
    for (int i = thresholds.size() - 1; i >= 0; i--) {
      if (thresholds.get(i).holds(year)) {
        return Optional.of(thresholds.get(i));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Text> setAside(Series series, Observation value) {
    Optional<Text> rejection = series.rejection(value);
    if (rejection.isPresent()) {
      return rejection;
    }
    if (rules == Rules.PEAKFQ) {
      for (String flag : List.of(Flags.DAM_FAILURE, Flags.OPPORTUNISTIC)) {
        if (value.flags().contains(flag)) {
          return Optional.of(Text.of("evidence.set-aside.flag", Flags.label(flag)));
        }
      }
    }
    return value.flags().contains(Flags.HISTORIC) && threshold(value.year()).isEmpty()
        ? Optional.of(Text.of("evidence.set-aside.historic"))
        : Optional.empty();
  }

  @Override
  public boolean replaces(int year) {
    return intervals.containsKey(year) && !excluded.contains(year);
  }

  @Override
  public boolean knows(int year) {
    return intervals.containsKey(year) || threshold(year).isPresent();
  }

  /** Whether a value was kept for its size, and not because the river was gauged. */
  boolean remembered(Observation value) {
    return value.flags().contains(Flags.HISTORIC)
        || (rules == Rules.PEAKFQ && value.flags().contains(Flags.OPPORTUNISTIC));
  }

  /** The years of which the rules may say something else than of the year before. */
  private NavigableSet<Integer> changes(Set<Integer> recorded) {
    NavigableSet<Integer> changes = new TreeSet<>();
    Consumer<Integer> single = year -> changes.addAll(List.of(year, year + 1));
    recorded.forEach(single);
    intervals.keySet().forEach(single);
    requireSpan(changes, FloodIntervals.SETTING);
    thresholds.forEach(one -> changes.addAll(List.of(one.from(), one.to() + 1)));
    requireSpan(changes, Threshold.SETTING);
    excluded.forEach(single);
    return changes;
  }

  private static void requireSpan(NavigableSet<Integer> changes, Setting<?> setting) {
    if (!changes.isEmpty() && changes.last() - changes.first() > LONGEST) {
      throw setting.refuse(
          "evidence.refusal.span",
          Text.year(changes.first()),
          Text.year(changes.last() - 1),
          Text.exact(LONGEST));
    }
  }

  /** Null for a year that is not used. */
  private @Nullable Years known(Series series, int year, @Nullable Observation value) {
    Interval perceived = perceived(year, value);
    Interval given = intervals.get(year);
    if (given != null) {
      boolean historic = value == null ? given.isExact() : remembered(value);
      return new Years(
          year, year, Kind.of(given), given, perceived, historic, value != null && !historic);
    }
    if (value == null) {
      return perceived.lower() > 0
          ? new Years(
              year,
              year,
              Kind.BELOW_THRESHOLD,
              new Interval(0, perceived.lower()),
              perceived,
              false,
              false)
          : null;
    }
    if (setAside(series, value).isPresent()) {
      return null;
    }
    // Adding 0 turns -0.0 into 0.0, which intervals would tell apart.
    double x = value.value() + 0.0;
    Kind kind = Kind.EXACT;
    Interval flow = Interval.exactly(x);
    if (value.flags().contains(Flags.LESS_THAN)) {
      kind = Kind.LESS_THAN;
      flow = new Interval(0, x);
    } else if (value.flags().contains(Flags.GREATER_THAN)) {
      kind = Kind.GREATER_THAN;
      flow = Interval.from(x);
    }
    return new Years(year, year, kind, flow, perceived, remembered(value), !remembered(value));
  }

  private Interval perceived(int year, @Nullable Observation value) {
    Optional<Interval> stated = threshold(year).map(Threshold::perceived);
    if (rules == Rules.PLAIN) {
      return Interval.from(stated.orElse(EVERYTHING).lower());
    }
    if (stated.isPresent() || value == null) {
      return stated.orElse(EVERYTHING);
    }
    if (value.flags().contains(Flags.LESS_THAN)) {
      return Interval.from(value.value());
    }
    return value.flags().contains(Flags.GREATER_THAN) ? new Interval(0, value.value()) : EVERYTHING;
  }

  private static boolean continues(Years last, Years next) {
    return !last.observed()
        && !next.observed()
        && last.to() + 1 == next.from()
        && last.perceived().equals(next.perceived());
  }
}
