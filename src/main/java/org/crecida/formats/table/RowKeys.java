package org.crecida.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.table.TableHead.Column;

/** The columns of a long table that say which station and which series each row belongs to. */
final class RowKeys {
  /** A row's station, and the name of its series if a column gives it. */
  record Key(StationFacts station, String series) {}

  private static final Pattern CODE = Pattern.compile("\\d{3,}");
  private static final Set<FactSheet.Fact> NUMERIC_FACTS =
      Set.of(
          FactSheet.Fact.AREA,
          FactSheet.Fact.LATITUDE,
          FactSheet.Fact.LONGITUDE,
          FactSheet.Fact.ELEVATION);

  private final Grid grid;
  private final BitSet rows;
  private final int[] sampled;
  private final List<Column> stations;
  private final List<Column> series;
  private final List<Column> facts;
  private final List<Key> keys = new ArrayList<>();
  private final List<Integer> firstRows = new ArrayList<>();
  private final int[] keyOfRow;

  /**
   * The keys of these rows.
   *
   * @param all the columns that tell no time
   * @param firstTime the first column of the time; codes before it are stations' even where no two
   *     share a time
   * @param time a number for each row's time
   */
  RowKeys(
      Grid grid,
      List<Column> all,
      BitSet rows,
      StationFacts titled,
      int firstTime,
      IntToLongFunction time) {
    this.grid = grid;
    this.rows = rows;
    sampled = rows.stream().limit(ColumnSample.ROWS).toArray();
    stations = having(all, Role.STATION);
    series = having(all, Role.SERIES);
    keyOfRow = new int[grid.rows()];
    assign();
    if (stations.isEmpty()) {
      addUnnamedStations(all, firstTime, time);
    }
    facts = all.stream().filter(this::isFact).toList();
    List<Column> naming = namingColumns();
    for (int row : firstRows) {
      keys.add(
          new Key(
              stationOf(row, titled),
              Cells.shown(
                  naming.stream().map(one -> carried(row, one)).collect(Collectors.joining(" ")))));
    }
  }

  /** What a column was taken for, if it keys the rows or describes their stations. */
  Optional<ColumnRole> roleOf(Column column) {
    if (stations.contains(column)) {
      return Optional.of(ColumnRole.STATION);
    }
    return series.contains(column)
        ? Optional.of(ColumnRole.SERIES)
        : Optional.of(ColumnRole.STATION_FACT).filter(unused -> facts.contains(column));
  }

  int count() {
    return keys.size();
  }

  int indexOf(int row) {
    return keyOfRow[row];
  }

  Key key(int index) {
    return keys.get(index);
  }

  /** A name printed once for several rows, as in merged cells, is carried down. */
  private void assign() {
    List<Column> columns = Stream.concat(stations.stream(), series.stream()).toList();
    firstRows.clear();
    if (columns.isEmpty()) {
      firstRows.add(Math.max(0, rows.nextSetBit(0)));
      return;
    }
    Map<List<String>, Integer> known = new HashMap<>();
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      for (int at = 0; at < cells.length; at++) {
        int column = columns.get(at).index();
        cells[at] =
            grid.isEmpty(row, column)
                ? cells[at]
                : Normalizer.normalize(grid.cell(row, column), Normalizer.Form.NFC);
      }
      Integer key = known.putIfAbsent(List.of(cells), firstRows.size());
      keyOfRow[row] = key == null ? firstRows.size() : key;
      if (key == null) {
        firstRows.add(row);
      }
      if (firstRows.size() > Limits.SERIES) {
        throw grid.origin().tooManyValues();
      }
    }
  }

  /**
   * A column under any header keys the rows if it sets apart times that repeat, or if it comes
   * before the time and each of its codes has its own run of rows.
   */
  private void addUnnamedStations(List<Column> all, int firstTime, IntToLongFunction time) {
    if (all.size() < 2) {
      return;
    }
    long repeated = repeatedTimes(time);
    int lastValues =
        all.stream()
            .filter(one -> one.role() == Role.OTHER)
            .mapToInt(Column::index)
            .max()
            .orElse(-1);
    List<Column> candidates =
        all.stream()
            .filter(
                one ->
                    !one.given()
                        && (one.role() == Role.LABEL
                            || (one.role() == Role.OTHER
                                && one.unit() == null
                                && !one.secondary()
                                && Headers.variableOf(one.name()).isEmpty())))
            .filter(one -> repeated > 0 || one.role() == Role.LABEL || one.index() < firstTime)
            .filter(one -> !grid.isEmpty(rows.nextSetBit(0), one.index()))
            .filter(
                one ->
                    one.role() == Role.LABEL
                        || isWords(one)
                        || (one.index() < lastValues && isCodes(one, repeated > 0)))
            .sorted(Comparator.comparing(one -> one.role() != Role.LABEL))
            .limit(10)
            .toList();
    for (Column column : candidates) {
      long distinct =
          rows.stream()
              .mapToObj(row -> grid.cell(row, column.index()))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .limit(Limits.SERIES / 2)
              .count();
      if (distinct == Limits.SERIES / 2) {
        continue;
      }
      stations.add(column);
      assign();
      boolean several = 2 * distinct <= rows.cardinality() + 1 && rows.cardinality() > 1;
      boolean labelled = column.role() == Role.LABEL;
      boolean before = column.index() < firstTime;
      boolean runs = several && hasRuns(column, distinct);
      boolean setsApart =
          4 * repeated > rows.cardinality()
              ? (several || labelled || isWords(column)) && 2 * repeatedTimes(time) < repeated
              : repeated > 0 && runs && repeatedTimes(time) == 0;
      boolean leads =
          labelled
              ? runs || (several && before)
              : runs && before && (distinct > 1 || !isWords(column));
      if (setsApart || leads) {
        return;
      }
      stations.clear();
    }
    if (!candidates.isEmpty()) {
      Arrays.fill(keyOfRow, 0);
      assign();
    }
  }

  private long repeatedTimes(IntToLongFunction time) {
    long[] times =
        rows.stream()
            .mapToLong(row -> time.applyAsLong(row) * (Limits.SERIES + 1) + keyOfRow[row])
            .sorted()
            .toArray();
    return IntStream.range(1, times.length).filter(at -> times[at] == times[at - 1]).count();
  }

  /** Whether none of a column's codes comes back after another. */
  private boolean hasRuns(Column column, long distinct) {
    String last = "";
    int runs = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if (!grid.isEmpty(row, column.index()) && !grid.cell(row, column.index()).equals(last)) {
        last = grid.cell(row, column.index());
        runs++;
      }
    }
    return runs == distinct;
  }

  /** The fewest of the columns of variables that tell the series apart. */
  private List<Column> namingColumns() {
    Function<List<Column>, Long> names =
        columns ->
            firstRows.stream()
                .map(row -> columns.stream().map(one -> carried(row, one)).toList())
                .distinct()
                .count();
    return series.size() < 2
        ? series
        : series.stream()
            .map(List::of)
            .filter(one -> names.apply(one).equals(names.apply(series)))
            .findFirst()
            .orElse(series);
  }

  private boolean isFact(Column column) {
    if (column.given() || stations.contains(column)) {
      return column.role() == Role.FACT;
    }
    boolean named =
        (column.role() == Role.OTHER || (column.role() == Role.LABEL && !stations.isEmpty()))
            && FactSheet.Fact.labelled(column.name())
                .filter(fact -> column.role() == Role.LABEL || NUMERIC_FACTS.contains(fact))
                .isPresent();
    return named
        && rows.cardinality() > firstRows.size()
        && rows.stream()
            .allMatch(
                row ->
                    grid.isEmpty(row, column.index())
                        || grid.cell(row, column.index())
                            .equals(grid.cell(firstRows.get(keyOfRow[row]), column.index())));
  }

  private String carried(int row, Column column) {
    int at = row;
    while (at >= 0 && grid.isEmpty(at, column.index())) {
      at = rows.previousSetBit(at - 1);
    }
    return grid.cell(at, column.index());
  }

  private StationFacts stationOf(int row, StationFacts titled) {
    String first = stations.isEmpty() ? "" : carried(row, stations.get(0));
    if (stations.isEmpty()
        ? facts.isEmpty() || !titled.equals(StationFacts.NONE)
        : titled.isCalled(first)) {
      return titled;
    }
    FactSheet sheet = new FactSheet();
    for (Column column : stations) {
      String cell = carried(row, column);
      FactSheet.Fact fact =
          FactSheet.Fact.labelled(column.name())
              .filter(one -> one == FactSheet.Fact.CODE || one == FactSheet.Fact.NAME)
              .orElse(
                  column.equals(stations.get(0)) || stations.size() == 1
                      ? FactSheet.Fact.STATION
                      : CODE.matcher(cell).matches() ? FactSheet.Fact.CODE : FactSheet.Fact.NAME);
      sheet.put(fact, column.name(), cell, '.');
    }
    facts.forEach(column -> sheet.put(column.name(), grid.cell(row, column.index())));
    return sheet.facts().key().isEmpty() && !first.isEmpty()
        ? StationFacts.of(Cells.shown(first), "")
        : sheet.facts();
  }

  /** A column of measurements may be headed "Station" too, but then no other holds the values. */
  private List<Column> having(List<Column> all, Role role) {
    boolean hasValues =
        all.stream().anyMatch(other -> other.role() == Role.OTHER && !other.name().isEmpty());
    return all.stream()
        .filter(one -> one.role() == role && (one.given() || (hasValues && one.unit() == null)))
        .filter(one -> Arrays.stream(sampled).anyMatch(row -> !grid.isEmpty(row, one.index())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean isCodes(Column column, boolean evenShort) {
    return Arrays.stream(sampled)
        .mapToObj(row -> grid.cell(row, column.index()))
        .allMatch(
            cell ->
                cell.isEmpty()
                    || CODE.matcher(cell).matches()
                    || (evenShort && Cells.whole(cell) >= 0));
  }

  private boolean isWords(Column column) {
    return Arrays.stream(sampled)
        .mapToObj(row -> grid.cell(row, column.index()))
        .noneMatch(
            cell ->
                NumberCell.isNumber(cell)
                    || Clock.in(cell) != null
                    || DateCell.isTime(cell)
                    || (!cell.isEmpty() && Cells.isMissing(cell)));
  }
}
