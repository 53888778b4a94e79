package org.crecida.formats.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.table.TableHead.Column;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A column of a table that holds values, with the columns of its flags and units. */
final class ValueColumn {
  private final Grid grid;
  private final Findings findings;
  private final Column column;
  private final DecimalMark survey = new DecimalMark();

  private final Map<String, Optional<StatedUnit>> unitsByCell = new HashMap<>();
  private final Map<Integer, SeriesDraft> drafts = new HashMap<>();
  private String name;
  private boolean secondary;
  private int flagColumn = -1;
  private int unitColumn = -1;
  private int spanColumn = -1;
  private char decimal = '.';
  private @Nullable Refusal fault;

  ValueColumn(Grid grid, Column column, BitSet rows, boolean headed, Findings findings) {
    this.grid = grid;
    this.column = column;
    this.findings = findings;
    name = column.label();
    rows.stream()
        .filter(row -> !grid.isEmpty(row, column.index()))
        .forEach(row -> survey.see(grid, row, column.index()));
    boolean unlikely =
        column.role() != Role.OTHER
            || (headed ? column.name().isEmpty() : countsRows(rows))
            || (survey.words() > survey.numbers()
                && column.unit() == null
                && Headers.variableOf(name).isEmpty());
    secondary = column.secondary() || (unlikely && !column.given());
  }

  /** Whether it is the first column, and numbers the rows from 0 or 1. */
  private boolean countsRows(BitSet rows) {
    int[] numbers =
        rows.stream().limit(100).map(row -> Cells.whole(grid.cell(row, column.index()))).toArray();
    return column.index() == 0
        && numbers.length > 2
        && IntStream.rangeClosed(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == first + at));
  }

  Column column() {
    return column;
  }

  String name() {
    return name;
  }

  void rename(String distinct) {
    name = distinct;
  }

  DecimalMark survey() {
    return survey;
  }

  boolean isSecondary() {
    return secondary;
  }

  /** Makes it a main series after all, in a table that has no other. */
  void promote() {
    secondary = false;
  }

  /** Whether it holds no numbers and does not claim to: a column of remarks, or an empty one. */
  boolean isText() {
    return survey.numbers() == 0 && (secondary || column.name().isEmpty());
  }

  /** Finds its flags: in the column that the user names, or in one that is headed as flags. */
  void link(List<Column> all, boolean only) {
    String wanted =
        findings.options().flagColumns().entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().isEmpty()
                        ? !secondary
                        : Cells.fold(entry.getKey()).equals(Cells.fold(name))
                            || Cells.fold(entry.getKey()).equals(Headers.stem(name)))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    Predicate<Column> isFlags =
        wanted.isEmpty()
            ? other ->
                other.role() == Role.FLAG
                    && ((only && !followsOtherValues(other, all))
                        || other.index() == column.index() + 1
                        || Headers.stem(other.name()).startsWith(Headers.stem(name) + " fla"))
            : other -> Cells.fold(other.name()).equals(Cells.fold(wanted));
    flagColumn = all.stream().filter(isFlags).mapToInt(Column::index).findFirst().orElse(-1);
    spanColumn =
        all.stream()
            .filter(
                other -> other.role() == Role.SPAN && (only || other.index() == column.index() + 1))
            .mapToInt(Column::index)
            .findFirst()
            .orElse(-1);
    unitColumn =
        all.stream()
            .filter(
                other -> other.role() == Role.UNIT && (only || other.index() == column.index() + 1))
            .mapToInt(Column::index)
            .findFirst()
            .orElse(-1);
    if (!wanted.isEmpty() && flagColumn < 0) {
      fault =
          new Refusal(
              Text.of(
                  "formats.refusal.no-column",
                  grid.origin().whole(),
                  wanted,
                  all.stream().map(Column::label).limit(30).toList()),
              "flag_column");
    }
  }

  /** Of several columns of flags, one that follows a stage is the stage's. */
  private boolean followsOtherValues(Column flags, List<Column> all) {
    return all.stream().filter(one -> one.role() == Role.FLAG).count() > 1
        && all.stream()
            .anyMatch(
                one ->
                    one.index() == flags.index() - 1
                        && one.role() == Role.OTHER
                        && !one.equals(column));
  }

  /** Whether it takes its flags from this column. */
  boolean isFlaggedBy(Column other) {
    return flagColumn == other.index();
  }

  void settleDecimal(DecimalMark own, DecimalMark table) {
    try {
      decimal = own.settle(table, grid, findings);
    } catch (Refusal refusal) {
      fault = refusal;
    }
  }

  /** The draft of its series for one station. */
  SeriesDraft draft(
      int index, RowKeys.Key key, Step step, boolean only, Consumer<SeriesDraft> setUp) {
    return drafts.computeIfAbsent(
        index,
        unused -> {
          String called =
              key.series().isEmpty()
                  ? name
                  : only && !secondary ? key.series() : key.series() + " " + name;
          SeriesDraft draft = findings.series(key.station(), called, step, setUp);
          StatedUnit unit =
              column.unit() == null ? StatedUnit.within(key.series()).orElse(null) : column.unit();
          if (unit != null) {
            draft.in(unit, grid.line(0));
          }
          Headers.variableOf(name).ifPresent(draft::suggest);
          if (secondary || Headers.isSecondary(key.series())) {
            draft.secondary();
          }
          if (fault != null) {
            draft.fail(fault);
          }
          return draft;
        });
  }

  /** Reads a row's cell; {@code clock} is null unless its series has several readings a day. */
  void read(int row, Observation time, @Nullable Clock clock, SeriesDraft draft) {
    int line = grid.line(row);
    if (!grid.isEmpty(row, unitColumn)) {
      unitsByCell
          .computeIfAbsent(grid.cell(row, unitColumn), StatedUnit::exactly)
          .ifPresent(unit -> draft.in(unit, line));
    }
    Set<String> flags =
        Cells.whole(grid.cell(row, spanColumn)) > 1
            ? Set.of(Legend.ACCUMULATED)
            : findings.flagsOf(grid.cell(row, flagColumn), draft);
    String cell = grid.cell(row, column.index());
    char mark = grid.isTyped(row, column.index()) ? '.' : decimal;
    if (clock == null) {
      draft.add(line, time, cell, mark, flags);
    } else {
      draft.add(line, time, clock, cell, mark, flags);
    }
  }
}
