package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.table.TableHead.Column;

/**
 * Settles each column's role: by the user's word, by an agency's legend, or else by its header and
 * its values together.
 */
final class ColumnRoles {
  private final Grid grid;
  private final Findings findings;
  private final List<Column> columns;
  private final int[] rows;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();
  private final Map<String, Long> wordUses;

  /** Whether the columns go by variables, as "stage, flow", and not by stations or durations. */
  private final boolean byVariables;

  private ColumnRoles(Grid grid, TableHead head, Findings findings) {
    this.grid = grid;
    this.findings = findings;
    columns = head.columns();
    rows =
        IntStream.range(head.body(), grid.rows())
            .filter(row -> !grid.isComment(row) && grid.width(row) > 1)
            .limit(ColumnSample.ROWS)
            .filter(row -> !Headers.isTotal(grid.cell(row, 0)))
            .toArray();
    byVariables =
        columns.stream()
            .anyMatch(
                one -> one.role() == Role.OTHER && Headers.variableOf(one.name()).isPresent());
    wordUses =
        columns.stream()
            .flatMap(one -> Arrays.stream(Headers.stem(one.name()).split(" ")).distinct())
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
  }

  static TableHead settle(Grid grid, TableHead head, Findings findings) {
    ColumnRoles roles = new ColumnRoles(grid, head, findings);
    List<Column> settled =
        new ArrayList<>(
            head.columns().stream()
                .map(
                    one -> given(one, head.columns(), findings).orElseGet(() -> roles.guessed(one)))
                .toList());
    if (settled.stream().noneMatch(one -> one.role().tellsTime())) {
      head.columns().stream()
          .filter(one -> one.role().tellsTime() && !settled.get(one.index()).given())
          .findFirst()
          .ifPresent(one -> settled.set(one.index(), one));
    }
    // A time that the user names takes the place of the one that was guessed.
    Set<Role> named =
        settled.stream()
            .filter(one -> one.given() && one.role().tellsTime())
            .map(Column::role)
            .collect(Collectors.toSet());
    settled.replaceAll(
        one -> !one.given() && named.contains(one.role()) ? one.as(Role.REMARK) : one);
    return new TableHead(head.header(), head.body(), settled);
  }

  /** The column with the role that the user or the legend gives it. */
  static Optional<Column> given(Column column, List<Column> all, Findings findings) {
    return findings
        .givenRole(column, all)
        .or(() -> findings.legend().roleOf(column.name()))
        .map(
            role ->
                switch (role) {
                  case VALUES -> column.asValues(false);
                  case OTHER_VALUES -> column.asValues(true);
                  case YEAR -> column.role().isYear() ? column : column.as(Role.YEAR);
                  case MONTH -> column.as(Role.MONTH);
                  case DAY -> column.as(Role.DAY);
                  case DATE -> column.as(Role.DATE);
                  case TIME_OF_DAY -> column.role() == Role.MINUTE ? column : column.as(Role.CLOCK);
                  case STATION -> column.as(Role.STATION);
                  case STATION_FACT -> column.as(Role.FACT);
                  case SERIES -> column.as(Role.SERIES);
                  case UNIT -> column.as(Role.UNIT);
                  case FLAGS -> column.as(Role.FLAG);
                  case DAYS_ACCUMULATED -> column.as(Role.SPAN);
                  case IGNORED -> column.as(Role.IGNORED);
                })
        .map(Column::fixed);
  }

  /** What a column that holds no values was taken for. */
  static ColumnRole shown(Role role) {
    return switch (role) {
      case YEAR, WATER_YEAR -> ColumnRole.YEAR;
      case DATE, TIME -> ColumnRole.DATE;
      case MONTH -> ColumnRole.MONTH;
      case DAY -> ColumnRole.DAY;
      case CLOCK, MINUTE -> ColumnRole.TIME_OF_DAY;
      case SPAN -> ColumnRole.DAYS_ACCUMULATED;
      case UNIT -> ColumnRole.UNIT;
      case FLAG -> ColumnRole.FLAGS;
      case FACT -> ColumnRole.STATION_FACT;
      case STATION, SERIES, LABEL, REMARK, IGNORED, OTHER -> ColumnRole.IGNORED;
    };
  }

  private Column guessed(Column column) {
    if (column.given()) {
      return column;
    }
    if (column.role() == Role.OTHER) {
      return isClocks(column) ? column.as(Role.CLOCK) : column.asValues(isSecondary(column.name()));
    }
    if (isClocks(column)
        && (column.role() == Role.TIME
            || column.role() == Role.DATE
            || column.role() == Role.REMARK)) {
      return column.as(Role.CLOCK);
    }
    if (column.role() == Role.DATE && isStationsDate(column)) {
      return column.as(Role.REMARK);
    }
    ColumnSample sample = sample(column);
    if (!sample.isNumbers()) {
      return column;
    }
    boolean wanted =
        findings.options().wanted().stream()
            .anyMatch(
                name ->
                    column.isCalled(name) || Headers.stem(column.name()).equals(Cells.fold(name)));
    if (fits(column, sample)) {
      return wanted ? column.asValues(true).fixed() : column;
    }
    boolean amongDurations =
        Headers.durationOf(column.name()).isPresent()
            && columns.stream()
                .anyMatch(
                    one -> one.role() == Role.OTHER && Headers.durationOf(one.name()).isPresent());
    boolean hourOfPeak = column.role() == Role.CLOCK && hasDays();
    boolean record =
        !hourOfPeak
            && (!byVariables
                || amongDurations
                || Headers.isPlace(column.name())
                || isInOurUnit(column));
    return column.asValues(!record);
  }

  /** Whether a column's numbers can be what its header says. */
  private boolean fits(Column column, ColumnSample sample) {
    // "Station ID" begins as the name of a place does.
    boolean place = column.role() != Role.STATION && Headers.isPlace(column.name());
    if (!column.role().tellsTime() && (place || isInOurUnit(column))) {
      return false;
    }
    return switch (column.role()) {
      case YEAR, WATER_YEAR, DATE, TIME ->
          sample.mostly(cell -> DateCell.parse(cell) != null || DateCell.isGroupedYear(cell));
      case MONTH ->
          sample.isMostlyWholeUpTo(12)
              || sample.mostly(DateCell::isTime)
              || !has(Role.YEAR, Role.WATER_YEAR, Role.DATE);
      case DAY -> isDay(column);
      case CLOCK ->
          !sample.hasFractions()
              ? hasDays() && sample.isWholeUpTo(2400)
              : hasDays() && sample.mostly(cell -> cell.matches("0([.,]\\d+)?"));
      case MINUTE -> hasDays() && has(Role.CLOCK) && sample.isWholeUpTo(59);
      case FLAG, UNIT, REMARK -> !sample.isMeasured();
      case STATION, SERIES -> !sample.hasFractions() || sample.repeats();
      default -> true;
    };
  }

  /** A day needs its month, unless it is a day of the year, which its year has many of. */
  private boolean isDay(Column column) {
    ColumnSample sample = sample(column);
    if (has(Role.MONTH)) {
      return sample.isMostlyWholeUpTo(31);
    }
    return !has(Role.YEAR, Role.WATER_YEAR, Role.DATE)
        || sample.mostly(cell -> DateCell.isTime(cell) || Cells.whole(cell) > 10_000)
        || (sample.isWholeUpTo(366)
            && (has(Role.DATE)
                || columns.stream().anyMatch(one -> one.role().isYear() && sample(one).repeats())));
  }

  private boolean hasDays() {
    return has(Role.DATE, Role.TIME)
        || columns.stream().anyMatch(one -> one.role() == Role.DAY && isDay(one));
  }

  /** As the date on which a station was installed, beside the dates of its values. */
  private boolean isStationsDate(Column column) {
    long own = sample(column).distinct();
    return (own == 0 || sample(column).repeats())
        && columns.stream()
            .anyMatch(other -> other.role() == Role.DATE && sample(other).distinct() > 2 * own);
  }

  private boolean isClocks(Column column) {
    return Arrays.stream(rows)
            .limit(20)
            .anyMatch(row -> grid.cell(row, column.index()).indexOf(':') > 0)
        && sample(column).mostly(cell -> Clock.in(cell) != null && !DateCell.isTime(cell));
  }

  private boolean isSecondary(String name) {
    return byVariables
        ? Headers.isSecondary(name)
        : Headers.isPlainlySecondary(name, word -> wordUses.getOrDefault(word, 0L) > 1);
  }

  private static boolean isInOurUnit(Column column) {
    StatedUnit unit = column.unit();
    return unit != null && unit.unit() != null && !Cells.fold(column.name()).contains("hh mm");
  }

  private boolean has(Role... roles) {
    return columns.stream().anyMatch(one -> List.of(roles).contains(one.role()));
  }

  private ColumnSample sample(Column column) {
    return samples.computeIfAbsent(column.index(), index -> ColumnSample.of(grid, rows, index));
  }
}
