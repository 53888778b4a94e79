package org.crecida.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.text.Languages;

/**
 * A row of a case's expected.csv: one cell of one table, its right value and where that comes from.
 * The tolerance is absolute, or relative if it ends in %; without one the values are equal.
 */
record Expectation(
    String analysis,
    String table,
    String where,
    String column,
    String expected,
    String tolerance,
    String source) {

  static List<Expectation> of(Path folder) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser rows =
        CSVParser.parse(folder.resolve("expected.csv"), StandardCharsets.UTF_8, format)) {
      return rows.stream()
          .map(
              row ->
                  new Expectation(
                      row.get(0),
                      row.get(1),
                      row.get(2),
                      row.get(3),
                      row.get(4),
                      row.get(5),
                      row.get(6)))
          .toList();
    }
  }

  /** The cell of the result that this row speaks of. */
  String cellOf(Result result) {
    Table rows =
        result.tablesWithWarnings(Languages.ENGLISH).stream()
            .filter(one -> one.key().equals(table))
            .findFirst()
            .orElseThrow();
    IntStream matching = IntStream.range(0, rows.rows().size());
    for (String pair : where.isEmpty() ? new String[0] : where.split(";", -1)) {
      String[] halves = pair.split("=", 2);
      List<String> cells = rows.cells(halves[0]);
      matching = matching.filter(row -> same(cells.get(row), halves[1]));
    }
    List<String> cells = rows.cells(column);
    List<String> found = matching.mapToObj(cells::get).toList();
    assertThat(found).as("rows that match %s", this).hasSize(1);
    return found.get(0);
  }

  boolean holdsFor(String cell) {
    if (tolerance.isEmpty()) {
      return same(cell, expected);
    }
    double target = Double.parseDouble(expected);
    double margin =
        tolerance.endsWith("%")
            ? Math.abs(target) * Double.parseDouble(tolerance.replace("%", "")) / 100
            : Double.parseDouble(tolerance);
    return !cell.isEmpty()
        && Math.abs(Double.parseDouble(cell) - target) <= margin + Math.abs(target) * 1e-12;
  }

  private static boolean same(String cell, String wanted) {
    try {
      return Math.abs(Double.parseDouble(cell) - Double.parseDouble(wanted))
          <= 1e-9 * Math.abs(Double.parseDouble(wanted));
    } catch (NumberFormatException words) {
      return cell.equals(wanted);
    }
  }
}
