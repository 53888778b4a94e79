package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.table.TableHead.Column;

/** The columns of a long table that say which station and which series each row belongs to. */
final class RowKeys {
  /** A row's station, and the name of its series if a column gives it. */
  record Key(StationFacts station, String series) {}

  private final List<Key> keys = new ArrayList<>();
  private final Set<Column> columns = new HashSet<>();
  private final int[] keyOfRow;

  /**
   * The keys of these rows. If {@code timesRepeat}, any full column of words may be the station.
   */
  RowKeys(Grid grid, List<Column> all, BitSet rows, StationFacts titled, boolean timesRepeat) {
    List<Column> stations = having(all, Role.STATION, grid, rows);
    List<Column> series = having(all, Role.SERIES, grid, rows).stream().limit(1).toList();
    if (timesRepeat && series.isEmpty()) {
      having(all, Role.LABEL, grid, rows).stream()
          .filter(one -> isFull(grid, one, rows))
          .forEach(stations::add);
      if (stations.isEmpty()) {
        having(all, Role.OTHER, grid, rows).stream()
            .filter(one -> isFull(grid, one, rows) && isWords(grid, one, rows))
            .limit(1)
            .forEach(stations::add);
      }
    }
    if (stations.isEmpty() && series.isEmpty()) {
      // A code that opens every row and repeats is a station's, even if no two share a year.
      having(all, Role.LABEL, grid, rows).stream()
          .filter(one -> one.index() == 0 && isFull(grid, one, rows) && repeats(grid, one, rows))
          .forEach(stations::add);
    }
    columns.addAll(stations);
    columns.addAll(series);
    keyOfRow = new int[columns.isEmpty() ? 0 : grid.rows()];
    if (columns.isEmpty()) {
      keys.add(new Key(titled, ""));
      return;
    }
    Map<List<String>, Integer> known = new HashMap<>();
    List<String> cells = List.of();
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      cells = carried(grid, row, Stream.concat(stations.stream(), series.stream()).toList(), cells);
      if (known.putIfAbsent(cells, keys.size()) == null) {
        keys.add(
            new Key(
                stations.isEmpty() ? titled : facts(stations, cells, titled),
                series.isEmpty() ? "" : Cells.shown(cells.get(cells.size() - 1))));
      }
      if (keys.size() > Limits.SERIES) {
        throw grid.origin().tooManyValues();
      }
      keyOfRow[row] = known.getOrDefault(cells, 0);
    }
  }

  boolean uses(Column column) {
    return columns.contains(column);
  }

  int count() {
    return keys.size();
  }

  int indexOf(int row) {
    return keyOfRow.length == 0 ? 0 : keyOfRow[row];
  }

  Key key(int index) {
    return keys.get(index);
  }

  /** A name printed once for several rows, as in merged cells, is carried down. */
  private static List<String> carried(
      Grid grid, int row, List<Column> keyColumns, List<String> before) {
    List<String> cells = new ArrayList<>();
    for (Column column : keyColumns) {
      String cell = grid.cell(row, column.index());
      cells.add(cell.isEmpty() && !before.isEmpty() ? before.get(cells.size()) : cell);
    }
    return cells;
  }

  private static StationFacts facts(
      List<Column> stations, List<String> cells, StationFacts titled) {
    if (titled.isCalled(cells.get(0))) {
      return titled;
    }
    FactSheet sheet = new FactSheet();
    for (int at = 0; at < stations.size(); at++) {
      String label = stations.get(at).name();
      sheet.put(
          FactSheet.Fact.labelled(label).orElse(FactSheet.Fact.STATION), label, cells.get(at), '.');
    }
    return sheet.facts().key().isEmpty()
        ? StationFacts.of(Cells.shown(cells.get(0)), "")
        : sheet.facts();
  }

  /** A column of measurements may be headed "Station" too, but then no other holds the values. */
  private static List<Column> having(List<Column> all, Role role, Grid grid, BitSet rows) {
    boolean hasValues =
        all.stream().anyMatch(other -> other.role() == Role.OTHER && !other.name().isEmpty());
    return all.stream()
        .filter(one -> hasValues && one.role() == role && one.unit() == null)
        .filter(one -> rows.stream().limit(1000).anyMatch(row -> !grid.isEmpty(row, one.index())))
        .filter(
            one ->
                isWords(grid, one, rows)
                    || repeats(grid, one, rows)
                    || rows.stream()
                        .limit(1000)
                        .noneMatch(row -> grid.cell(row, one.index()).matches("\\d+[.,]\\d+")))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean repeats(Grid grid, Column column, BitSet rows) {
    long distinct =
        rows.stream()
            .limit(1000)
            .mapToObj(row -> grid.cell(row, column.index()))
            .distinct()
            .count();
    return 2 * distinct <= Math.min(rows.cardinality(), 1000) + 1;
  }

  private static boolean isFull(Grid grid, Column column, BitSet rows) {
    return rows.stream().noneMatch(row -> grid.isEmpty(row, column.index()));
  }

  private static boolean isWords(Grid grid, Column column, BitSet rows) {
    return rows.stream()
        .limit(1000)
        .mapToObj(row -> grid.cell(row, column.index()))
        .noneMatch(
            cell ->
                NumberCell.isNumber(cell)
                    || cell.matches("\\d{1,2}:\\d\\d.*")
                    || DateCell.isTime(cell));
  }
}
