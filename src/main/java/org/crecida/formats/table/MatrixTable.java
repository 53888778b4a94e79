package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Hint;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.DateCell.Form;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.TableHead.Column;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;

/**
 * Reads a yearbook's matrix: years by months, days by months or months by days, with the year in a
 * column or in a title above each block.
 */
final class MatrixTable {
  private static final String NAME = "value";
  private static final Pattern YEAR =
      Pattern.compile(
          "(?<![\\d/.,-])(1[6-9]|2[01])\\d\\d(?:[-/–](\\d{4}|\\d\\d))?(?![\\d/-]|[.,]\\d)");

  /** A row of values. Its year is that of the end if {@code span}; its part is a day or a month. */
  private record Row(int index, MatrixHead head, int year, boolean span, int part) {}

  private final Grid grid;
  private final Findings findings;
  private final List<Row> rows = new ArrayList<>();
  private final DecimalMark survey = new DecimalMark();
  private final Map<MatrixHead, Map<Integer, Integer>> flagColumns = new HashMap<>();
  private MatrixHead head;

  private int year;
  private boolean span;

  MatrixTable(Grid grid, MatrixHead head, Findings findings) {
    this.grid = grid;
    this.head = head;
    this.findings = findings;
    year = findings.options().get(Hint.FIRST_YEAR).map(Integer::parseInt).orElse(DateCell.NO_YEAR);
  }

  void read(Titles titles) {
    MatrixHead first = head;
    for (int row = 0; row < grid.rows(); row++) {
      int at = row;
      Optional<MatrixHead> next = row < first.row() ? Optional.empty() : MatrixHead.at(grid, row);
      if (next.isPresent()) {
        head = next.get();
        takeYear(String.join(" ", grid.row(row).subList(0, head.parts().firstKey())));
      } else if (findings.legend().reasonToLeaveOut(grid.line(row)).isPresent()) {
        findings.leaveOut(
            grid, row, findings.legend().reasonToLeaveOut(grid.line(row)).orElseThrow(), false);
      } else if (row < first.row() || !takeRow(row)) {
        takeYear(grid.words(at));
      }
    }
    char decimal = survey.settle(survey, grid, findings);
    Step step = first.ofMonths() && first.label(Role.DAY) < 0 ? Step.MONTHLY : Step.DAILY;
    List<Column> columns = columns(first);
    RowKeys keys = keys(first, columns, titles);
    int unitColumn =
        columns.stream()
            .filter(one -> one.role() == Role.UNIT)
            .mapToInt(Column::index)
            .findFirst()
            .orElse(-1);
    for (Row row : rows) {
      RowKeys.Key key = keys.key(keys.indexOf(row.index));
      String name =
          key.series().isEmpty()
              ? titles.name(first.name().isEmpty() ? NAME : first.name(), true)
              : key.series();
      SeriesDraft draft =
          findings.series(
              key.station(), name, step, created -> describe(created, name, first, titles));
      if (!grid.isEmpty(row.index, unitColumn)) {
        StatedUnit.exactly(grid.cell(row.index, unitColumn))
            .ifPresent(unit -> draft.in(unit, grid.line(row.index)));
      }
      Map<Integer, Integer> flags =
          flagColumns.computeIfAbsent(row.head, own -> own.flagColumns(grid));
      row.head.parts().keySet().stream()
          .filter(column -> column >= columns.size() || columns.get(column).role() != Role.IGNORED)
          .forEach(column -> add(draft, row, column, flags.getOrDefault(column, -1), decimal));
    }
    listColumns(first, columns, keys);
  }

  /**
   * The columns of the header. A label such as "code" names the station, unless another column
   * does.
   */
  private List<Column> columns(MatrixHead first) {
    List<Column> plain =
        IntStream.range(0, grid.width(first.row()))
            .mapToObj(
                index -> {
                  String name = Cells.shown(grid.cell(first.row(), index));
                  Role role =
                      first.labels().entrySet().stream()
                          .filter(label -> label.getValue() == index && label.getKey().tellsTime())
                          .map(Map.Entry::getKey)
                          .findFirst()
                          .orElse(Headers.roleOf(name));
                  boolean station = index == first.label(Role.STATION, Role.LABEL);
                  return new Column(
                      index,
                      name,
                      "",
                      first.parts().containsKey(index) ? Role.OTHER : station ? Role.STATION : role,
                      null,
                      false,
                      false);
                })
            .toList();
    return plain.stream().map(one -> ColumnRoles.given(one, plain, findings).orElse(one)).toList();
  }

  private RowKeys keys(MatrixHead first, List<Column> columns, Titles titles) {
    BitSet taken = new BitSet();
    long[] times = new long[grid.rows()];
    for (Row row : rows) {
      taken.set(row.index);
      times[row.index] = row.year * 32L + row.part;
    }
    // The first column of values stands for them all, and is never a key.
    int values = first.parts().firstKey();
    List<Column> others =
        columns.stream()
            .filter(
                one ->
                    one.index() <= values
                        || (one.role() != Role.OTHER && !first.parts().containsKey(one.index())))
            .filter(one -> !one.role().tellsTime())
            .map(one -> one.index() == values ? one.fixed() : one)
            .toList();
    int firstTime =
        columns.stream()
            .filter(one -> one.role().tellsTime())
            .mapToInt(Column::index)
            .min()
            .orElse(0);
    return new RowKeys(grid, others, taken, titles.station(), firstTime, row -> times[row]);
  }

  private void describe(SeriesDraft draft, String name, MatrixHead first, Titles titles) {
    titles.describe(draft, name, Headers.isSecondary(name));
    Stream.concat(
            Stream.of(name),
            grid.filled(first.row()).stream()
                .filter(cell -> FactSheet.Fact.labelled(cell).isEmpty()))
        .flatMap(cell -> StatedUnit.within(cell).stream())
        .findFirst()
        .ifPresent(draft::in);
    if (Headers.isSecondary(name)) {
      draft.secondary();
    }
  }

  private void listColumns(MatrixHead first, List<Column> columns, RowKeys keys) {
    Collection<Integer> flags = first.flagColumns(grid).values();
    Function<Column, ColumnRole> roleOf =
        column -> {
          if (first.parts().containsKey(column.index())) {
            return column.role() == Role.IGNORED ? ColumnRole.IGNORED : ColumnRole.VALUES;
          }
          boolean used =
              column.role() == Role.UNIT
                  || (column.role().tellsTime() && first.labels().containsValue(column.index()));
          return flags.contains(column.index())
              ? ColumnRole.FLAGS
              : keys.roleOf(column)
                  .orElse(used ? ColumnRoles.shown(column.role()) : ColumnRole.IGNORED);
        };
    findings.list(grid, first.row() + 1, columns, roleOf);
    List<String> others =
        columns.stream()
            .filter(
                one ->
                    roleOf.apply(one) == ColumnRole.IGNORED
                        && !one.given()
                        && !one.name().isEmpty())
            .map(Column::name)
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      findings.note(grid.origin().says("formats.note.matrix-columns", others));
    }
  }

  /** A title gives the year if it mentions just one, and not as a station's code or height. */
  private void takeYear(String words) {
    List<String> years =
        YEAR.matcher(Cells.shown(words)).results().map(MatchResult::group).distinct().toList();
    boolean named = Cells.fold(words).matches("(.* )?(ano|anio|year|ciclo)( \\D*)?\\d{4}.*");
    boolean fact =
        Arrays.stream(words.split("[:=]", 3))
                .limit(1)
                .anyMatch(label -> FactSheet.Fact.labelled(label).isPresent())
            || Cells.fold(words).matches(".*\\b(msnm|km2|fuente|source|estacion \\d+$).*");
    DateCell time =
        years.size() == 1 && (named || !fact) && head.label(Role.YEAR, Role.WATER_YEAR) < 0
            ? DateCell.parse(years.get(0))
            : null;
    if (time != null) {
      takeYear(time);
    }
  }

  private void takeYear(DateCell time) {
    span = time.form() == Form.SPAN || time.form() == Form.MONTH_OR_SPAN;
    year = time.year() + (time.form() == Form.MONTH_OR_SPAN ? 1 : 0);
  }

  /** Takes a row of values. Any other row is listed, and false is returned if it may be a title. */
  private boolean takeRow(int row) {
    boolean valued =
        head.parts().keySet().stream()
            .anyMatch(column -> NumberCell.isNumber(grid.cell(row, column)));
    String yearCell = grid.cell(row, head.label(Role.YEAR, Role.WATER_YEAR));
    int partColumn = head.label(head.ofMonths() ? Role.DAY : Role.MONTH);
    String partCell = grid.cell(row, partColumn);
    DateCell time = DateCell.parse(yearCell);
    int part = Math.max(Cells.whole(partCell), head.ofMonths() ? 0 : Months.of(partCell));
    int dateColumn = head.ofMonths() || part > 0 ? -1 : head.label(Role.DATE, Role.MONTH);
    DateCell month = MatrixHead.monthOf(grid.cell(row, dateColumn));
    if (month != null) {
      time = DateCell.parse(String.valueOf(month.year()));
      part = month.month();
    }
    if (partColumn < 0 && dateColumn >= 0) {
      partColumn = dateColumn;
      partCell = grid.cell(row, dateColumn);
    }
    boolean hasYear =
        time != null
            && time.year() != DateCell.NO_YEAR
            && (time.month() == 0 || time.form() == Form.MONTH_OR_SPAN);
    boolean placed =
        partColumn < 0
            ? hasYear
            : part >= 1 && part <= (head.ofMonths() ? 31 : 12) && (hasYear || yearCell.isEmpty());
    if (time != null && hasYear) {
      takeYear(time);
    }
    if (!placed || grid.isComment(row)) {
      String label = (yearCell + " " + partCell).strip();
      boolean total = valued && grid.filled(row).stream().anyMatch(Headers::isTotal);
      boolean full = grid.filled(row).stream().filter(NumberCell::isNumber).count() > 2;
      if (full && !total && !label.isEmpty() && Cells.isDigit(label.charAt(0))) {
        throw grid.origin().refuse(grid.line(row), "formats.refusal.time", Cells.shown(label));
      }
      findings.leaveOut(
          grid,
          row,
          total ? "formats.reason.total" : full ? "formats.reason.no-time" : "formats.reason.note",
          full && !total);
      return total || full;
    }
    if (year == DateCell.NO_YEAR) {
      throw new Ambiguity(
          grid.origin().at(grid.line(row), "formats.ask.matrix-year"), Hint.FIRST_YEAR);
    }
    if (grid.separator() == ',' && NumberCell.isNumber(grid.cell(row, grid.width(head.row())))) {
      throw grid.origin()
          .refuse(
              grid.line(row),
              "formats.refusal.long-row",
              Cells.shown(grid.words(row)),
              grid.width(row),
              grid.width(head.row()));
    }
    rows.add(new Row(row, head, year, span, part));
    head.parts().keySet().forEach(column -> survey.see(grid, row, column));
    if (survey.numbers() > Limits.VALUES || rows.size() > Limits.VALUES / 4) {
      throw grid.origin().tooManyValues();
    }
    return true;
  }

  private void add(SeriesDraft draft, Row row, int column, int flagColumn, char decimal) {
    int part = row.head.parts().getOrDefault(column, 0);
    String cell = grid.cell(row.index, column);
    if (cell.isEmpty()) {
      return;
    }
    int month = row.head.ofMonths() ? part : row.part;
    int day = row.head.ofMonths() ? Math.max(1, row.part) : part;
    int calendarYear = calendarYear(row, month);
    if (Times.exists(calendarYear, month, day)) {
      draft.add(
          grid.line(row.index),
          Times.day(calendarYear, month, day),
          cell,
          grid.isTyped(row.index, column) ? '.' : decimal,
          findings.flagsOf(grid.cell(row.index, flagColumn), draft));
    } else if (NumberCell.isNumber(cell)
        && !findings.meansMissing(NumberCell.parse(cell, decimal))) {
      findings.leaveOut(
          grid.line(row.index),
          () -> "%d-%02d-%02d: %s".formatted(calendarYear, month, day, cell),
          "formats.reason.no-such-date",
          true);
    }
  }

  /** In a water year the months before January belong to the calendar year before its end. */
  private int calendarYear(Row row, int month) {
    Origin origin = grid.origin();
    if (!row.span && !row.head.wraps() && row.head.label(Role.WATER_YEAR) < 0) {
      return row.year;
    }
    int start =
        row.head.wraps()
            ? row.head.firstPart()
            : findings
                .options()
                .years()
                .map(YearConvention::startMonth)
                .orElseThrow(
                    () ->
                        new Ambiguity(
                            origin.at(grid.line(row.index), "formats.ask.start-month", row.year),
                            Hint.YEAR_START_MONTH));
    if (!row.span && findings.options().get(Hint.YEAR_NAMED_BY).isEmpty()) {
      throw new Ambiguity(
          origin.at(
              grid.line(row.index),
              "formats.ask.named-by",
              row.year,
              Text.of("study.month." + start)),
          Hint.YEAR_NAMED_BY);
    }
    int end = row.year + (!row.span && findings.options().namedByStart() ? 1 : 0);
    return month >= start ? end - 1 : end;
  }
}
