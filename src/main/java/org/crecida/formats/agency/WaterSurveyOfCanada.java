package org.crecida.formats.agency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Daily flows of the Water Survey of Canada, as its Data Explorer exports them. */
public final class WaterSurveyOfCanada {
  private static final Map<String, String> SYMBOLS =
      Map.of("A", "partial-day", "B", "backwater", "D", "dry", "E", "estimated", "R", "revised");

  private WaterSurveyOfCanada() {}

  public static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "id", "param", "date", "sym")
        .map(header -> read(header, new Findings(grid.origin(), options)));
  }

  private static Reading read(NamedColumns header, Findings findings) {
    Grid grid = header.grid();
    String column = header.has("flow") ? "flow" : "value";
    String name = grid.cell(header.row(), header.names().indexOf(column));
    for (int row = header.row() + 1; row < grid.rows(); row++) {
      int line = grid.line(row);
      int parameter = Cells.whole(header.cell(row, "param"));
      if (parameter != 1 || name.isEmpty()) {
        findings.leaveOut(
            grid,
            row,
            parameter < 0 ? "formats.reason.note" : "formats.reason.no-discharge",
            parameter < 0 && DateCell.isTime(header.cell(row, "date")));
        continue;
      }
      SeriesDraft draft =
          findings.series(
              StationFacts.of(Cells.shown(header.cell(row, "id")), ""),
              name,
              Step.DAILY,
              created -> created.in(Unit.CUBIC_METRES_PER_SECOND));
      Set<String> flags = UsgsCodes.flags(Stream.of(header.cell(row, "sym")), SYMBOLS::get, draft);
      draft.add(
          line,
          NamedColumns.day(header.cell(row, "date"), grid.origin(), line),
          header.cell(row, column),
          findings.agencyDecimal(),
          flags);
    }
    return findings.reading(Text.of("formats.format.canada"), List.of());
  }
}
