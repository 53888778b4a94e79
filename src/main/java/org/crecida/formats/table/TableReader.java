package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.TableHead.Column;
import org.crecida.study.Step;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a table that follows no agency's format, whatever its shape. */
public final class TableReader {
  private static final int FEWEST_YEARS_ACROSS = 4;
  private static final int MOST_BLOCKS_NAMED = 10;
  private static final Text TABLE = Text.of("formats.format.table");

  private TableReader() {}

  public static Reading read(Grid grid, ReadOptions options) {
    return read(grid, options, TABLE);
  }

  public static Reading read(Grid grid, ReadOptions options, Text format) {
    return read(grid, options, format, new Legend());
  }

  /** Reads a table of an ordinary shape, by an agency's conventions. */
  public static Reading read(Grid grid, ReadOptions options, Text format, Legend legend) {
    Layout first = layoutOf(grid, options).orElse(null);
    if (first == null) {
      return read(numbered(grid, options), options.with(Hint.FIRST_YEAR, null), format, legend);
    }
    Findings findings = new Findings(grid.origin(), options, legend);
    List<StackedBlocks.Block> blocks =
        StackedBlocks.of(grid, first.header, first.body, first.timeColumn(), findings::note);
    List<String> columns =
        blocks.size() == 1
            ? read(grid, first, Titles.read(grid, first.top(), findings), findings)
            : readStacked(grid, blocks, findings);
    boolean matrix = first.matrix != null || (first.head == null && columns.isEmpty());
    return findings.reading(
        matrix && format.equals(TABLE) ? Text.of("formats.format.matrix") : format, columns);
  }

  /** Where a table starts. It is a matrix, or has times down a column, or else has years across. */
  private record Layout(
      int header, int body, @Nullable MatrixHead matrix, @Nullable TableHead head) {
    int top() {
      return header < 0 ? body : header;
    }

    int timeColumn() {
      return head == null
          ? 0
          : head.columns().stream()
              .filter(one -> one.role().tellsTime())
              .mapToInt(Column::index)
              .findFirst()
              .orElse(0);
    }
  }

  private static Optional<Layout> layoutOf(Grid grid, ReadOptions options) {
    Optional<TableHead> found = TableHead.find(grid);
    int searched =
        found.map(TableHead::body).orElse(Math.min(grid.rows(), TableHead.SEARCHED_ROWS) - 1);
    for (int row = 0; row <= searched && options.get(Hint.TIME_COLUMN).isEmpty(); row++) {
      Optional<MatrixHead> matrix = MatrixHead.at(grid, row);
      if (matrix.isPresent() && options.step().orElse(Step.DAILY) != Step.ANNUAL) {
        return Optional.of(new Layout(row, row + 1, matrix.get(), null));
      }
      if (grid.origin().along() != Origin.Along.COLUMNS && hasYearsAcross(grid, row)) {
        return Optional.of(new Layout(row, row + 1, null, null));
      }
    }
    return found.map(head -> new Layout(head.header(), head.body(), null, head));
  }

  /** A block's title names its series if it speaks of a variable, and otherwise its station. */
  private static List<String> readStacked(
      Grid grid, List<StackedBlocks.Block> blocks, Findings findings) {
    List<List<String>> distinct = StackedBlocks.distinctTitles(blocks);
    List<String> names =
        distinct.stream().map(own -> own.isEmpty() ? "" : own.get(own.size() - 1)).toList();
    boolean ofVariables = names.stream().anyMatch(TitleWords::isOfVariable);
    // Stations may be named above the titles of their variables, but one such name is the file's.
    List<String> places =
        distinct.stream()
            .map(
                own ->
                    own.stream()
                        .limit(Math.max(0, own.size() - 1))
                        .filter(TitleWords::isName)
                        .map(TitleWords::stationIn)
                        .collect(Collectors.joining(", ")))
            .toList();
    boolean ofPlaces = places.stream().filter(place -> !place.isEmpty()).distinct().count() > 1;
    List<String> columns = new ArrayList<>();
    Titles common = null;
    StationFacts station = StationFacts.NONE;
    for (int at = 0; at < blocks.size(); at++) {
      Grid block = blocks.get(at).in(grid);
      int line = grid.line(blocks.get(at).start());
      Layout layout =
          layoutOf(block, findings.options())
              .orElseThrow(
                  () ->
                      grid.origin()
                          .refuse(
                              line, "formats.refusal.second-table", Cells.shown(block.words(0))));
      findings.countAlong(grid.origin());
      int data = Math.max(layout.body, blocks.get(at).body() - blocks.get(at).start());
      // A station may be named below the header, as well as above it.
      Grid above =
          block.only(
              IntStream.range(0, data).filter(row -> row < layout.top() || row >= layout.body));
      Titles own = Titles.read(above, above.rows(), findings);
      common = common == null ? own : common;
      String name = names.get(at);
      boolean stated = !own.station().key().isEmpty();
      boolean namesSeries =
          !name.isEmpty()
              && (TitleWords.isOfVariable(name)
                  || (ofVariables && !station.key().isEmpty() && !Headers.isPlace(name)));
      if (stated || (!name.isEmpty() && !namesSeries)) {
        station = stated ? own.station() : StationFacts.of("", TitleWords.stationIn(name));
      } else if (ofPlaces && !places.get(at).isEmpty()) {
        station = StationFacts.of("", places.get(at));
      }
      boolean inherits =
          own.unit() == null
              && (own.variable() == null ? !namesSeries : own.variable() == common.variable());
      Titles titles =
          new Titles(
              station,
              inherits ? common.unit() : own.unit(),
              own.variable() == null && !namesSeries ? common.variable() : own.variable(),
              namesSeries && (at > 0 || isRetitled(blocks)) ? name : "");
      read(block, layout, titles, findings).stream()
          .filter(column -> !columns.contains(column))
          .forEach(columns::add);
    }
    findings.note(
        grid.origin()
            .says(
                "formats.note.blocks",
                blocks.size(),
                blocks.stream()
                    .limit(MOST_BLOCKS_NAMED)
                    .map(block -> grid.origin().line(grid.line(block.start())))
                    .toList()));
    return columns;
  }

  /**
   * Whether a later block names a series of its own, so that the first one's title is more than the
   * file's.
   */
  private static boolean isRetitled(List<StackedBlocks.Block> blocks) {
    return blocks.stream()
        .skip(1)
        .flatMap(block -> block.titles().stream())
        .anyMatch(TitleWords::isOfVariable);
  }

  /** Reads one table, and gives the labels of its columns; a matrix has none to choose from. */
  private static List<String> read(Grid grid, Layout layout, Titles titles, Findings findings) {
    if (layout.matrix != null) {
      new MatrixTable(grid, layout.matrix, findings).read(titles);
      return List.of();
    }
    if (layout.head != null) {
      return columns(grid, layout.head, titles, findings);
    }
    Grid turned = grid.transposed(layout.header);
    findings.countAlong(turned.origin());
    Optional<MatrixHead> matrix = MatrixHead.at(turned, 0);
    if (matrix.isPresent() && findings.options().step().orElse(Step.DAILY) != Step.ANNUAL) {
      return read(turned, new Layout(0, 1, matrix.get(), null), titles, findings);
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
    return columns(turned, head, titles, findings);
  }

  private static List<String> columns(Grid grid, TableHead head, Titles titles, Findings findings) {
    TableHead timed =
        findings
            .options()
            .get(Hint.TIME_COLUMN)
            .map(wanted -> head.timedBy(wanted, grid.origin()))
            .orElse(head);
    new ColumnTable(grid, ColumnRoles.settle(grid, timed, findings), titles, findings).read();
    return head.labels();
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
