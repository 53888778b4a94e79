package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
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
  private record Row(
      int index, MatrixHead head, String station, int year, boolean span, int part) {}

  private final Grid grid;
  private final Findings findings;
  private final List<Row> rows = new ArrayList<>();
  private final DecimalMark survey = new DecimalMark();
  private MatrixHead head;
  private String station = "";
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
      } else if (row < first.row() || !takeRow(row)) {
        takeYear(grid.words(at));
      }
    }
    char decimal = survey.settle(survey, grid, findings);
    Step step = first.ofMonths() && first.label(Role.DAY) < 0 ? Step.MONTHLY : Step.DAILY;
    for (Row row : rows) {
      StationFacts facts =
          row.station.isEmpty() ? titles.station() : StationFacts.of("", row.station);
      SeriesDraft draft =
          findings.series(
              facts,
              NAME,
              step,
              created -> {
                titles.describe(created, NAME);
                grid.filled(first.row()).stream()
                    .flatMap(cell -> StatedUnit.within(cell).stream())
                    .findFirst()
                    .ifPresent(created::in);
              });
      row.head.parts().forEach((column, part) -> add(draft, row, column, part, decimal));
    }
    List<String> others =
        IntStream.range(first.parts().lastKey() + 1, grid.width(first.row()))
            .mapToObj(column -> grid.cell(first.row(), column))
            .filter(name -> Headers.roleOf(name) == Role.OTHER && !name.isEmpty())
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
    String named = grid.cell(row, head.label(Role.STATION, Role.LABEL));
    station = named.isEmpty() ? station : Cells.shown(named);
    rows.add(new Row(row, head, station, year, span, part));
    head.parts().keySet().forEach(column -> survey.see(grid, row, column));
    if (survey.numbers() > Limits.VALUES || rows.size() > Limits.VALUES / 4) {
      throw grid.origin().tooManyValues();
    }
    return true;
  }

  private void add(SeriesDraft draft, Row row, int column, int part, char decimal) {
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
          Set.of());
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
