package org.crecida.analysis.floodevents;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crecida.analysis.floodevents.WaterYear.Status;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.DenseValues;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;

/**
 * Picks each year's flood and its limits. A missing day is NaN, and every comparison here is
 * written so that it is false for one.
 */
final class FloodSearch {
  private final DenseValues discharge;
  private final int recessionDays;
  private final double minDip;
  private final double minCoverage;
  private final YearConvention convention;

  FloodSearch(DenseValues discharge, int recessionDays, Settings settings) {
    this.discharge = discharge;
    this.recessionDays = recessionDays;
    minDip = settings.get(EventSettings.MIN_DIP);
    minCoverage = settings.get(EventSettings.MIN_COVERAGE);
    convention = FloodEvents.waterYears(settings);
  }

  /** Every year from that of the first discharge to that of the last. */
  List<WaterYear> years(Map<Integer, Adjustment> adjustments) {
    return IntStream.rangeClosed(yearOf(discharge.first()), yearOf(discharge.last()))
        .mapToObj(year -> search(year, adjustments.getOrDefault(year, Adjustment.NONE)))
        .toList();
  }

  private WaterYear search(int year, Adjustment given) {
    int first = DenseValues.slot(convention.firstDay(year), Step.DAILY);
    int last = DenseValues.slot(convention.firstDay(year + 1), Step.DAILY) - 1;
    double coverage = discharge.count(first, last) / (last - first + 1.0);
    OptionalInt peak = highest(first, last, this::crest);
    Status status;
    if (given.excluded()) {
      status = Status.EXCLUDED;
    } else if (coverage == 0 || coverage < minCoverage) {
      status = Status.LOW_COVERAGE;
    } else {
      boolean bounded = given.start().isPresent() && given.end().isPresent();
      OptionalInt own = bounded ? peakBetween(year, given.start().get(), given.end().get()) : peak;
      Optional<Flood> flood =
          own.isPresent() ? limits(year, own.getAsInt(), given) : Optional.empty();
      if (flood.isPresent()) {
        List<Flood> earlier = given.baseFlow().isPresent() ? List.of() : train(flood.get());
        return new WaterYear(year, coverage, Status.OK, given, own, flood, earlier);
      }
      status = own.isEmpty() && !bounded ? Status.NO_FLOOD : Status.INCOMPLETE;
      peak = own.isPresent() ? own : peak;
    }
    OptionalInt shown = peak.isPresent() ? peak : highest(first, last, discharge::has);
    return new WaterYear(year, coverage, status, given, shown, Optional.empty(), List.of());
  }

  /** A day beside a gap may be a peak: its year is then incomplete, not given a lesser flood. */
  private boolean crest(int day) {
    return q(day) > 0 && !(q(day - 1) >= q(day)) && !(q(day + 1) > q(day));
  }

  private OptionalInt peakBetween(int year, int start, int end) {
    if (end - start < 2) {
      throw EventSettings.OVERRIDES.refuse(
          "flood-events.refusal.no-room", year, Flood.date(start), Flood.date(end));
    }
    OptionalInt peak = highest(start + 1, end - 1, discharge::has);
    int day = peak.orElse(yearOf(start + 1) == year ? start + 1 : end - 1);
    if (yearOf(day) != year) {
      throw EventSettings.OVERRIDES.refuse(
          "flood-events.refusal.other-year", year, Flood.date(start), Flood.date(end), yearOf(day));
    }
    return peak;
  }

  /** The flood around a peak; empty if a day that decides its limits or its volume is missing. */
  private Optional<Flood> limits(int year, int peak, Adjustment given) {
    double dip = minDip * q(peak);
    int start = given.start().orElseGet(() -> rise(peak, dip));
    if (start >= peak) {
      throw EventSettings.OVERRIDES.refuse(
          "flood-events.refusal.late-start", year, Flood.date(start), Flood.date(peak));
    }
    Optional<Flood> flood;
    if (given.end().isPresent()) {
      int end = given.end().get();
      if (end <= peak) {
        throw EventSettings.OVERRIDES.refuse(
            "flood-events.refusal.early-end", year, Flood.date(end), Flood.date(peak));
      }
      boolean cut = end < peak + recessionDays && q(end + 1) > q(end);
      flood = Optional.of(new Flood(start, peak, end, cut));
    } else {
      flood = recession(start, peak, dip);
    }
    int from = given.start().isPresent() ? start : start - 1;
    return flood.filter(found -> discharge.complete(from, found.end()));
  }

  /** The last trough at the foot of the rising limb. Bumps smaller than the dip are ignored. */
  private int rise(int peak, double dip) {
    double low = q(peak);
    int foot = peak;
    while (foot > peak - 2 * recessionDays && q(foot - 1) <= low + dip) {
      foot--;
      low = Math.min(low, q(foot));
    }
    for (int day = peak - 1; day > foot; day--) {
      if (q(day) <= low + dip && q(day - 1) >= q(day)) {
        return day;
      }
    }
    return Math.min(foot, peak - 1);
  }

  /** Follows the falling limb for the recession time, or to the trough before the next flood. */
  private Optional<Flood> recession(int start, int peak, double dip) {
    int lowest = peak + 1;
    for (int day = peak + 1; day <= peak + recessionDays; day++) {
      if (!discharge.has(day)) {
        return Optional.empty();
      }
      if (q(day) > q(lowest) + dip) {
        return Optional.of(new Flood(start, peak, lowest, true));
      }
      if (q(day) <= q(lowest)) {
        lowest = day;
      }
    }
    return Optional.of(new Flood(start, peak, peak + recessionDays, false));
  }

  /** The floods whose direct runoff had not ended when the next one rose, oldest first. */
  private List<Flood> train(Flood annual) {
    double dip = minDip * q(annual.peak());
    Deque<Flood> train = new ArrayDeque<>();
    int trough = annual.start();
    for (OptionalInt peak = before(trough, dip); peak.isPresent(); peak = before(trough, dip)) {
      Flood earlier = new Flood(rise(peak.getAsInt(), dip), peak.getAsInt(), trough, true);
      train.addFirst(earlier);
      trough = earlier.start();
    }
    return List.copyOf(train);
  }

  private OptionalInt before(int trough, double dip) {
    return highest(
        trough - recessionDays + 1,
        trough - 1,
        day ->
            q(day - 1) < q(day)
                && q(day) >= q(day + 1)
                && q(day) > q(trough) + dip
                && discharge.complete(day, trough));
  }

  /** The highest of the days that qualify, and the earliest of equals. */
  private OptionalInt highest(int from, int to, IntPredicate qualifies) {
    return IntStream.rangeClosed(Math.max(from, discharge.first()), Math.min(to, discharge.last()))
        .filter(qualifies)
        .reduce((best, day) -> q(day) > q(best) ? day : best);
  }

  private int yearOf(int day) {
    return convention.yearOf(Flood.date(day));
  }

  private double q(int day) {
    return discharge.at(day);
  }
}
