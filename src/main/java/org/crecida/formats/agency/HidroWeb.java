package org.crecida.formats.agency;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.table.Legend;
import org.crecida.formats.table.TableReader;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Daily flows, rain and stages of Brazil's ANA: a row for each month and level of checking. */
final class HidroWeb {
  private static final String LEVEL = "nivelconsistencia";
  private static final int CHECKED = 2;

  private HidroWeb() {}

  static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "estacaocodigo", LEVEL, "data")
        .map(
            header ->
                TableReader.read(
                    grid,
                    header.implyingDecimal(options).implying(Hint.DATE_ORDER, "day-first"),
                    Text.of("formats.format.hidroweb"),
                    legend(header)));
  }

  private static Legend legend(NamedColumns header) {
    boolean rain = header.has("chuva01");
    Map<String, String> statuses =
        Map.of(
            "0",
            "",
            "1",
            "",
            "2",
            "estimated",
            "3",
            "suspect",
            "4",
            rain ? Legend.ACCUMULATED : "dry");
    Legend legend =
        new Legend()
            .take(
                ColumnRole.IGNORED,
                LEVEL,
                "mediadiaria",
                "hora",
                "metodoobtencaovazoes",
                "tipomedicaochuvas",
                "tipomedicaocotas")
            .flagging((cell, draft) -> UsgsCodes.flags(Stream.of(cell), statuses::get, draft))
            .describing(
                (name, draft) -> {
                  if (rain || header.has("vazao01")) {
                    draft.in(rain ? Unit.MILLIMETRES : Unit.CUBIC_METRES_PER_SECOND);
                  } else if (header.has("cota01")) {
                    draft.in(new StatedUnit("cm", null, 1));
                  }
                });
    IntFunction<String> month =
        row -> header.cell(row, "estacaocodigo") + " " + header.cell(row, "data");
    // The checked month comes before the raw one, and daily means before the readings of one hour.
    IntUnaryOperator rank =
        row ->
            (Cells.whole(header.cell(row, LEVEL)) == CHECKED ? 2 : 0)
                + (Cells.whole(header.cell(row, "mediadiaria")) == 1 ? 1 : 0);
    Map<String, Integer> best = new HashMap<>();
    header.body().forEach(row -> best.merge(month.apply(row), rank.applyAsInt(row), Math::max));
    header
        .body()
        .forEach(
            row -> {
              if (rank.applyAsInt(row) < best.getOrDefault(month.apply(row), 0)) {
                legend.leaveOut(header.grid().line(row), "formats.reason.superseded");
              } else if (Cells.whole(header.cell(row, LEVEL)) != CHECKED) {
                legend.flagProvisional(header.grid().line(row));
              }
            });
    return legend;
  }
}
