package org.crecida.formats.agency;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.table.Legend;
import org.crecida.formats.table.TableReader;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Flows of the Water Survey of Canada, in any layout of its Data Explorer and its Water Office. */
public final class WaterSurveyOfCanada {
  private static final Map<String, String> SYMBOLS =
      Map.of("A", "partial-day", "B", "backwater", "D", "dry", "E", "estimated", "R", "revised");

  private WaterSurveyOfCanada() {}

  public static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "id", "param")
        .filter(
            header ->
                header.has("sym")
                    || header.has("type")
                    || header
                        .body()
                        .limit(5)
                        .allMatch(row -> header.cell(row, "id").matches("\\d\\d[A-Z]{2}\\w{3}")))
        .map(
            header -> {
              ReadOptions implied = header.implyingDecimal(options);
              return TableReader.read(
                  grid,
                  header.has("mm_dd") ? implied.implying(Hint.DATE_ORDER, "month-first") : implied,
                  Text.of("formats.format.canada"),
                  legend(header));
            });
  }

  /** {@code PARAM} is 1 for discharge, and 2 for level. */
  private static Legend legend(NamedColumns header) {
    Legend legend =
        new Legend()
            .take(ColumnRole.STATION, "id")
            .take(ColumnRole.IGNORED, "param", "type", "timezone", "hh mm")
            .take(ColumnRole.DATE, "mm dd", "mm yyyy")
            .take(ColumnRole.OTHER_VALUES, "min")
            .flagging((cell, draft) -> UsgsCodes.flags(Stream.of(cell), SYMBOLS::get, draft))
            .describing((name, draft) -> draft.in(Unit.CUBIC_METRES_PER_SECOND));
    header
        .body()
        .filter(row -> Cells.whole(header.cell(row, "param")) > 1)
        .forEach(row -> legend.leaveOut(header.grid().line(row), "formats.reason.no-discharge"));
    return legend;
  }
}
