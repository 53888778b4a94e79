package org.crecida.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** Reads a table that follows no agency's format, whatever its shape. */
public final class TableReader {
  private static final int FEWEST_YEARS_ACROSS = 4;

  private TableReader() {}

  public static Reading read(Grid grid, ReadOptions options) {
    return read(grid, options, Text.of("formats.format.table"));
  }

  public static Reading read(Grid grid, ReadOptions options, Text format) {
    Findings findings = new Findings(grid.origin(), options);
    Optional<TableHead> found = TableHead.find(grid);
    int searched =
        found.map(TableHead::body).orElse(Math.min(grid.rows(), TableHead.SEARCHED_ROWS) - 1);
    for (int row = 0; row <= searched && options.get(Hint.TIME_COLUMN).isEmpty(); row++) {
      Optional<MatrixHead> matrix = MatrixHead.at(grid, row);
      if (matrix.isPresent() && options.step().orElse(Step.DAILY) != Step.ANNUAL) {
        new MatrixTable(grid, matrix.get(), findings).read(Titles.read(grid, row, findings));
        return findings.reading(Text.of("formats.format.matrix"), List.of());
      }
      if (grid.origin().along() != Origin.Along.COLUMNS && hasYearsAcross(grid, row)) {
        return read(grid.transposed(row), options, format, Titles.read(grid, row, findings));
      }
    }
    if (found.isEmpty()) {
      return read(numbered(grid, options), options.with(Hint.FIRST_YEAR, null), format);
    }
    TableHead head = found.get();
    return columns(
        grid,
        head,
        Titles.read(grid, head.header() < 0 ? head.body() : head.header(), findings),
        findings,
        format);
  }

  /** A table turned on its side, whose titles were above it. */
  private static Reading read(Grid turned, ReadOptions options, Text format, Titles titles) {
    Findings findings = new Findings(turned.origin(), options);
    Optional<MatrixHead> matrix = MatrixHead.at(turned, 0);
    if (matrix.isPresent() && options.step().orElse(Step.DAILY) != Step.ANNUAL) {
      new MatrixTable(turned, matrix.get(), findings).read(titles);
      return findings.reading(Text.of("formats.format.matrix"), List.of());
    }
    TableHead head =
        TableHead.namesTime(turned, 0)
            ? TableHead.find(turned).orElseThrow(() -> noTable(turned))
            : TableHead.at(
                turned,
                IntStream.range(0, turned.rows())
                    .filter(row -> DateCell.isTime(turned.cell(row, 0)))
                    .findFirst()
                    .orElse(0),
                0);
    return columns(turned, head, titles, findings, format);
  }

  private static Reading columns(
      Grid grid, TableHead head, Titles titles, Findings findings, Text format) {
    TableHead timed =
        findings
            .options()
            .get(Hint.TIME_COLUMN)
            .map(wanted -> head.timedBy(wanted, grid.origin()))
            .orElse(head);
    new ColumnTable(grid, timed, titles, findings).read();
    return findings.reading(format, head.labels());
  }

  /** Station codes may run 2001, 2002, 2003 too, but then years or dates stand below the label. */
  public static boolean hasYearsAcross(Grid grid, int row) {
    List<DateCell> times =
        grid.filled(row).stream()
            .filter(DateCell::isTime)
            .map(DateCell::parse)
            .filter(Objects::nonNull)
            .toList();
    long close =
        IntStream.range(1, times.size())
            .filter(
                at ->
                    Math.abs(times.get(at).year() - times.get(at - 1).year()) <= 1
                        && !times.get(at).equals(times.get(at - 1)))
            .count();
    return times.size() >= FEWEST_YEARS_ACROSS
        && times.size() >= grid.filled(row).size() - 6
        && 3 * close >= 2L * (times.size() - 1)
        && IntStream.range(0, grid.width(row) - 1)
                    .filter(
                        column ->
                            DateCell.isTime(grid.cell(row, column))
                                && DateCell.isTime(grid.cell(row, column + 1)))
                    .count()
                * 2
            >= times.size()
        && !(DateCell.isTime(grid.cell(row + 1, 0)) && !DateCell.isTime(grid.cell(row, 0)));
  }

  /** Values without years, given consecutive years from the one that the user names. */
  private static Grid numbered(Grid grid, ReadOptions options) {
    int first =
        IntStream.range(0, Math.min(grid.rows(), TableHead.SEARCHED_ROWS))
            .filter(
                row ->
                    TableHead.hasNumber(grid, row)
                        && isValues(grid, row)
                        && isValues(grid, row + 1)
                        && isValues(grid, row + 2))
            .findFirst()
            .orElseThrow(() -> noTable(grid));
    if (Headers.roleOf(grid.cell(first - 1, 0)).tellsTime()) {
      throw noTable(grid);
    }
    if (options.get(Hint.FIRST_YEAR).isEmpty()) {
      throw grid.origin().sheet().isEmpty() || options.get(Hint.SHEET).isPresent()
          ? new Ambiguity(
              grid.origin()
                  .at(grid.line(first), "formats.ask.first-year", Cells.shown(grid.words(first))),
              Hint.FIRST_YEAR)
          : noTable(grid);
    }
    Grid numbered = new Grid(grid.origin(), grid.separator());
    int year = Integer.parseInt(options.get(Hint.FIRST_YEAR).orElseThrow());
    boolean headed = first > 0 && grid.width(first - 1) == grid.width(first);
    numbered.add("year");
    IntStream.range(0, grid.width(first))
        .forEach(
            column -> numbered.add(headed ? grid.cell(first - 1, column) : Grid.letter(column)));
    numbered.endRow(grid.line(Math.max(0, first - 1)));
    for (int row = first; row < grid.rows(); row++) {
      // An empty line is a year without a value.
      numbered.add(
          Headers.isTotal(grid.words(row))
              ? grid.words(row)
              : String.valueOf(year + grid.line(row) - grid.line(first)));
      numbered.copy(grid, row, 0, grid.width(row));
      numbered.endRow(grid.line(row));
    }
    return numbered;
  }

  private static boolean isValues(Grid grid, int row) {
    return row < grid.rows()
        && grid.row(row).stream()
            .allMatch(cell -> NumberCell.isNumber(cell) || Cells.isMissing(cell));
  }

  private static NoTable noTable(Grid grid) {
    return new NoTable(
        grid.rows() == 0
            ? grid.origin().says("formats.refusal.empty")
            : grid.origin().says("formats.refusal.no-table", Cells.shown(grid.words(0))));
  }
}
