package org.crecida.formats.agency;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/**
 * Tells an agency's table by its header or its letterhead, and reads it by that agency's
 * conventions.
 */
public final class AgencyTables {
  private static final int LETTERHEAD_ROWS = 6;

  private AgencyTables() {}

  public static Optional<Reading> read(Grid grid, ReadOptions options) {
    return UsgsRdb.read(grid, options)
        .or(() -> UsgsWaterData.read(grid, options))
        .or(() -> WaterSurveyOfCanada.read(grid, options))
        .or(() -> HidroWeb.read(grid, options))
        .or(() -> GhcnDaily.read(grid, options))
        .or(() -> bureauOfMeteorology(grid, options))
        .or(() -> bandas(grid, options))
        .or(() -> byLetterhead(grid, options));
  }

  /** The quality is N for a value that has not yet been checked. */
  private static Optional<Reading> bureauOfMeteorology(Grid grid, ReadOptions options) {
    Map<String, String> qualities = Map.of("Y", "", "N", "provisional");
    return NamedColumns.find(grid, "product_code", "year")
        .filter(header -> header.cell(header.row() + 1, "product_code").startsWith("IDC"))
        .map(
            header -> {
              Legend legend =
                  new Legend()
                      .take(ColumnRole.IGNORED, "product code")
                      .take(ColumnRole.FLAGS, "quality")
                      .flagging(
                          (cell, draft) -> UsgsCodes.flags(Stream.of(cell), qualities::get, draft));
              if (header.cell(header.row() + 1, "product_code").equals("IDCJAC0001")) {
                legend.describing((name, draft) -> draft.in(Unit.MILLIMETRES));
              }
              return TableReader.read(
                  grid, header.implyingDecimal(options), Text.of("formats.format.bom"), legend);
            });
  }

  private static Optional<Reading> bandas(Grid grid, ReadOptions options) {
    Legend legend =
        new Legend()
            .describing(
                (name, draft) -> {
                  if (Cells.fold(name).startsWith("ngasto")) {
                    draft.in(Unit.CUBIC_METRES_PER_SECOND);
                  }
                });
    return NamedColumns.find(grid, "pk_anio")
        .map(
            header ->
                TableReader.read(
                    grid,
                    header.implyingDecimal(options),
                    Text.of("formats.format.bandas-table"),
                    legend));
  }

  private static Optional<Reading> byLetterhead(Grid grid, ReadOptions options) {
    String top =
        IntStream.range(0, Math.min(grid.rows(), LETTERHEAD_ROWS))
            .mapToObj(row -> Cells.fold(grid.words(row)))
            .collect(Collectors.joining(" "));
    ReadOptions dayFirst = options.implying(Hint.DATE_ORDER, "day-first");
    if (top.contains("direccion general de aguas")) {
      return Optional.of(TableReader.read(grid, dayFirst, Text.of("formats.format.dga")));
    }
    if (top.contains("comision nacional del agua")
        && top.contains("subdireccion general tecnica")) {
      return Optional.of(TableReader.read(grid, dayFirst, Text.of("formats.format.sih")));
    }
    Legend millimetres =
        new Legend()
            .describing(
                (name, draft) -> {
                  if (Cells.fold(name).matches("(lluvia|precipitacion).*")
                      && StatedUnit.within(name).isEmpty()) {
                    draft.in(Unit.MILLIMETRES);
                  }
                });
    return top.contains("servicio meteorologico nacional")
        ? Optional.of(
            TableReader.read(grid, options, Text.of("formats.format.smn-table"), millimetres))
        : Optional.empty();
  }
}
