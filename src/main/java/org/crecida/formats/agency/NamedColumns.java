package org.crecida.formats.agency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.Times;
import org.crecida.study.Observation;

/** A header row of an agency's table, whose columns are found by their exact names. */
record NamedColumns(Grid grid, int row, List<String> names) {
  static NamedColumns at(Grid grid, int row) {
    return new NamedColumns(
        grid, row, grid.row(row).stream().map(name -> Cells.fold(name).replace(' ', '_')).toList());
  }

  /** The first row that has all these names, in lower case with underscores. */
  static Optional<NamedColumns> find(Grid grid, String... required) {
    return IntStream.range(0, grid.rows())
        .filter(row -> !grid.isComment(row))
        .limit(50)
        .filter(row -> grid.width(row) >= required.length && grid.width(row) < 500)
        .mapToObj(row -> at(grid, row))
        .filter(header -> header.names.containsAll(List.of(required)))
        .findFirst();
  }

  /** The rows below the header. */
  IntStream body() {
    return IntStream.range(row + 1, grid.rows());
  }

  /**
   * An agency sets no thousands apart, so the one mark that its numbers have is the decimal one.
   */
  ReadOptions implyingDecimal(ReadOptions options) {
    Set<Character> marks =
        body()
            .limit(500)
            .mapToObj(grid::filled)
            .flatMap(List::stream)
            .filter(cell -> cell.matches("-?\\d+[.,]\\d+"))
            .map(cell -> cell.contains(",") ? ',' : '.')
            .collect(Collectors.toSet());
    return marks.size() == 1
        ? options.implying(Hint.DECIMAL, marks.contains(',') ? "comma" : "point")
        : options;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  String cell(int dataRow, String name) {
    return grid.cell(dataRow, names.indexOf(name));
  }

  /** A date with its year first or its month in words; a month or day of 00 is unknown. */
  static DateCell date(String cell, Origin origin, int line) {
    DateCell date = DateCell.parse(cell);
    if (date != null && date.form() == DateCell.Form.EITHER_ORDER) {
      throw origin.refuse(line, "formats.refusal.resaved", cell);
    }
    boolean bare = date != null && date.form() == DateCell.Form.NUMBER;
    if (date == null
        || (bare && date.year() > 9999)
        || date.form() == DateCell.Form.SPAN
        || date.year() == DateCell.NO_YEAR) {
      throw origin.refuse(line, "formats.refusal.time", Cells.shown(cell));
    }
    if (!Times.partlyExists(date.year(), date.month(), date.day())) {
      throw origin.refuse(line, "formats.refusal.no-such-date", cell);
    }
    return date;
  }

  /** A whole date of a daily record. */
  static Observation day(String cell, Origin origin, int line) {
    DateCell date = date(cell, origin, line);
    if (!Times.exists(date.year(), date.month(), date.day())) {
      throw origin.refuse(line, "formats.refusal.no-such-date", cell);
    }
    return Times.day(date.year(), date.month(), date.day());
  }
}
