package org.crecida.formats.table;

import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.DateCell.Form;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.study.Step;
import org.jspecify.annotations.Nullable;

/** The year, month and day that each row of a block states, as far as it states them. */
final class RowTimes {
  private static final int NONE = DateCell.NO_YEAR;
  private static final int LAST_PLAIN_YEAR = 2200;

  /** Day 0 of spreadsheets, for dates after their false 29 February 1900. */
  private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

  private final Grid grid;
  private final Findings findings;
  private final int yearColumn;
  private final int dateColumn;
  private final int monthColumn;
  private final int dayColumn;
  private final int[] labels;
  private final int[] years;
  private final byte[] months;
  private final byte[] days;
  private final BitSet timed = new BitSet();
  private final BitSet unclear = new BitSet();
  private final BitSet eitherOrder = new BitSet();
  private final DateOrder order = new DateOrder();
  private final boolean serial;
  private final int body;
  private @Nullable Boolean spans;
  private boolean waterYears;
  private boolean noted;

  RowTimes(Grid grid, int body, ColumnBlock block, Findings findings, IntPredicate skipped) {
    this.grid = grid;
    this.findings = findings;
    boolean split = block.column(Role.MONTH) >= 0 && block.column(Role.DATE) < 0;
    yearColumn =
        split ? block.column(Role.YEAR, Role.WATER_YEAR) : block.column(Role.WATER_YEAR, Role.YEAR);
    int date =
        yearColumn >= 0 && (split || block.column(Role.DATE) >= 0)
            ? block.column(Role.DATE)
            : block.column(Role.DATE, Role.TIME);
    dateColumn =
        date < 0 && yearColumn < 0 && (block.column(Role.MONTH) < 0 || block.column(Role.DAY) < 0)
            ? block.column(Role.MONTH, Role.DAY)
            : date;
    monthColumn = dateColumn < 0 ? block.column(Role.MONTH) : -1;
    dayColumn = dateColumn < 0 ? block.column(Role.DAY) : -1;
    waterYears = yearColumn >= 0 && yearColumn == block.column(Role.WATER_YEAR);
    labels = new int[grid.rows()];
    years = new int[grid.rows()];
    months = new byte[grid.rows()];
    days = new byte[grid.rows()];
    serial = yearColumn >= 0 || hasSerials(body);
    this.body = body;
    int carried = NONE;
    for (int row = body; row < grid.rows(); row++) {
      if (!skipped.test(row) && read(row, carried)) {
        timed.set(row);
        carried = labels[row];
      }
    }
    String header =
        Optional.ofNullable(block.time().get(Role.DATE)).map(TableHead.Column::name).orElse("");
    if (order.monthComesFirst(header, findings)) {
      eitherOrder.stream().forEach(this::swap);
    }
  }

  /** The rows that state a time. */
  BitSet timed() {
    return timed;
  }

  /** The year that the row stands for; that of its date if it has no other. */
  int label(int row) {
    return labels[row] == NONE ? years[row] : labels[row];
  }

  boolean hasLabel(int row) {
    return labels[row] != NONE;
  }

  /** The calendar year of the row's date, or {@link DateCell#NO_YEAR} if only its label tells. */
  int year(int row) {
    return years[row];
  }

  int month(int row) {
    return months[row];
  }

  int day(int row) {
    return days[row];
  }

  /** Whether the row has a year, but a date beside it that cannot be read. */
  boolean isUnclear(int row) {
    return unclear.get(row);
  }

  boolean areWaterYears() {
    return waterYears;
  }

  boolean hasDayColumn() {
    return dayColumn >= 0;
  }

  /** The row's time as the file has it. */
  String written(int row) {
    return Cells.shown(
        IntStream.of(yearColumn, dateColumn, monthColumn, dayColumn)
            .sorted()
            .mapToObj(column -> grid.cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  /** A year that is printed once for several rows of months or days is carried down. */
  private boolean read(int row, int carried) {
    labels[row] = NONE;
    years[row] = NONE;
    boolean clear = part(row, dateColumn, Role.DATE);
    clear &= part(row, monthColumn, Role.MONTH);
    clear &= part(row, dayColumn, Role.DAY);
    if (!grid.isEmpty(row, yearColumn)
        && !(part(row, yearColumn, Role.YEAR) && label(row) != NONE)) {
      return false;
    }
    if (label(row) == NONE && grid.isEmpty(row, yearColumn) && months[row] > 0) {
      labels[row] = carried;
    }
    int ordinal =
        dayColumn >= 0 && monthColumn < 0 && !waterYears
            ? Cells.whole(grid.cell(row, dayColumn))
            : -1;
    if (ordinal >= 1
        && labels[row] > 0
        && labels[row] <= LAST_PLAIN_YEAR
        && ordinal <= Year.of(labels[row]).length()) {
      LocalDate date = LocalDate.ofYearDay(labels[row], ordinal);
      set(row, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
      noteOnce(row, "formats.note.day-of-year", ordinal, date);
      clear = true;
    }
    unclear.set(row, !clear);
    return label(row) != NONE;
  }

  private boolean part(int row, int column, Role role) {
    String text = grid.cell(row, column);
    if (Cells.isMissing(text)) {
      return text.isEmpty() || role != Role.YEAR;
    }
    DateCell cell =
        DateCell.parse(
            role == Role.YEAR && DateCell.isGroupedYear(text) ? text.replaceAll("\\D", "") : text);
    if (cell == null) {
      return false;
    }
    if (cell.form() == Form.NUMBER) {
      return number(row, cell.year(), role);
    }
    if (cell.form() == Form.SPAN
        || (cell.form() == Form.MONTH_OR_SPAN
            && spans()
            && (role == Role.YEAR || yearColumn < 0))) {
      int end = cell.form() == Form.SPAN ? cell.year() : cell.year() + 1;
      labels[row] = end - (findings.options().namedByStart() ? 1 : 0);
      waterYears = true;
      noteOnce(row, "formats.note.water-year", text, labels[row]);
      return true;
    }
    return date(row, cell, text);
  }

  private boolean date(int row, DateCell cell, String text) {
    if (cell.year() == NONE
        && yearColumn < 0
        && cell.form() == Form.DATE
        && text.matches("\\p{L}.*\\d\\d")) {
      set(row, DateCell.inCentury(cell.day()), cell.month(), 0);
      noteOnce(row, "formats.note.short-year", text, years[row], DateCell.CENTURY_PIVOT);
      return true;
    }
    if (cell.month() > 31 || cell.day() > 31) {
      return false;
    }
    set(row, cell.year(), cell.month(), cell.day());
    if (cell.shortYear()) {
      noteOnce(row, "formats.note.short-year", text, cell.year(), DateCell.CENTURY_PIVOT);
    }
    if (cell.form() == Form.EITHER_ORDER && (cell.year() != NONE || yearColumn >= 0)) {
      eitherOrder.set(row);
      order.see(cell, grid.line(row), text);
    }
    return true;
  }

  private boolean number(int row, int number, Role role) {
    if (role == Role.MONTH || role == Role.DAY) {
      boolean possible = number <= (role == Role.MONTH ? 12 : 31);
      (role == Role.MONTH ? months : days)[row] = (byte) (possible ? number : 0);
      return possible;
    }
    if (role == Role.YEAR || !serial) {
      labels[row] = number;
    } else if (number >= 100_000) {
      set(row, number / 100, number % 100 <= 12 ? number % 100 : 13, 0);
    } else if (yearColumn >= 0 && number <= LAST_PLAIN_YEAR) {
      return false;
    } else {
      LocalDate date = SERIAL_ORIGIN.plusDays(number < 61 ? number + 1L : number);
      set(row, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
      noteOnce(row, "formats.note.serial", number, date);
    }
    return true;
  }

  /** Whether the numbers of the date column count days, rather than being years. */
  private boolean hasSerials(int body) {
    if (findings.options().step().orElse(Step.ANNUAL) != Step.ANNUAL
        && IntStream.range(body, grid.rows())
            .noneMatch(row -> DateCell.isTime(grid.cell(row, dateColumn)))) {
      return true;
    }
    int[] numbers =
        IntStream.range(body, Math.min(grid.rows(), body + 5000))
            .map(row -> Cells.whole(grid.cell(row, dateColumn)))
            .filter(number -> number >= 0)
            .toArray();
    // One mistyped year must not turn the others into days.
    return 2 * Arrays.stream(numbers).filter(number -> number > LAST_PLAIN_YEAR).count()
        >= numbers.length;
  }

  /** Settled only for a table that needs it, since it takes a pass over every row. */
  private boolean spans() {
    if (spans == null) {
      spans = hasSpans();
    }
    return spans;
  }

  /** Whether 2001-02 is a water year: it is, unless its column has plain months too. */
  private boolean hasSpans() {
    int column = yearColumn >= 0 ? yearColumn : dateColumn;
    return (findings.options().step().orElse(Step.ANNUAL) == Step.ANNUAL || monthColumn >= 0)
        && IntStream.range(body, grid.rows())
            .mapToObj(row -> DateCell.parse(grid.cell(row, column)))
            .noneMatch(cell -> cell != null && cell.form() == Form.DATE);
  }

  private void set(int row, int year, int month, int day) {
    years[row] = year == NONE ? years[row] : year;
    months[row] = (byte) month;
    days[row] = day == 0 ? days[row] : (byte) day;
  }

  private void swap(int row) {
    byte month = days[row];
    days[row] = months[row];
    months[row] = month;
  }

  private void noteOnce(int row, String key, Object... arguments) {
    if (!noted) {
      findings.note(grid.origin().at(grid.line(row), key, arguments));
      noted = true;
    }
  }
}
