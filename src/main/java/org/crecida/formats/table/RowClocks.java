package org.crecida.formats.table;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers.Role;
import org.jspecify.annotations.Nullable;

/** The time of day of each row of a block, and which of its series have several readings a day. */
final class RowClocks {
  /** Fewer than this are a daily record with a few dates repeated by mistake. */
  private static final double FEWEST_A_DAY = 1.5;

  private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,](\\d+))?");

  private final Grid grid;
  private final int dateColumn;
  private final int clockColumn;
  private final int minuteColumn;
  private final boolean hundreds;
  private final BitSet frequent = new BitSet();

  RowClocks(Grid grid, ColumnBlock block, RowTimes rows, RowKeys keys) {
    this.grid = grid;
    dateColumn = block.column(Role.DATE, Role.TIME);
    clockColumn = block.other(Role.CLOCK);
    minuteColumn = block.other(Role.MINUTE);
    BitSet timed = rows.timed();
    hundreds =
        clockColumn >= 0
            && timed.stream()
                .limit(ColumnSample.ROWS)
                .anyMatch(row -> Cells.whole(grid.cell(row, clockColumn)) > 24);
    if (timed.stream().limit(ColumnSample.ROWS).allMatch(row -> stated(row) == null)) {
      return;
    }
    long[] times =
        timed.stream()
            .filter(row -> rows.day(row) > 0)
            .mapToLong(
                row -> {
                  Clock clock = stated(row);
                  long day =
                      ((keys.indexOf(row) * 10_000L + rows.label(row) % 10_000) * 32
                                  + rows.month(row))
                              * 32
                          + rows.day(row);
                  return day * 2 * Clock.DAY + (clock == null ? 0 : clock.seconds());
                })
            .sorted()
            .toArray();
    int[] days = new int[keys.count()];
    int[] readings = new int[keys.count()];
    for (int at = 0; at < times.length; at++) {
      long day = times[at] / (2 * Clock.DAY);
      int key = (int) (day / (10_000 * 32 * 32));
      days[key] += at == 0 || day != times[at - 1] / (2 * Clock.DAY) ? 1 : 0;
      readings[key] += at == 0 || times[at] != times[at - 1] ? 1 : 0;
    }
    IntStream.range(0, days.length)
        .filter(key -> days[key] > 0 && readings[key] >= FEWEST_A_DAY * days[key])
        .forEach(frequent::set);
  }

  boolean isFrequent(int key) {
    return frequent.get(key);
  }

  boolean anyFrequent() {
    return !frequent.isEmpty();
  }

  /** A date with no time is at midnight, as spreadsheets write it. */
  Clock at(int row) {
    Clock clock = stated(row);
    if (clock == null && !grid.isEmpty(row, clockColumn)) {
      throw grid.origin()
          .refuse(
              grid.line(row), "formats.refusal.clock", Cells.shown(grid.cell(row, clockColumn)));
    }
    return clock == null ? new Clock(0, 0) : clock;
  }

  private @Nullable Clock stated(int row) {
    String cell = grid.cell(row, grid.isEmpty(row, clockColumn) ? dateColumn : clockColumn);
    if (cell.indexOf(':') >= 0) {
      return Clock.in(cell);
    }
    if (grid.isEmpty(row, clockColumn)) {
      Matcher serial = SERIAL.matcher(cell);
      return serial.matches() && serial.group(1) != null
          ? ofFraction(Double.parseDouble("0." + serial.group(1)))
          : null;
    }
    int whole = Cells.whole(cell);
    if (whole < 0) {
      return cell.matches("0[.,]\\d+")
          ? ofFraction(Double.parseDouble(cell.replace(',', '.')))
          : null;
    }
    return hundreds
        ? Clock.of(whole / 100, whole % 100, 0, 0)
        : Clock.of(whole, Math.max(0, Cells.whole(grid.cell(row, minuteColumn))), 0, 0);
  }

  /** A spreadsheet's share of a day, to the minute. */
  private static Clock ofFraction(double share) {
    return new Clock((int) Math.round(share * 1440) * 60, 0);
  }
}
