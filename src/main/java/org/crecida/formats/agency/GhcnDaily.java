package org.crecida.formats.agency;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.table.Legend;
import org.crecida.formats.table.TableReader;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/**
 * Rain of NOAA's Global Historical Climatology Network, from its archive or from an ordered
 * download.
 */
final class GhcnDaily {
  private static final Pattern STATION = Pattern.compile("(GHCND:)?[A-Z]{2}[A-Z0-9]{9}");
  private static final StatedUnit TENTHS = new StatedUnit("0.1 mm", Unit.MILLIMETRES, 0.1);

  private GhcnDaily() {}

  static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "station", "date", "prcp")
        .filter(
            header ->
                header.has("prcp_attributes")
                    || STATION.matcher(header.cell(header.row() + 1, "station")).matches())
        .map(
            header ->
                TableReader.read(
                    grid,
                    header.implyingDecimal(options),
                    Text.of("formats.format.ghcn"),
                    legend(header)));
  }

  /**
   * The archive has whole tenths of a millimetre. An order has decimals, and does not say whether
   * of millimetres or inches.
   */
  private static Legend legend(NamedColumns header) {
    boolean tenths = header.body().noneMatch(row -> header.cell(row, "prcp").matches(".*[.,].*"));
    Legend legend =
        new Legend()
            .flagging((cell, draft) -> flags(cell))
            .describing(
                (name, draft) -> {
                  if (name.equalsIgnoreCase("prcp") && tenths) {
                    draft.in(TENTHS);
                  } else if (name.equalsIgnoreCase("prcp")) {
                    draft.note(Text.of("formats.note.ghcn-unit"));
                  }
                });
    for (String name : header.names()) {
      if (name.endsWith("_attributes")) {
        legend.take(name.startsWith("prcp") ? ColumnRole.FLAGS : ColumnRole.IGNORED, name);
      } else if (name.matches("[a-z][a-z0-9]{3}") && !name.matches("prcp|date|name")) {
        legend.take(ColumnRole.OTHER_VALUES, name);
      }
    }
    return legend;
  }

  /**
   * The attributes are the flags of measurement, quality and source. Monthly files put the days
   * missing before them.
   */
  private static Set<String> flags(String attributes) {
    List<String> parts = List.of((attributes + ",,,").split("[,;]", -1));
    int first =
        parts.get(0).matches("\\d+") || (parts.get(2).isBlank() && parts.get(3).matches("\\w"))
            ? 1
            : 0;
    Set<String> flags = new HashSet<>();
    switch (parts.get(first).strip()) {
      case "T" -> flags.add("trace");
      case "P" -> flags.add("estimated");
      default -> {}
    }
    if (!parts.get(first + 1).isBlank()) {
      flags.add("suspect");
    }
    return flags;
  }
}
