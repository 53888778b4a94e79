package org.crecida.formats.agency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Lines;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.TableReader;
import org.crecida.text.Text;

/**
 * Daily climate records of Mexico's Servicio Meteorológico Nacional. Neither of its two layouts has
 * the header in line with the data, so the header is put right and the rest is an ordinary table.
 */
public final class SmnDaily {
  private static final Pattern NAMES =
      Pattern.compile("(?i)\\s*(FECHA\\s+)?PRECIP\\s+EVAP\\s+TMAX\\s+TMIN\\s*");

  private SmnDaily() {}

  public static Optional<Reading> read(Origin origin, String text, ReadOptions options) {
    if (Lines.sample(text, 60).stream().noneMatch(line -> NAMES.matcher(line).matches())) {
      return Optional.empty();
    }
    Grid grid = new Grid(origin, Grid.NO_SEPARATOR);
    boolean inTable = false;
    for (Lines lines = new Lines(text); lines.advance(); ) {
      String line = lines.line().strip();
      if (!inTable && line.length() < 200 && NAMES.matcher(line).matches()) {
        grid.addRow(lines.number(), List.of("FECHA", "PRECIP", "EVAP", "TMAX", "TMIN"));
        grid.addRow(lines.number(), List.of("", "(mm)", "(mm)", "(°C)", "(°C)"));
        inTable = true;
      } else if (!inTable) {
        grid.addRow(lines.number(), List.of(line));
      } else if (!line.matches("(?i)(FECHA\\s+)?\\(mm ?\\).*")) {
        grid.addRow(
            lines.number(), Arrays.asList(line.split(line.contains("\t") ? "\t" : " +", 10)));
      }
    }
    return Optional.of(
        TableReader.read(
            grid,
            options
                .implying(Hint.DECIMAL, "point")
                .implying(Hint.DATE_ORDER, "day-first")
                .with(Hint.STEP, "daily"),
            Text.of("formats.format.smn")));
  }
}
