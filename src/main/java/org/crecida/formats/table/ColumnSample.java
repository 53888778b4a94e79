package org.crecida.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;

/** The first cells of a column that hold something, and what they look like. */
record ColumnSample(List<String> cells) {
  static final int ROWS = 1000;

  private static final int MOST_CODES = 12;

  /** The column in these rows. */
  static ColumnSample of(Grid grid, int[] rows, int column) {
    return new ColumnSample(
        Arrays.stream(rows)
            .mapToObj(row -> grid.cell(row, column))
            .filter(cell -> !Cells.isMissing(cell) && !cell.startsWith("-99"))
            .toList());
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  boolean mostly(Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  boolean isNumbers() {
    return mostly(NumberCell::isNumber);
  }

  /** Whether all its numbers are whole and no larger than this. */
  boolean isWholeUpTo(int largest) {
    return cells.stream()
        .filter(NumberCell::isNumber)
        .mapToInt(Cells::whole)
        .allMatch(number -> number >= 0 && number <= largest);
  }

  boolean isMostlyWholeUpTo(int largest) {
    return 10
            * cells.stream()
                .mapToInt(Cells::whole)
                .filter(number -> number >= 0 && number <= largest)
                .count()
        > 7L * cells.size();
  }

  boolean hasFractions() {
    return cells.stream()
        .anyMatch(cell -> NumberCell.isNumber(cell) && !cell.matches("-?\\d+([.,]0+)?"));
  }

  long distinct() {
    return cells.stream().distinct().count();
  }

  boolean repeats() {
    return cells.size() > 1 && 2 * distinct() <= cells.size() + 1;
  }

  /** Whether its numbers vary as measurements do, and are not a few codes. */
  boolean isMeasured() {
    return isNumbers()
        && (hasFractions() || !(isWholeUpTo(9) || (repeats() && distinct() <= MOST_CODES)));
  }
}
