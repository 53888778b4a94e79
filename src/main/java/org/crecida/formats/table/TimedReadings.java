package org.crecida.formats.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Text;

/** A series' readings more often than daily, kept in arrays since there may be millions. */
final class TimedReadings {
  private static final int INDEX_BITS = 23;

  /** The months in which clocks are put back, in either hemisphere. */
  private static final Set<Integer> MONTHS_OF_CHANGE = Set.of(2, 3, 4, 9, 10, 11);

  private final BitSet closing = new BitSet();
  private final List<Set<String>> flagSets = new ArrayList<>();
  private final Map<Set<String>, Integer> flagNumbers = new HashMap<>();
  private long[] walls = new long[16];
  private int[] offsets = new int[16];
  private int[] lines = new int[16];
  private int[] flags = new int[16];
  private double[] values = new double[16];
  private int[] order = new int[0];
  private int count;

  void add(int line, LocalDate day, Clock clock, double value, Set<String> flagged) {
    if (count == walls.length) {
      int room = count * 3 / 2;
      walls = Arrays.copyOf(walls, room);
      offsets = Arrays.copyOf(offsets, room);
      lines = Arrays.copyOf(lines, room);
      flags = Arrays.copyOf(flags, room);
      values = Arrays.copyOf(values, room);
    }
    if (flagNumbers.putIfAbsent(flagged, flagSets.size()) == null) {
      flagSets.add(flagged);
    }
    closing.set(count, clock.seconds() == Clock.DAY);
    walls[count] = day.toEpochDay() * Clock.DAY + clock.seconds();
    offsets[count] = clock.offset();
    lines[count] = line;
    flags[count] = flagNumbers.getOrDefault(flagged, 0);
    values[count++] = value;
  }

  /**
   * Puts them in order of time. A reading given twice counts once; two values at one time are
   * refused.
   */
  void sort(String name, Origin origin, Consumer<Text> note) {
    order = sorted();
    if (IntStream.range(0, count).allMatch(at -> offsets[at] == offsets[0])
        && putClocksBack(note)) {
      order = sorted();
    }
    int kept = 0;
    for (int at = 0; at < count; at++) {
      if (kept == 0 || instant(at) != instant(kept - 1)) {
        order[kept++] = order[at];
      } else if (Double.isNaN(value(kept - 1))) {
        order[kept - 1] = order[at];
      } else if (!Double.isNaN(value(at)) && value(at) != value(kept - 1)) {
        throw origin.refuse(
            line(at),
            "formats.refusal.repeated-time",
            written(at),
            name,
            origin.line(line(kept - 1)));
      }
    }
    if (kept < count) {
      note.accept(Text.of("formats.note.repeated-readings", Text.exact(count - kept)));
    }
    order = Arrays.copyOf(order, kept);
  }

  /** Readings of one time stay in the order of their taking, even in a file that runs backwards. */
  private int[] sorted() {
    boolean backwards = walls[0] > walls[count - 1];
    int last = (1 << INDEX_BITS) - 1;
    return IntStream.range(0, count)
        .mapToLong(at -> ((walls[at] - offsets[at]) << INDEX_BITS) | (backwards ? last - at : at))
        .sorted()
        .mapToInt(key -> (int) (backwards ? last - (key & last) : key & last))
        .toArray();
  }

  /**
   * Where no zone is stated, a whole hour of a night that stands twice is a change of the clocks.
   */
  private boolean putClocksBack(Consumer<Text> note) {
    int back = 0;
    for (int at = 0; at < count; ) {
      int end = endOfRepeatedHour(at);
      if (end > at) {
        note.accept(Text.of("formats.note.clocks-back", written(at)));
        for (int twin = at; twin < end; twin++) {
          offsets[order[twin]] -= back + (twin - at) % 2 * Clock.HOUR;
        }
        back += Clock.HOUR;
        at = end;
      } else {
        offsets[order[at++]] -= back;
      }
    }
    return back > 0;
  }

  private int endOfRepeatedHour(int start) {
    int end = start;
    while (end + 1 < count && wall(end) == wall(end + 1) && wall(end) - wall(start) < Clock.HOUR) {
      end += 2;
    }
    if (end == start
        || start == 0
        || wall(start - 1) == wall(start)
        || (start > 1 && wall(start - 2) == wall(start - 1))) {
      return start;
    }
    LocalDateTime time = time(start);
    long step = wall(start) - wall(start - 1);
    boolean wholeHour =
        step <= Clock.HOUR
            && wall(end - 1) - wall(start) + step >= Clock.HOUR
            && (end + 1 >= count || wall(end) != wall(end + 1));
    return wholeHour
            && (time.getHour() <= 3 || time.getHour() == 23)
            && MONTHS_OF_CHANGE.contains(time.getMonthValue())
        ? end
        : start;
  }

  int size() {
    return order.length;
  }

  /** Seconds since 1970 by the file's own clock. */
  long wall(int at) {
    return walls[order[at]];
  }

  /** Seconds since 1970 by a clock that never changes. */
  long instant(int at) {
    return wall(at) - offset(at);
  }

  /** The seconds by which the file's clock is ahead of one that never changes. */
  int offset(int at) {
    return offsets[order[at]];
  }

  /** Whether it is stamped 24:00. */
  boolean closesDay(int at) {
    return closing.get(order[at]);
  }

  double value(int at) {
    return values[order[at]];
  }

  void replace(int at, double value) {
    values[order[at]] = value;
  }

  Set<String> flags(int at) {
    return flagSets.get(flags[order[at]]);
  }

  int line(int at) {
    return lines[order[at]];
  }

  String written(int at) {
    return time(at).toString().replace('T', ' ');
  }

  private LocalDateTime time(int at) {
    return LocalDateTime.ofEpochSecond(wall(at), 0, ZoneOffset.UTC);
  }
}
