package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.table.TableHead.Column;
import org.crecida.study.Observation;
import org.crecida.study.Step;

/**
 * Reads a table with times down a column and a series in each other one: wide, long or in blocks.
 */
final class ColumnTable {
  private static final Pattern STARTS_LIKE_DATA =
      Pattern.compile("(\\d{4}|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4})\\b.*");

  private static final Set<Role> SERVING =
      Set.of(Role.FLAG, Role.UNIT, Role.SPAN, Role.CLOCK, Role.MINUTE, Role.FACT, Role.IGNORED);

  private record Part(ColumnBlock block, RowTimes rows, RowKeys keys, List<ValueColumn> values) {}

  private final Grid grid;
  private final TableHead head;
  private final Findings findings;
  private final Titles titles;

  ColumnTable(Grid grid, TableHead head, Titles titles, Findings findings) {
    this.grid = grid;
    this.head = head;
    this.titles = titles;
    this.findings = findings;
  }

  void read() {
    refuseTooMany();
    List<Part> parts = ColumnBlock.split(head.columns()).stream().map(this::survey).toList();
    List<ValueColumn> all = parts.stream().flatMap(part -> part.values.stream()).toList();

    if (all.stream().allMatch(ValueColumn::isSecondary)) {
      all.stream()
          .filter(value -> !Headers.isSecondary(value.name()) && !value.column().given())
          .forEach(ValueColumn::promote);
    }
    nameApart(parts);
    boolean only =
        all.stream().filter(value -> !value.isSecondary()).map(ValueColumn::name).distinct().count()
            == 1;
    all.forEach(value -> value.rename(titles.name(value.name(), only && !value.isSecondary())));
    settleDecimals(all);
    for (Part part : parts) {
      refuseSplitNumbers(part.rows.timed());
      readValues(part);
      accountForOtherRows(part);
    }
    listColumns(parts);
    if (head.header() < 0) {
      findings.note(grid.origin().says("formats.note.no-header"));
    }
  }

  /** Lists what each column was taken for, and notes any numbers that gave no series. */
  private void listColumns(List<Part> parts) {
    Map<Integer, ColumnRole> roles = new HashMap<>();
    for (Part part : parts) {
      part.block
          .time()
          .values()
          .forEach(one -> roles.put(one.index(), ColumnRoles.shown(one.role())));
      part.values.forEach(
          value ->
              roles.put(
                  value.column().index(),
                  value.isSecondary() ? ColumnRole.OTHER_VALUES : ColumnRole.VALUES));
      for (Column column : part.block.others()) {
        if (!roles.containsKey(column.index())) {
          ColumnRole unlinked =
              column.role() == Role.FLAG ? ColumnRole.IGNORED : ColumnRoles.shown(column.role());
          roles.put(
              column.index(),
              part.keys
                  .roleOf(column)
                  .orElse(
                      part.values.stream().anyMatch(value -> value.isFlaggedBy(column))
                          ? ColumnRole.FLAGS
                          : unlinked));
        }
      }
    }
    Function<Column, ColumnRole> roleOf =
        column -> roles.getOrDefault(column.index(), ColumnRole.IGNORED);
    findings.list(grid, head.body(), head.columns(), roleOf);
    int[] sampled = parts.get(0).rows.timed().stream().limit(ColumnSample.ROWS).toArray();
    for (Column column : head.columns()) {
      ColumnRole role = roleOf.apply(column);
      boolean surprising =
          role == ColumnRole.FLAGS
              || role == ColumnRole.IGNORED
              || role == ColumnRole.UNIT
              || (role == ColumnRole.STATION && column.role() != Role.STATION);
      if (surprising
          && !column.given()
          && !findings.options().flagColumns().containsValue(column.name())
          && ColumnSample.of(grid, sampled, column.index()).isNumbers()) {
        findings.note(grid.origin().says("formats.note.numbers-as", column.label(), role.label()));
      }
    }
  }

  /** Counted before anything is parsed, so that the refusal is quick. */
  private void refuseTooMany() {
    BitSet columns = new BitSet();
    head.columns().stream()
        .filter(column -> column.role() == Role.OTHER)
        .forEach(column -> columns.set(column.index()));
    if (IntStream.range(head.body(), grid.rows())
            .mapToLong(row -> grid.countNumbers(row, columns))
            .sum()
        > Limits.VALUES) {
      throw grid.origin().tooManyValues();
    }
  }

  private Part survey(ColumnBlock block) {
    int firstTime = block.time().values().stream().mapToInt(Column::index).min().orElse(0);
    boolean keyed =
        !NumberCell.isNumber(grid.cell(head.body(), 0)) && !grid.isEmpty(head.body(), 0);
    RowTimes rows =
        new RowTimes(
            grid,
            head.body(),
            block,
            findings,
            row ->
                grid.isComment(row)
                    || findings.legend().reasonToLeaveOut(grid.line(row)).isPresent()
                    || isTotal(row, block, keyed ? 0 : firstTime));
    BitSet timed = rows.timed();
    int clock = block.other(Role.CLOCK);
    int date = block.column(Role.DATE, Role.TIME);
    int minute = block.other(Role.MINUTE);
    IntToLongFunction time =
        row -> {
          String stamp = grid.cell(row, date);
          String hour =
              (stamp.indexOf(':') < 0 ? "" : stamp)
                  + grid.cell(row, clock)
                  + " "
                  + grid.cell(row, minute);
          long day = rows.label(row) * 1024L + rows.month(row) * 32L + rows.day(row);
          return (day << 20) + (hour.hashCode() & 0xfffff);
        };
    RowKeys keys = new RowKeys(grid, block.others(), timed, titles.station(), firstTime, time);
    List<ValueColumn> values = new ArrayList<>();
    for (Column column : block.others()) {
      boolean serves =
          keys.roleOf(column).isPresent()
              || SERVING.contains(column.role())
              || findings.options().flagColumns().containsValue(column.name());
      ValueColumn value =
          serves ? null : new ValueColumn(grid, column, timed, head.header() >= 0, findings);
      if (value != null && !value.isText()) {
        values.add(value);
      } else if (value != null && value.survey().words() > 0) {
        findings.note(grid.origin().says("formats.note.text-column", column.label()));
      }
    }
    return new Part(block, rows, keys, values);
  }

  /** A total is labelled before the time or in place of a month or day. */
  private boolean isTotal(int row, ColumnBlock block, int firstTime) {
    return (firstTime > 0 && Headers.isTotal(grid.cell(row, 0)))
        || Headers.isTotal(grid.cell(row, block.column(Role.MONTH)))
        || Headers.isTotal(grid.cell(row, block.column(Role.DAY)));
  }

  /** Blocks that repeat a name continue one series, unless a title above each tells them apart. */
  private void nameApart(List<Part> parts) {
    Map<String, Set<String>> groups = new HashMap<>();
    for (Part part : parts) {
      for (int at = 0; at < part.values.size(); at++) {
        ValueColumn value = part.values.get(at);
        if (head.header() < 0 && part.values.size() == parts.get(0).values.size()) {
          value.rename(parts.get(0).values.get(at).name());
        }
        groups
            .computeIfAbsent(Cells.fold(value.name()), name -> new HashSet<>())
            .add(value.column().group());
      }
    }
    Map<String, String> spellings = new HashMap<>();
    for (Part part : parts) {
      for (ValueColumn value : part.values) {
        String group = value.column().group();
        if (groups.getOrDefault(Cells.fold(value.name()), Set.of()).size() > 1
            && !group.matches("[\\d\\W]*[-–][\\d\\W]*|")) {
          value.rename(Cells.shown(group + " " + value.name()));
        }
      }
      Map<String, Long> uses =
          part.values.stream()
              .collect(Collectors.groupingBy(ValueColumn::name, Collectors.counting()));
      part.values.stream()
          .filter(value -> uses.getOrDefault(value.name(), 0L) > 1)
          .forEach(
              value ->
                  value.rename(value.name() + " (" + Grid.letter(value.column().index()) + ")"));
      part.values.forEach(
          value -> value.rename(spellings.getOrDefault(Cells.fold(value.name()), value.name())));
      part.values.forEach(value -> spellings.putIfAbsent(Cells.fold(value.name()), value.name()));
    }
  }

  private static void settleDecimals(List<ValueColumn> all) {
    DecimalMark table = new DecimalMark();
    Map<String, DecimalMark> bySeries = new HashMap<>();
    for (ValueColumn value : all) {
      table.include(value.survey());
      bySeries.computeIfAbsent(value.name(), name -> new DecimalMark()).include(value.survey());
    }
    all.forEach(value -> value.settleDecimal(bySeries.getOrDefault(value.name(), table), table));
  }

  /** In 1941,1,234.5 under year,peak the comma has cut a number in two, and the peak is not 1. */
  private void refuseSplitNumbers(BitSet rows) {
    if (grid.separator() == Grid.NO_SEPARATOR || rows.isEmpty()) {
      return;
    }
    int named =
        head.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .mapToInt(column -> column.index() + 1)
            .max()
            .orElse(0);
    int width =
        head.header() >= 0
            ? named
            : rows.stream().map(grid::width).filter(cells -> cells > 1).min().orElse(0);
    IntPredicate longer = row -> NumberCell.isNumber(grid.cell(row, width));
    boolean headed = head.header() >= 0;
    boolean byCommas =
        grid.separator() == ','
            && (headed || (width == 2 && ColumnBlock.split(head.columns()).size() == 1));
    boolean cut = byCommas || (headed && named > 1 && rows.stream().allMatch(longer));
    OptionalInt row = cut ? rows.stream().filter(longer).findFirst() : OptionalInt.empty();
    if (row.isPresent()) {
      String cells =
          Cells.shown(String.join(String.valueOf(grid.separator()), grid.row(row.getAsInt())));
      throw grid.origin()
          .refuse(
              grid.line(row.getAsInt()),
              "formats.refusal.long-row",
              cells,
              grid.width(row.getAsInt()),
              width);
    }
  }

  private void readValues(Part part) {
    RowClocks clocks = new RowClocks(grid, part.block, part.rows, part.keys);
    Timeline timeline =
        new Timeline(grid, part.rows, findings, part.keys::indexOf, clocks.anyFrequent());
    boolean only = part.values.stream().filter(value -> !value.isSecondary()).count() == 1;
    BiFunction<ValueColumn, Integer, SeriesDraft> drafts =
        (value, key) ->
            value.draft(
                key,
                part.keys.key(key),
                timeline.step(),
                only,
                draft -> {
                  titles.describe(
                      draft,
                      value.name(),
                      value.column().secondary()
                          || Headers.isSecondary(part.keys.key(key).series()));
                  if (timeline.byDate()) {
                    draft.byDate();
                  }
                });
    for (ValueColumn value : part.values) {
      value.link(part.block.others(), only && !value.isSecondary());
      IntStream.range(0, part.keys.count())
          .forEach(key -> Objects.requireNonNull(drafts.apply(value, key)));
    }
    BitSet rows = part.rows.timed();
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      Observation time = timeline.at(row);
      if (time == null) {
        findings.leaveOut(grid, row, "formats.reason.no-such-date", hasValue(row, part));
        continue;
      }
      int key = part.keys.indexOf(row);
      Clock clock = timeline.step() == Step.DAILY && clocks.isFrequent(key) ? clocks.at(row) : null;
      for (ValueColumn value : part.values) {
        if (clock != null || !grid.isEmpty(row, value.column().index())) {
          value.read(row, time, clock, drafts.apply(value, key));
        }
      }
    }
  }

  /** A row without a time is a note or a total. If it may be data, the file is refused. */
  private void accountForOtherRows(Part part) {
    BitSet timed = part.rows.timed();
    List<String> header = grid.row(head.header());
    for (int row = timed.nextClearBit(head.body());
        row < grid.rows();
        row = timed.nextClearBit(row + 1)) {
      String time = part.rows.written(row);
      boolean inside = row < timed.length();
      boolean valued = hasValue(row, part);
      int at = row;
      Optional<String> reason = findings.legend().reasonToLeaveOut(grid.line(row));
      if (reason.isPresent()) {
        findings.leaveOut(grid, row, reason.get(), false);
      } else if (grid.isComment(row)) {
        findings.leaveOut(grid, row, "formats.reason.note", false);
      } else if (grid.row(row).equals(header)) {
        findings.leaveOut(grid, row, "formats.reason.header", false);
      } else if (inside && row > timed.nextSetBit(0) && !valued && TableHead.namesTime(grid, row)) {
        throw grid.origin()
            .refuse(grid.line(row), "formats.refusal.second-table", Cells.shown(grid.words(row)));
      } else if (valued && grid.filled(row).stream().anyMatch(Headers::isTotal)) {
        findings.leaveOut(grid, row, "formats.reason.total", false);
      } else if (valued && mayBeData(row, time, timed)) {
        throw grid.origin()
            .refuse(
                grid.line(row),
                time.isEmpty() ? "formats.refusal.no-time" : "formats.refusal.time",
                time.isEmpty() ? Cells.shown(grid.words(row)) : time);
      } else if (STARTS_LIKE_DATA.matcher(time).matches()
          && (inside || !time.matches(".*\\p{L}{3}.*"))) {
        throw grid.origin().refuse(grid.line(row), "formats.refusal.time", time);
      } else if (valued
          || !time.isEmpty()
          || part.block.others().stream().anyMatch(column -> !grid.isEmpty(at, column.index()))) {
        findings.leaveOut(
            grid, row, valued ? "formats.reason.no-time" : "formats.reason.note", valued);
      }
    }
  }

  /** A row of numbers among the data, or one whose label starts like a year or a date. */
  private static boolean mayBeData(int row, String time, BitSet timed) {
    if (timed.isEmpty() || (!time.isEmpty() && Cells.isDigit(time.charAt(0)))) {
      return true;
    }
    return row < timed.length() && (row > timed.nextSetBit(0) || Cells.isMissing(time));
  }

  private boolean hasValue(int row, Part part) {
    return part.values.stream()
        .filter(value -> !value.isSecondary())
        .map(value -> grid.cell(row, value.column().index()))
        .anyMatch(
            cell ->
                NumberCell.isNumber(cell) && !findings.meansMissing(NumberCell.parse(cell, '.')));
  }
}
