package org.crecida.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reduction;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.RainDepths;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reduces readings more often than daily to daily means and peaks, or to daily totals and depths by
 * duration.
 */
final class DailyReduction {
  /** One of the daily series. */
  record Daily(
      String name, Observations values, Reduction reduction, @Nullable Integer durationMin) {}

  private static final double LEAST_COVERAGE = 0.9;
  private static final List<Integer> WINDOWS_MIN =
      List.of(5, 10, 15, 20, 30, 60, 120, 180, 360, 720, 1440);
  private static final String PARTIAL = "partial-day";
  private static final MathContext DIGITS = new MathContext(9);
  private static final int FEWEST_RISING = 12;

  /** What has been gathered of one day. */
  private static final class Day {
    private long length = Clock.DAY;
    private long covered;
    private double sum;
    private double largest = Double.NEGATIVE_INFINITY;
    private final Set<String> flags = new TreeSet<>();
    private Set<String> flagsOfLargest = Set.of();

    boolean isCovered() {
      return covered >= LEAST_COVERAGE * length;
    }
  }

  private final TimedReadings readings;
  private final String name;
  private final Findings findings;
  private final Consumer<Text> note;
  private final int startHour;

  DailyReduction(TimedReadings readings, String name, Findings findings, Consumer<Text> note) {
    this.readings = readings;
    this.name = name;
    this.findings = findings;
    this.note = note;
    startHour = findings.options().get(Hint.DAY_START_HOUR).map(Integer::parseInt).orElse(0);
  }

  static @Nullable Variable givenVariable(ReadOptions options) {
    return options
        .get(Hint.READINGS)
        .map(kind -> kind.equals("discharge") ? Variable.DISCHARGE : Variable.RAINFALL)
        .orElse(null);
  }

  /** The daily series. Something that is not studied, such as a stage, gets only its mean. */
  List<Daily> of(boolean secondary, @Nullable Variable known, @Nullable Unit unit) {
    readings.sort(name, findings.origin(), note);
    if (secondary
        || IntStream.range(0, readings.size()).allMatch(at -> Double.isNaN(readings.value(at)))) {
      return meanAndPeak().subList(0, 1);
    }
    Variable variable = known == null ? givenVariable(findings.options()) : known;
    if (variable == null) {
      throw new Ambiguity(findings.origin().says("formats.ask.readings", name), Hint.READINGS);
    }
    return switch (variable) {
      case DISCHARGE, SEDIMENT_RATE -> meanAndPeak();
      case VOLUME, SEDIMENT_YIELD -> List.of(total(ReadingSpans.before(readings)));
      case RAINFALL -> depths(unit == null ? Unit.MILLIMETRES : unit);
    };
  }

  /**
   * Each reading holds until the next, so that even steps give the plain mean of a day's readings.
   */
  private List<Daily> meanAndPeak() {
    int[] spans = ReadingSpans.after(readings);
    Map<Long, Day> days = new LinkedHashMap<>();
    boolean closingStamps = IntStream.range(0, readings.size()).anyMatch(readings::closesDay);
    for (int at = 0; at < readings.size(); at++) {
      double value = readings.value(at);
      if (Double.isNaN(value)) {
        continue;
      }
      long wall = readings.wall(at);
      Day own = day(days, at, readings.closesDay(at) ? wall - 1 : wall);
      keepLargest(own, value, readings.flags(at));
      // A file that counts its hours up to 24:00 stamps the ends of its intervals.
      long from = closingStamps ? wall - spans[Math.max(0, at - 1)] : wall;
      long to = closingStamps ? wall : wall + spans[at];
      while (from < to) {
        long end = Math.min(to, (dayOf(from) + 1) * Clock.DAY + (long) startHour * Clock.HOUR);
        Day day = dayAt(days, from);
        day.covered += end - from;
        day.sum += value * (end - from);
        day.flags.addAll(readings.flags(at));
        from = end;
      }
    }
    tell("formats.note.reduced-flow", days);
    return List.of(
        new Daily(name, covered(days, day -> day.sum / day.covered), Reduction.MEAN, null),
        new Daily(name + " max", largest(days, Set.of(Flags.DAILY_PEAK)), Reduction.PEAK, null));
  }

  private List<Daily> depths(Unit unit) {
    Optional<String> kind = findings.options().get(Hint.READINGS);
    if (kind.orElse("").equals("cumulative-rainfall")) {
      takeDifferences();
    } else if (isRunningTotal()) {
      Text doubt = findings.origin().says("formats.ask.cumulative", name);
      if (kind.isEmpty()) {
        throw new Ambiguity(doubt, Hint.READINGS, List.of("rainfall", "cumulative-rainfall"));
      }
      findings.note(doubt);
    }
    int[] spans = ReadingSpans.before(readings);
    for (int at = 0; at < spans.length; at++) {
      double depth = readings.value(at);
      if (depth < 0 || depth * unit.metric() > RainDepths.mostIn(Math.max(1, spans[at] / 60.0))) {
        String shown = readings.written(at) + ": " + Numbers.plain(depth) + " (" + name + ")";
        findings.leaveOut(readings.line(at), () -> shown, "formats.reason.impossible-depth", true);
        readings.replace(at, Double.NaN);
      }
    }
    List<Daily> all = new ArrayList<>(List.of(total(spans)));
    List<Stretch> stretches = stretches();
    WINDOWS_MIN.stream()
        .map(minutes -> window(spans, stretches, minutes))
        .flatMap(Optional::stream)
        .forEach(all::add);
    return all;
  }

  /** A counter stays at its level for long, and seldom falls; depths do neither. */
  private boolean isRunningTotal() {
    int held = 0;
    int falls = 0;
    for (int at = 1; at < readings.size(); at++) {
      held += readings.value(at - 1) > 0 && readings.value(at) >= readings.value(at - 1) ? 1 : 0;
      falls += readings.value(at) < readings.value(at - 1) ? 1 : 0;
    }
    boolean varies =
        IntStream.range(1, readings.size())
            .anyMatch(
                at -> readings.value(at - 1) > 0 && readings.value(at) > readings.value(at - 1));
    return varies && held >= FEWEST_RISING && held > 10 * falls;
  }

  /**
   * A counter that falls to under half was reset; a smaller fall is noise. What fell in a gap
   * belongs to no one reading.
   */
  private void takeDifferences() {
    int[] spans = ReadingSpans.before(readings);
    double level = Double.NaN;
    for (int at = 0; at < spans.length; at++) {
      double now = readings.value(at);
      if (at == 0 || readings.instant(at) - readings.instant(at - 1) > spans[at]) {
        level = Double.NaN;
      }
      boolean reset = now < level / 2;
      readings.replace(at, reset ? now : Math.max(0, now - level));
      level = reset || Double.isNaN(level) ? now : Math.max(level, now);
    }
  }

  private Daily total(int[] spans) {
    Map<Long, Day> days = new LinkedHashMap<>();
    for (int at = 0; at < spans.length; at++) {
      if (!Double.isNaN(readings.value(at))) {
        Day day = day(days, at, readings.wall(at) - 1);
        day.covered += spans[at];
        day.sum += readings.value(at);
        day.flags.addAll(readings.flags(at));
      }
    }
    tell("formats.note.reduced-depth", days);
    return new Daily(name, covered(days, day -> day.sum), Reduction.TOTAL, null);
  }

  /**
   * Only readings whose step divides the duration end a window, so that a coarser period of the
   * record has none.
   */
  private Optional<Daily> window(int[] spans, List<Stretch> stretches, int minutes) {
    int duration = minutes * 60;
    IntPredicate divides =
        at -> spans[at] > 0 && duration % (60 * Math.max(1, Math.round(spans[at] / 60f))) == 0;
    if (IntStream.range(0, spans.length).noneMatch(divides)) {
      return Optional.empty();
    }
    Map<Long, Day> days = new LinkedHashMap<>();
    Set<Long> divided = new HashSet<>();
    Window window = new Window(spans, duration);
    for (Stretch stretch : stretches) {
      double largest = window.largestEndingIn(stretch);
      if (Double.isFinite(largest)) {
        Day day = days.computeIfAbsent(stretch.day, unused -> new Day());
        day.length += window.lengthened;
        day.covered += window.covered;
        day.flags.addAll(window.flags);
        keepLargest(day, largest, day.flags);
        if (IntStream.range(stretch.from, stretch.to)
            .anyMatch(at -> divides.test(at) && !Double.isNaN(readings.value(at)))) {
          divided.add(stretch.day);
        }
      }
    }
    days.keySet().retainAll(divided);
    String suffix = minutes < 60 ? minutes + " min" : minutes / 60 + " h";
    return days.values().stream().anyMatch(Day::isCovered)
            || (!days.isEmpty()
                && 2 * IntStream.range(0, spans.length).filter(divides).count() > spans.length)
        ? Optional.of(
            new Daily(name + " " + suffix, largest(days, Set.of()), Reduction.WINDOW, minutes))
        : Optional.empty();
  }

  /** Readings in a row whose intervals end in one day. */
  private record Stretch(long day, int from, int to) {}

  private List<Stretch> stretches() {
    List<Stretch> all = new ArrayList<>();
    for (int from = 0, at = 1; at <= readings.size(); at++) {
      long day = dayOf(readings.wall(from) - 1);
      if (at == readings.size() || dayOf(readings.wall(at) - 1) != day) {
        all.add(new Stretch(day, from, at));
        from = at;
      }
    }
    return all;
  }

  /** A window that moves on by a day at a time, and keeps what it saw of the last. */
  private final class Window {
    private final int[] spans;
    private final int duration;
    private final Set<String> flags = new TreeSet<>();
    private int first;
    private double sum;
    private long covered;
    private long lengthened;

    Window(int[] spans, int duration) {
      this.spans = spans;
      this.duration = duration;
    }

    double largestEndingIn(Stretch stretch) {
      double largest = Double.NEGATIVE_INFINITY;
      covered = 0;
      lengthened = 0;
      flags.clear();
      for (int at = stretch.from; at < stretch.to; at++) {
        sum += depth(at);
        long end = readings.instant(at);
        while (first <= at && end - readings.instant(first) + spans[first] > duration + 30) {
          sum -= depth(first++);
        }
        if (first <= at && !Double.isNaN(readings.value(at))) {
          covered += spans[at];
          lengthened += clockChange(at, stretch.day);
          largest = Math.max(largest, sum);
          if (!readings.flags(at).isEmpty()) {
            flags.addAll(readings.flags(at));
          }
        }
      }
      return largest;
    }
  }

  private double depth(int at) {
    return Double.isNaN(readings.value(at)) ? 0 : readings.value(at);
  }

  private Day dayAt(Map<Long, Day> days, long wall) {
    return days.computeIfAbsent(dayOf(wall), unused -> new Day());
  }

  private long dayOf(long wall) {
    return Math.floorDiv(wall - (long) startHour * Clock.HOUR, Clock.DAY);
  }

  /** The day of a reading, which is longer or shorter if the clocks changed just before it. */
  private Day day(Map<Long, Day> days, int at, long wall) {
    Day day = dayAt(days, wall);
    day.length += clockChange(at, dayOf(wall));
    return day;
  }

  private long clockChange(int at, long day) {
    long change = at == 0 ? 0 : readings.offset(at - 1) - readings.offset(at);
    return change != 0 && dayOf(readings.wall(at - 1)) == day ? change : 0;
  }

  private static void keepLargest(Day day, double value, Set<String> flags) {
    if (value > day.largest) {
      day.largest = value;
      day.flagsOfLargest = flags;
    }
  }

  private void tell(String key, Map<Long, Day> days) {
    note.accept(Text.of(key, Text.exact(readings.size()), "%02d:00".formatted(startHour)));
    List<Long> partial =
        days.entrySet().stream()
            .filter(day -> !day.getValue().isCovered())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    if (!partial.isEmpty()) {
      note.accept(
          Text.of(
              "formats.note.partial-days",
              Text.exact(partial.size()),
              LocalDate.ofEpochDay(partial.get(0))));
    }
  }

  private static Observations covered(Map<Long, Day> days, Function<Day, Double> value) {
    Observations.Builder values = new Observations.Builder();
    days.forEach(
        (epochDay, day) -> {
          if (day.isCovered()) {
            values.add(observation(epochDay, value.apply(day), day.flags));
          }
        });
    return values.build();
  }

  private static Observations largest(Map<Long, Day> days, Set<String> always) {
    Observations.Builder values = new Observations.Builder();
    days.forEach(
        (epochDay, day) -> {
          Set<String> flags = new TreeSet<>(day.flagsOfLargest);
          flags.addAll(always);
          if (!day.isCovered()) {
            flags.add(PARTIAL);
          }
          if (Double.isFinite(day.largest)) {
            values.add(observation(epochDay, day.largest, flags));
          }
        });
    return values.build();
  }

  /** Rounded, to shed the noise of binary sums. */
  private static Observation observation(long epochDay, double value, Set<String> flags) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    double clean =
        Math.abs(value) < 1e-8 ? 0 : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    return new Observation(date.getYear(), date, null, clean, flags);
  }
}
