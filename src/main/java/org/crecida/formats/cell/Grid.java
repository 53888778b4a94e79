package org.crecida.formats.cell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.formats.Limits;
import org.crecida.text.Numbers;

/**
 * The trimmed cells of a sheet or a text file, without its empty rows. They are kept as one string
 * with offsets, since millions of small strings would not fit in the heap.
 */
public final class Grid {
  /** The separator of a grid that was not split at one. */
  public static final char NO_SEPARATOR = 0;

  private static final int MOST_CELLS = 4 * Limits.VALUES + 100_000;
  private static final int MOST_ROWS = Limits.VALUES + 10_000;
  private static final int MOST_CHARACTERS = 80 << 20;

  private final Origin origin;
  private final char separator;
  private final StringBuilder text = new StringBuilder();
  private final BitSet typed = new BitSet();
  private int[] cellEnds = new int[256];
  private int[] rowEnds = new int[64];
  private int[] lines = new int[64];
  private int cells;
  private int rows;
  private int pendingEmpty;

  public Grid(Origin origin, char separator) {
    this.origin = origin;
    this.separator = separator;
  }

  /** A spreadsheet's name for a column: A, B… AA. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public void add(String cell) {
    String clean = Cells.clean(cell);
    if (clean.isEmpty()) {
      pendingEmpty++;
      return;
    }
    if (cells + pendingEmpty >= MOST_CELLS || text.length() + clean.length() > MOST_CHARACTERS) {
      throw origin.tooManyValues();
    }
    if (cells + pendingEmpty >= cellEnds.length) {
      cellEnds = Arrays.copyOf(cellEnds, (cells + pendingEmpty) * 3 / 2);
    }
    for (; pendingEmpty > 0; pendingEmpty--) {
      cellEnds[cells++] = text.length();
    }
    cellEnds[cells++] = text.append(clean).length();
  }

  /** Adds a workbook's number, whose decimal mark is not in doubt. */
  public void add(double number) {
    add(Double.isFinite(number) ? plain(number) : "#NUM!");
    typed.set(cells - 1);
  }

  /** Leaves cells empty until the next one added is in this column. */
  public void skipTo(int column) {
    pendingEmpty = Math.max(pendingEmpty, column - (cells - start(rows)));
  }

  public void endRow(int line) {
    pendingEmpty = 0;
    if (cells == start(rows)) {
      return;
    }
    if (rows >= MOST_ROWS) {
      throw origin.tooManyValues();
    }
    if (rows == rowEnds.length) {
      rowEnds = Arrays.copyOf(rowEnds, rows * 3 / 2);
      lines = Arrays.copyOf(lines, rows * 3 / 2);
    }
    lines[rows] = line;
    rowEnds[rows++] = cells;
  }

  /** Adds the cells of another grid's row from one column up to another. */
  public void copy(Grid source, int row, int from, int to) {
    for (int column = from; column < to; column++) {
      add(source.cell(row, column));
      if (source.isTyped(row, column)) {
        typed.set(cells - 1);
      }
    }
  }

  public void addRow(int line, List<String> row) {
    row.forEach(this::add);
    endRow(line);
  }

  public Origin origin() {
    return origin;
  }

  public char separator() {
    return separator;
  }

  public int rows() {
    return rows;
  }

  public int line(int row) {
    return lines[row];
  }

  /** The count of a row's cells up to its last that is not empty. */
  public int width(int row) {
    return row < 0 || row >= rows ? 0 : rowEnds[row] - start(row);
  }

  /** The widest row from this one on; a table too large to walk cell by cell is refused. */
  public int widthFrom(int first) {
    int widest = IntStream.range(first, rows).map(this::width).max().orElse(0);
    if ((long) widest * (rows - first) > 3L * MOST_CELLS) {
      throw origin.tooManyValues();
    }
    return widest;
  }

  public boolean isEmpty(int row, int column) {
    return column < 0
        || column >= width(row)
        || cellStart(start(row) + column) == cellEnds[start(row) + column];
  }

  /** A cell, which is empty outside the grid. */
  public String cell(int row, int column) {
    return isEmpty(row, column)
        ? ""
        : text.substring(cellStart(start(row) + column), cellEnds[start(row) + column]);
  }

  /** How many cells of a row, in these columns, start with a digit, which is quick to count. */
  public int countNumbers(int row, BitSet columns) {
    int count = 0;
    for (int column = 0, first = start(row), width = width(row); column < width; column++) {
      int at = cellStart(first + column);
      count +=
          columns.get(column) && at < cellEnds[first + column] && Cells.isDigit(text.charAt(at))
              ? 1
              : 0;
    }
    return count;
  }

  /** Gives back the room kept for more cells. */
  public Grid trimmed() {
    text.trimToSize();
    cellEnds = Arrays.copyOf(cellEnds, cells + 2);
    rowEnds = Arrays.copyOf(rowEnds, rows + 2);
    lines = Arrays.copyOf(lines, rows + 2);
    return this;
  }

  public boolean isTyped(int row, int column) {
    return !isEmpty(row, column) && typed.get(start(row) + column);
  }

  public List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> cell(row, column)).toList();
  }

  /** A row's cells that are not empty. */
  public List<String> filled(int row) {
    return row(row).stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** A row as one line of text. */
  public String words(int row) {
    return String.join(" ", filled(row));
  }

  public boolean isComment(int row) {
    return !isEmpty(row, 0) && text.charAt(cellStart(start(row))) == '#';
  }

  /** A grid of these rows alone. */
  public Grid only(IntStream chosen) {
    Grid part = new Grid(origin, separator);
    chosen.forEach(
        row -> {
          part.copy(this, row, 0, width(row));
          part.endRow(line(row));
        });
    return part;
  }

  /** The rows from {@code first} on, turned into columns. */
  public Grid transposed(int first) {
    Grid turned =
        new Grid(
            new Origin(origin.file(), origin.sheet(), Origin.Along.COLUMNS),
            separator == ',' ? ',' : NO_SEPARATOR);
    int width = widthFrom(first);
    for (int column = 0; column < width; column++) {
      for (int row = first; row < rows; row++) {
        turned.copy(this, row, column, column + 1);
      }
      turned.endRow(column + 1);
    }
    return turned;
  }

  private static String plain(double number) {
    return number == (int) number ? Integer.toString((int) number) : Numbers.plain(number);
  }

  private int start(int row) {
    return row == 0 ? 0 : rowEnds[row - 1];
  }

  private int cellStart(int index) {
    return index == 0 ? 0 : cellEnds[index - 1];
  }
}
