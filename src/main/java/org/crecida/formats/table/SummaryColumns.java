package org.crecida.formats.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.study.Summary;
import org.crecida.text.Refusal;

/**
 * The published statistics in a list of stations. Only a summary's own keys head them, since "mean"
 * may be the mean flow and "l1 (cfs)" would lose its unit.
 */
public final class SummaryColumns {
  /** The columns of a list of stations that are looked at. */
  public static final int MOST_COLUMNS = 200;

  private final Grid grid;
  private final Findings findings;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, Character> decimals = new HashMap<>();

  /** An "n" in the first column is passed over, since there it numbers the rows. */
  public SummaryColumns(Grid grid, int header, int[] rows, ReadOptions options) {
    this.grid = grid;
    findings = new Findings(grid.origin(), options);
    int first =
        IntStream.range(0, grid.width(header))
            .filter(at -> !grid.isEmpty(header, at))
            .findFirst()
            .orElse(0);
    for (int at = first; at < Math.min(grid.width(header), MOST_COLUMNS); at++) {
      String key = Cells.unaccented(grid.cell(header, at));
      if (Summary.KEYS.contains(key) && !(key.equals("n") && at == first)) {
        columns.putIfAbsent(key, at);
      }
    }
    if (!columns.containsKey("l1") && !columns.containsKey("max")) {
      columns.clear();
    }
    DecimalMark table = new DecimalMark();
    Map<String, DecimalMark> surveys = new LinkedHashMap<>();
    columns.forEach(
        (key, column) -> {
          DecimalMark survey = new DecimalMark();
          Arrays.stream(rows).forEach(row -> survey.see(grid, row, column));
          table.include(survey);
          surveys.put(key, survey);
        });
    surveys.forEach((key, survey) -> decimals.put(key, survey.settle(table, grid, findings)));
  }

  public boolean has(int column) {
    return columns.containsValue(column);
  }

  /** A row's statistics, unless all are missing. */
  public Optional<Summary> at(int row) {
    Map<String, Double> statistics = new HashMap<>();
    columns.forEach(
        (key, column) -> {
          String cell = grid.cell(row, column);
          if (Cells.isMissing(cell)) {
            return;
          }
          double number =
              NumberCell.parse(
                  cell, grid.isTyped(row, column) ? '.' : decimals.getOrDefault(key, '.'));
          if (Double.isNaN(number) || !NumberCell.flagOf(cell).isEmpty()) {
            throw grid.origin()
                .refuse(grid.line(row), "formats.refusal.fact", Cells.shown(cell), key);
          }
          if (!findings.meansMissing(number)) {
            statistics.put(key, number);
          }
        });
    try {
      return statistics.isEmpty() ? Optional.empty() : Optional.of(new Summary(statistics));
    } catch (Refusal impossible) {
      throw grid.origin().refuse(grid.line(row), "formats.refusal.statistics", impossible.text());
    }
  }
}
