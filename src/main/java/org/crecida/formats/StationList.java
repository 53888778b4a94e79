package org.crecida.formats;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.DecimalMark;
import org.crecida.formats.table.DelimitedText;
import org.crecida.formats.table.FactSheet;
import org.crecida.formats.table.FactSheet.Fact;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SummaryColumns;
import org.crecida.formats.table.TableHead;
import org.crecida.formats.table.TableReader;
import org.crecida.formats.workbook.SheetChoice;
import org.crecida.study.Summary;
import org.crecida.text.Refusal;

/** Reads a list of stations: a row for each, with its code or name and any of its other facts. */
public final class StationList {

  private StationList() {}

  /**
   * All that a list holds.
   *
   * @param summaries the published statistics of the stations that have any
   * @param unread the headers of the columns that are neither facts nor statistics
   */
  public record Contents(
      List<StationFacts> stations, Map<StationFacts, Summary> summaries, List<String> unread) {
    public static final Contents NONE = new Contents(List.of(), Map.of(), List.of());
  }

  /** The stations of a table or workbook, in its order. */
  public static List<StationFacts> read(String name, byte[] content, ReadOptions options) {
    return contents(name, content, options).stations();
  }

  public static Contents contents(String name, byte[] content, ReadOptions options) {
    return grids(name, content, options)
        .flatMap(grid -> header(grid).stream().mapToObj(row -> read(grid, row, options)))
        .findFirst()
        .orElseThrow(() -> new Refusal(Origin.of(name).says("formats.refusal.no-station-list")));
  }

  /** Whether a file is headed as a list of stations, and holds no record beside it. */
  public static boolean isOne(String name, byte[] content) {
    try {
      List<Grid> grids = grids(name, content, ReadOptions.NONE).limit(20).toList();
      return grids.stream().anyMatch(grid -> header(grid).isPresent())
          && grids.stream()
              .noneMatch(
                  grid ->
                      IntStream.range(0, Math.min(grid.rows(), 50))
                          .anyMatch(
                              row ->
                                  TableHead.namesTime(grid, row)
                                      || TableReader.hasYearsAcross(grid, row)));
    } catch (Refusal unreadable) {
      return false;
    }
  }

  private static Stream<Grid> grids(String name, byte[] content, ReadOptions options) {
    Limits.requireFileSize(name, content.length);
    Origin origin = Origin.of(name);
    return SheetChoice.open(name, content)
        .map(book -> book.sheetNames().stream().map(book::sheet))
        .orElseGet(
            () ->
                Stream.of(
                    DelimitedText.ofWords(origin, DataFiles.textOf(origin, content, options))));
  }

  private static OptionalInt header(Grid grid) {
    return IntStream.range(0, Math.min(grid.rows(), TableHead.SEARCHED_ROWS))
        .filter(
            row ->
                !grid.isComment(row)
                    && !TableHead.namesTime(grid, row)
                    && !grid.words(row).contains(":"))
        .filter(
            row -> {
              Set<Fact> facts = columns(grid, row).keySet();
              return facts.size() >= 2
                  && Stream.of(Fact.CODE, Fact.NAME, Fact.STATION).anyMatch(facts::contains);
            })
        .findFirst();
  }

  private static Map<Fact, Integer> columns(Grid grid, int header) {
    Map<Fact, Integer> columns = new EnumMap<>(Fact.class);
    for (int column = 0;
        column < Math.min(grid.width(header), SummaryColumns.MOST_COLUMNS);
        column++) {
      int at = column;
      Fact.labelled(grid.cell(header, column)).ifPresent(fact -> columns.putIfAbsent(fact, at));
    }
    return columns;
  }

  private static Contents read(Grid grid, int header, ReadOptions options) {
    if (grid.rows() - header > Limits.SERIES) {
      throw grid.origin().tooManyValues();
    }
    Map<Fact, Integer> columns = columns(grid, header);
    int[] rows =
        IntStream.range(header + 1, grid.rows())
            .filter(
                row ->
                    !grid.isComment(row)
                        && !grid.cell(row, 0).matches("\\d+s")
                        && (grid.filled(row).size() > 1 || !grid.words(row).contains(":")))
            .toArray();
    Map<Fact, Character> decimals = decimals(grid, rows, columns, options);
    SummaryColumns statistics = new SummaryColumns(grid, header, rows, options);
    Map<StationFacts, Summary> summaries = new HashMap<>();
    Map<String, StationFacts> stations = new LinkedHashMap<>();
    for (int row : rows) {
      FactSheet sheet = new FactSheet();
      columns.forEach(
          (fact, column) -> {
            String cell = grid.cell(row, column);
            if (!sheet.put(
                    fact,
                    grid.cell(header, column),
                    cell,
                    grid.isTyped(row, column) ? '.' : decimals.getOrDefault(fact, '.'))
                || !isPossible(fact, sheet)) {
              throw grid.origin()
                  .refuse(
                      grid.line(row),
                      "formats.refusal.fact",
                      Cells.shown(cell),
                      grid.cell(header, column));
            }
          });
      StationFacts facts = sheet.facts();
      if (facts.key().chars().noneMatch(Character::isLetterOrDigit)
          || Cells.fold(facts.key()).equals("total")) {
        continue;
      }
      if (stations.put(StationFacts.comparable(facts.key()), facts) != null) {
        throw grid.origin().refuse(grid.line(row), "formats.refusal.repeated-station", facts.key());
      }
      statistics.at(row).ifPresent(summary -> summaries.put(facts, summary));
    }
    if (stations.isEmpty()) {
      throw new Refusal(grid.origin().says("formats.refusal.no-station-list"));
    }
    List<String> unread =
        IntStream.range(0, Math.min(grid.width(header), SummaryColumns.MOST_COLUMNS))
            .filter(
                column ->
                    !columns.containsValue(column)
                        && !statistics.has(column)
                        && !grid.isEmpty(header, column))
            .mapToObj(column -> Cells.shown(grid.cell(header, column)))
            .toList();
    return new Contents(List.copyOf(stations.values()), Map.copyOf(summaries), unread);
  }

  private static boolean isPossible(Fact fact, FactSheet sheet) {
    Double number = sheet.number(fact);
    return number == null
        || switch (fact) {
          case LATITUDE -> sheet.facts().latitude() != null;
          case LONGITUDE -> sheet.facts().longitude() != null;
          case AREA -> sheet.facts().areaKm2() != null || number == 0;
          default -> true;
        };
  }

  private static Map<Fact, Character> decimals(
      Grid grid, int[] rows, Map<Fact, Integer> columns, ReadOptions options) {
    DecimalMark table = new DecimalMark();
    Map<Fact, DecimalMark> surveys = new EnumMap<>(Fact.class);
    for (Fact fact : List.of(Fact.AREA, Fact.ELEVATION, Fact.LATITUDE, Fact.LONGITUDE)) {
      DecimalMark survey = new DecimalMark();
      Arrays.stream(rows).forEach(row -> survey.see(grid, row, columns.getOrDefault(fact, -1)));
      table.include(survey);
      surveys.put(fact, survey);
    }
    Map<Fact, Character> decimals = new EnumMap<>(Fact.class);
    surveys.forEach(
        (fact, survey) -> {
          if (fact == Fact.AREA || fact == Fact.ELEVATION) {
            decimals.put(fact, survey.settle(table, grid, new Findings(grid.origin(), options)));
          }
        });
    return decimals;
  }
}
