package org.crecida.formats.agency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.DelimitedText;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.formats.table.TableHead;
import org.crecida.formats.table.Titles;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Daily and monthly discharges of the Global Runoff Data Centre. */
public final class Grdc {
  private static final int NOT_RECOMMENDED = 99;
  private static final int CORRECTED = 1;
  private static final int FROM_LEVEL = 900;

  private Grdc() {}

  public static Optional<Reading> read(Origin origin, String text, ReadOptions options) {
    if (!text.substring(0, Math.min(text.length(), 2000))
        .matches("(?s).*GRDC(-No| STATION DATA).*")) {
      return Optional.empty();
    }
    Grid grid = DelimitedText.split(origin, text, ';');
    return NamedColumns.find(grid, "yyyy_mm_dd")
        .or(() -> NamedColumns.find(grid, "yyyy_mm"))
        .map(header -> read(header, options));
  }

  private static Reading read(NamedColumns header, ReadOptions options) {
    Grid grid = header.grid();
    Findings findings = new Findings(grid.origin(), options);
    StationFacts station =
        Titles.read(grid, header.row(), new Findings(grid.origin(), options)).station();
    boolean monthly =
        IntStream.range(0, header.row())
            .anyMatch(row -> grid.words(row).matches("(?i).*content:.*monthly.*"));
    Step step = monthly || header.has("yyyy_mm") ? Step.MONTHLY : Step.DAILY;
    IntPredicate calculated = row -> number(header.cell(row, "calculated")) >= 0;
    IntPredicate replaced =
        row ->
            calculated.test(row)
                && number(header.cell(row, "calculated")) != number(header.cell(row, "original"));
    boolean hasOriginal = header.body().anyMatch(row -> number(header.cell(row, "original")) >= 0);
    boolean merges = hasOriginal && header.body().anyMatch(replaced);
    Consumer<SeriesDraft> discharge = draft -> draft.in(Unit.CUBIC_METRES_PER_SECOND);
    SeriesDraft merged = merges ? findings.series(station, "Discharge", step, discharge) : null;
    Map<String, SeriesDraft> drafts = new LinkedHashMap<>();
    for (String column : List.of("original", "value", "calculated")) {
      if (header.has(column)) {
        SeriesDraft draft =
            findings.series(
                station, grid.cell(header.row(), header.names().indexOf(column)), step, discharge);
        if (merges || (column.equals("calculated") && hasOriginal)) {
          draft.secondary();
        }
        drafts.put(column, draft);
      }
    }
    for (int row = header.row() + 1; row < grid.rows(); row++) {
      if (grid.isComment(row) || !Cells.hasDigit(grid.cell(row, 0))) {
        findings.leaveOut(grid, row, "formats.reason.note", TableHead.hasNumber(grid, row));
        continue;
      }
      int at = row;
      Observation time =
          NamedColumns.day(monthStart(grid.cell(row, 0), step), grid.origin(), grid.line(row));
      // In monthly files the flag is the percentage of days present, and not a code.
      int code = step == Step.DAILY ? Cells.whole(header.cell(row, "flag")) : -1;
      Set<String> flags = code == NOT_RECOMMENDED ? Set.of(Flags.REJECTED) : Set.of();
      drafts.forEach(
          (column, draft) -> add(draft, grid.line(at), time, header.cell(at, column), flags));
      if (merged != null) {
        boolean changed =
            flags.isEmpty()
                && calculated.test(row)
                && (replaced.test(row) || code == CORRECTED || code == FROM_LEVEL);
        add(
            merged,
            grid.line(row),
            time,
            header.cell(row, calculated.test(row) ? "calculated" : "original"),
            changed ? Set.of(code == FROM_LEVEL ? "estimated" : "corrected") : flags);
      }
    }
    if (merged != null) {
      merged.note(
          Text.of(
              "formats.note.grdc-calculated",
              Text.exact((double) header.body().filter(replaced).count())));
    }
    return findings.reading(Text.of("formats.format.grdc"), List.of());
  }

  /** A spreadsheet may have saved the file with decimal commas. */
  private static void add(
      SeriesDraft draft, int line, Observation time, String cell, Set<String> flags) {
    draft.add(line, time, cell, cell.contains(".") ? '.' : ',', flags);
  }

  private static double number(String cell) {
    return NumberCell.parse(cell, cell.contains(".") ? '.' : ',');
  }

  private static String monthStart(String date, Step step) {
    return step == Step.MONTHLY ? date.replaceFirst("^(\\d{4}-\\d\\d)(-\\d\\d)?$", "$1-01") : date;
  }
}
