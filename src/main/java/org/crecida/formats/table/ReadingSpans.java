package org.crecida.formats.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Clock;

/**
 * The time for which each reading stands, in a record whose step may change and which may have
 * gaps.
 */
final class ReadingSpans {
  private static final int NEIGHBOURS = 5;

  /** An interval this many times the step around it is a gap. */
  private static final double GAP = 2.5;

  /** In an even record a depth never stands for the readings that are missing before it. */
  private static final double GAP_IN_EVEN_DEPTHS = 1.5;

  private static final double SHARE_EVEN = 0.8;

  private ReadingSpans() {}

  /**
   * The seconds after each reading for which it holds: up to the next, or one step if a gap
   * follows.
   */
  static int[] after(TimedReadings readings) {
    int[] intervals = intervals(readings);
    return IntStream.range(0, readings.size())
        .map(at -> span(intervals, at, false, false))
        .toArray();
  }

  /** The seconds before each reading in which its depth fell. */
  static int[] before(TimedReadings readings) {
    int[] intervals = intervals(readings);
    boolean even =
        IntStream.range(1, intervals.length)
                .filter(at -> intervals[at] == intervals[at - 1])
                .count()
            >= SHARE_EVEN * (intervals.length - 1);
    return IntStream.range(0, readings.size())
        .map(at -> span(intervals, at - 1, true, even))
        .toArray();
  }

  private static int[] intervals(TimedReadings readings) {
    return IntStream.range(1, readings.size())
        .map(at -> (int) Math.min(readings.instant(at) - readings.instant(at - 1), 10L * Clock.DAY))
        .toArray();
  }

  private static int span(int[] intervals, int at, boolean backwards, boolean evenDepths) {
    boolean inside = at >= 0 && at < intervals.length;
    if (inside && at > 0 && intervals[at] == intervals[at - 1] && intervals[at] <= Clock.HOUR) {
      return intervals[at];
    }
    int earlier = median(intervals, at - NEIGHBOURS, at);
    int later = median(intervals, at + 1, at + 1 + NEIGHBOURS);
    int step = Math.max(earlier, later);
    double longest = evenDepths ? GAP_IN_EVEN_DEPTHS * step : Math.max(Clock.HOUR, GAP * step);
    if (inside && (step == 0 || intervals[at] <= longest) && intervals[at] <= Clock.DAY) {
      return intervals[at];
    }
    int own = backwards ? later : earlier;
    return Math.min(inside ? Math.min(intervals[at], Clock.DAY) : Clock.DAY, own == 0 ? step : own);
  }

  /** The lower median; 0 if there are none. */
  private static int median(int[] intervals, int from, int to) {
    int start = Math.max(0, from);
    int end = Math.min(intervals.length, to);
    if (start >= end) {
      return 0;
    }
    int[] near = Arrays.copyOfRange(intervals, start, end);
    Arrays.sort(near);
    return near[(near.length - 1) / 2];
  }
}
