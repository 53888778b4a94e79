package org.crecida.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;

/** Tells the columns of time by their content, in a table whose header does not name them. */
final class UnnamedTimeColumns {
  private static final int SAMPLE = 400;
  private static final int SEARCHED_COLUMNS = 6;

  private UnnamedTimeColumns() {}

  /** The column of years or dates of a table whose data start in this row, or −1. */
  static int timeColumn(Grid grid, int row) {
    if (grid.isComment(row) || grid.filled(row).stream().anyMatch(cell -> cell.endsWith(":"))) {
      return -1;
    }
    int found = -1;
    for (int column = 0; column < Math.min(grid.width(row), SEARCHED_COLUMNS); column++) {
      boolean last = row == grid.rows() - 1;
      boolean timed =
          DateCell.isTime(grid.cell(row, column))
              && (last
                  || DateCell.isTime(grid.cell(row + 1, column))
                  || DateCell.isTime(grid.cell(row + 2, column)));
      if ((timed || isSerial(grid, row, column))
          && hasValue(grid, row, column)
          && share(grid, row, column, UnnamedTimeColumns::mayBeTime) >= 0.5) {
        if (Cells.whole(grid.cell(row, column)) < 0 || isOrdered(grid, row, column)) {
          return column;
        }
        found = found < 0 && !(last && row > 0) ? column : found;
      }
    }
    return found;
  }

  /** The roles of the time column and of those that go with it: month and day, or more blocks. */
  static Map<Integer, Role> roles(Grid grid, int first, int time) {
    Map<Integer, Role> roles = new TreeMap<>();
    boolean years =
        share(grid, first, time, cell -> Cells.whole(cell) >= 0 && Cells.whole(cell) <= 2200) > 0.5;
    roles.put(time, years ? Role.YEAR : Role.DATE);
    boolean repeats =
        sample(grid, first, time).stream().distinct().count() * 2
            <= sample(grid, first, time).size();
    if (years && repeats) {
      int side = isPart(grid, first, time + 1, 12) && grid.width(first) > time + 2 ? 1 : -1;
      if (isPart(grid, first, time + side, 12)) {
        roles.put(time + side, Role.MONTH);
        if (isPart(grid, first, time + 2 * side, 31)
            && grid.width(first) > 3
            && (side < 0 || grid.width(first) > time + 3)) {
          roles.put(time + 2 * side, Role.DAY);
        }
      }
      return roles;
    }
    for (int column = time + 1; column < grid.width(first); column++) {
      boolean dates =
          share(grid, first, column, cell -> DateCell.isTime(cell) && Cells.whole(cell) < 0) > 0.8;
      if (years && dates) {
        roles.put(column, Role.DATE);
      } else if (!roles.containsKey(column - 1)
          && column + 1 < grid.width(first)
          && (years ? continuesYears(grid, first, time, column) : dates)) {
        roles.put(column, years ? Role.YEAR : Role.DATE);
      }
    }
    return roles;
  }

  private static boolean continuesYears(Grid grid, int first, int time, int column) {
    int start = Cells.whole(grid.cell(first, column));
    return share(grid, first, column, DateCell::isTime) > 0.8
        && Math.abs(start - Cells.whole(grid.cell(first, time))) < 300
        && (sample(grid, first, column).size() == 1
            ? column > time + 1 && grid.rows() - first > 1
            : isOrdered(grid, first, column));
  }

  private static boolean mayBeTime(String cell) {
    return DateCell.isTime(cell) || Cells.whole(cell) >= 10_000;
  }

  private static boolean hasValue(Grid grid, int row, int time) {
    BiPredicate<Integer, Predicate<String>> has =
        (near, test) ->
            IntStream.range(0, grid.width(near))
                .anyMatch(column -> column != time && test.test(grid.cell(near, column)));
    if (IntStream.of(row, row + 1, row + 2)
        .noneMatch(near -> has.test(near, NumberCell::isNumber))) {
      return false;
    }
    if (grid.width(row) == 1) {
      return grid.width(row - 1) > 1;
    }
    return has.test(row, NumberCell::isNumber)
        || has.test(row, Cells::isMissing)
        || (time == 0 && grid.width(row) == grid.width(row + 1));
  }

  /** Whether numbers of five digits follow each other day by day. */
  private static boolean isSerial(Grid grid, int row, int column) {
    int day = Cells.whole(grid.cell(row, column));
    return column == 0
        && day >= 10_000
        && day < 80_000
        && IntStream.of(1, 2)
            .allMatch(next -> Cells.whole(grid.cell(row + next, column)) == day + next);
  }

  /** Whether whole numbers rise or fall in small steps, as years do and floods do not. */
  private static boolean isOrdered(Grid grid, int first, int column) {
    int[] numbers =
        sample(grid, first, column).stream()
            .mapToInt(Cells::whole)
            .filter(number -> number >= 0)
            .toArray();
    int[] steps =
        IntStream.range(1, numbers.length).map(at -> numbers[at] - numbers[at - 1]).toArray();
    return steps.length > 0
        && (Arrays.stream(steps).allMatch(step -> step >= 0)
            || Arrays.stream(steps).allMatch(step -> step <= 0))
        && 2 * Arrays.stream(steps).filter(step -> Math.abs(step) <= 8).count() > steps.length;
  }

  private static boolean isPart(Grid grid, int first, int column, int largest) {
    return share(
            grid,
            first,
            column,
            cell ->
                (largest == 12 && Months.of(cell) > 0)
                    || (Cells.whole(cell) >= 1 && Cells.whole(cell) <= largest))
        > 0.9;
  }

  private static double share(Grid grid, int first, int column, Predicate<String> test) {
    List<String> cells =
        sample(grid, first, column).stream().filter(cell -> !Headers.isTotal(cell)).toList();
    return cells.isEmpty() ? 0 : cells.stream().filter(test).count() / (double) cells.size();
  }

  private static List<String> sample(Grid grid, int first, int column) {
    return IntStream.range(first, Math.min(grid.rows(), first + SAMPLE))
        .filter(row -> grid.width(row) > 1 && !grid.isEmpty(row, column))
        .mapToObj(row -> grid.cell(row, column))
        .toList();
  }
}
