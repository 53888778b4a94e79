package org.crecida.formats.agency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    boolean hasOriginal =
        IntStream.range(header.row() + 1, grid.rows())
            .anyMatch(row -> NumberCell.parse(header.cell(row, "original"), '.') >= 0);
    Map<String, SeriesDraft> drafts = new LinkedHashMap<>();
    for (String column : List.of("original", "value", "calculated")) {
      if (header.has(column)) {
        drafts.put(
            column,
            findings.series(
                station,
                grid.cell(header.row(), header.names().indexOf(column)),
                step,
                draft -> {
                  draft.in(Unit.CUBIC_METRES_PER_SECOND);
                  if (column.equals("calculated") && hasOriginal) {
                    draft.secondary();
                  }
                }));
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
      Set<String> flags =
          step == Step.DAILY && Cells.whole(header.cell(row, "flag")) == NOT_RECOMMENDED
              ? Set.of(Flags.REJECTED)
              : Set.of();
      drafts.forEach(
          (column, draft) -> draft.add(grid.line(at), time, header.cell(at, column), '.', flags));
    }
    return findings.reading(Text.of("formats.format.grdc"), List.of());
  }

  private static String monthStart(String date, Step step) {
    return step == Step.MONTHLY ? date.replaceFirst("^(\\d{4}-\\d\\d)(-\\d\\d)?$", "$1-01") : date;
  }
}
