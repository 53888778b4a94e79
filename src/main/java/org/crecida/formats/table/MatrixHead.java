package org.crecida.formats.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Times;
import org.jspecify.annotations.Nullable;

/**
 * The header of a matrix: a row of months, or of the days of a month.
 *
 * @param parts the month or day that each column stands for, in the order of the columns
 * @param labels the column of each other thing that a row may state: its year, month, day, station
 * @param name what the headers of the days have before their numbers, if it says something; else
 *     empty
 */
record MatrixHead(
    int row,
    boolean ofMonths,
    SortedMap<Integer, Integer> parts,
    Map<Role, Integer> labels,
    String name) {
  private static final int FEWEST_MONTHS = 3;
  private static final int FEWEST_DAYS = 28;
  private static final int WIDEST = 200;
  private static final int SAMPLED_ROWS = 60;
  private static final Pattern NAMED_DAY = Pattern.compile("(\\D{0,40})(\\d{1,2})(\\D{0,40})");
  private static final Pattern STATUS =
      Pattern.compile(".*(status|flag|sym|qual|calidad|estado|bandera|cod).*|[qfsc]");
  private static final Pattern DAY =
      Pattern.compile("(?i)(?:d|d.a|day|flow|value)?[ _]?(\\d{1,2})");

  static Optional<MatrixHead> at(Grid grid, int row) {
    if (grid.width(row) <= FEWEST_MONTHS - 1 || grid.width(row) > WIDEST) {
      return Optional.empty();
    }
    List<String> cells = grid.row(row);
    SortedMap<Integer, Integer> months =
        run(
            cells,
            cell ->
                cell.isEmpty() || Cells.isDigit(cell.charAt(0))
                    ? 0
                    : Months.of(cell.replaceFirst(" *\\(.*", "")),
            12);
    if (months.size() >= FEWEST_MONTHS) {
      return Optional.of(of(grid, row, true, months));
    }
    if (Months.of(cells.get(0)) > 0 || Cells.hasDigit(cells.get(0))) {
      return Optional.empty();
    }
    SortedMap<Integer, Integer> days = run(cells, MatrixHead::day, 31);
    if (days.size() >= FEWEST_DAYS && days.firstKey() > 0 && Cells.whole(cells.get(0)) < 0) {
      return Optional.of(of(grid, row, false, days))
          .filter(head -> head.label(Role.DATE) < 0 || head.hasRowsOfMonths(grid));
    }
    Optional<MatrixHead> named = namedDays(grid, row);
    if (named.isPresent()) {
      return named;
    }
    boolean labelled =
        Headers.roleOf(cells.get(0)).tellsTime() && Headers.roleOf(cells.get(0)) != Role.DATE;
    if (labelled && days.size() == 12 && days.containsValue(1)) {
      return Optional.of(of(grid, row, true, days));
    }
    boolean initials =
        String.join("", cells).toUpperCase(Locale.ROOT).matches(".*[EJ]FMAMJJASOND.*");
    return labelled && initials && cells.size() > 12 && cells.get(2).equalsIgnoreCase("F")
        ? Optional.of(
            of(
                grid,
                row,
                true,
                new TreeMap<>(
                    IntStream.rangeClosed(1, 12)
                        .boxed()
                        .collect(Collectors.toMap(at -> at, at -> at)))))
        : Optional.empty();
  }

  /**
   * Days headed as "Vazao01" to "Vazao31". Thirty-one gauges may be so headed too, so the rows must
   * bear it out.
   */
  private static Optional<MatrixHead> namedDays(Grid grid, int row) {
    if (grid.width(row) <= 31) {
      return Optional.empty();
    }
    return numbered(grid.row(row)).entrySet().stream()
        .filter(group -> !isStatus(group.getKey()))
        .min(Comparator.comparing(group -> Headers.variableOf(group.getKey()).isEmpty()))
        .map(
            group -> {
              MatrixHead head = of(grid, row, false, group.getValue());
              return new MatrixHead(
                  row,
                  false,
                  head.parts,
                  head.labels,
                  group.getKey().replaceFirst("(?i)([ _]d(ay|.a)?)?[ _]*#", "").strip());
            })
        .filter(
            head ->
                head.hasRowsOfMonths(grid)
                    && grid.row(row).stream().noneMatch(cell -> Headers.roleOf(cell) == Role.DAY));
  }

  /**
   * The sets of 31 columns whose headers differ only by a day, under their header with # for the
   * day.
   */
  private static Map<String, SortedMap<Integer, Integer>> numbered(List<String> cells) {
    Map<String, SortedMap<Integer, Integer>> groups = new LinkedHashMap<>();
    for (int column = 0; column < cells.size(); column++) {
      Matcher day = NAMED_DAY.matcher(cells.get(column));
      if (day.matches()) {
        groups
            .computeIfAbsent(day.group(1) + "#" + day.group(3), unused -> new TreeMap<>())
            .put(column, Integer.parseInt(day.group(2)));
      }
    }
    List<Integer> month = IntStream.rangeClosed(1, 31).boxed().toList();
    groups.values().removeIf(days -> !days.values().stream().sorted().toList().equals(month));
    return groups;
  }

  private static boolean isStatus(String group) {
    return Cells.fold(group).length() > 1 && STATUS.matcher(Cells.fold(group)).matches();
  }

  /** Whether each row is a month, and most short months have no value for the 31st. */
  private boolean hasRowsOfMonths(Grid grid) {
    int lastPart = Collections.max(parts.entrySet(), Map.Entry.comparingByValue()).getKey();
    int shortMonths = 0;
    int overfull = 0;
    int months = 0;
    for (int below = row + 1; below < Math.min(grid.rows(), row + SAMPLED_ROWS); below++) {
      DateCell date = monthOf(grid.cell(below, label(Role.DATE, Role.MONTH)));
      String cell = grid.cell(below, label(Role.MONTH));
      int month = date == null ? Math.max(Cells.whole(cell), Months.of(cell)) : date.month();
      if (date == null && month < 1 && DateCell.isTime(grid.cell(below, label(Role.DATE)))) {
        return false;
      }
      months += month >= 1 && month <= 12 ? 1 : 0;
      if (month >= 1 && month <= 12 && !Times.exists(2000, month, 31)) {
        shortMonths++;
        overfull += NumberCell.parse(grid.cell(below, lastPart).replace(',', '.'), '.') > 0 ? 1 : 0;
      }
    }
    return months > 0 && (parts.size() < 31 || 2 * overfull <= shortMonths);
  }

  /**
   * The year and month of a cell such as 1992-03 or 01/03/1992, whichever way round it has the
   * first day; else null.
   */
  static @Nullable DateCell monthOf(String cell) {
    DateCell date = DateCell.parse(cell);
    if (date == null || date.year() == DateCell.NO_YEAR || date.month() == 0) {
      return null;
    }
    int month =
        date.day() <= 1
            ? date.month()
            : date.form() == DateCell.Form.EITHER_ORDER && date.month() == 1 ? date.day() : 0;
    return month >= 1 && month <= 12
        ? new DateCell(DateCell.Form.DATE, date.year(), month, 0, false)
        : null;
  }

  /**
   * The column of flags of each column of values that has one: in a set of their own, or each after
   * its value.
   */
  Map<Integer, Integer> flagColumns(Grid grid) {
    Map<Integer, Integer> ofDay = new HashMap<>();
    numbered(grid.row(row)).entrySet().stream()
        .filter(
            group ->
                !ofMonths
                    && !group.getValue().equals(parts)
                    && STATUS.matcher(Cells.fold(group.getKey())).matches())
        .findFirst()
        .ifPresent(group -> group.getValue().forEach((column, day) -> ofDay.put(day, column)));
    Map<Integer, Integer> flags = new HashMap<>();
    parts.forEach(
        (column, part) -> {
          if (ofDay.containsKey(part)) {
            flags.put(column, ofDay.get(part));
          } else if (!parts.containsKey(column + 1)
              && STATUS.matcher(Cells.fold(grid.cell(row, column + 1))).matches()
              && grid.width(row) >= 2 * parts.size()) {
            flags.put(column, column + 1);
          }
        });
    return flags;
  }

  int label(Role... roles) {
    return Arrays.stream(roles).map(labels::get).filter(Objects::nonNull).findFirst().orElse(-1);
  }

  int firstPart() {
    return parts.values().iterator().next();
  }

  /** Whether its months run past December, as those of a water year do. */
  boolean wraps() {
    return ofMonths
        && firstPart() + parts.size() > 13
        && parts.containsValue(1)
        && firstPart() != 1
        && !isReversed();
  }

  private boolean isReversed() {
    List<Integer> order = List.copyOf(parts.values());
    return order.get(1) != order.get(0) % 12 + 1;
  }

  private static int day(String cell) {
    Matcher day = DAY.matcher(cell);
    return day.matches() ? Integer.parseInt(day.group(1)) : 0;
  }

  /** The columns that have a month or day, if these follow each other without repeating. */
  private static SortedMap<Integer, Integer> run(
      List<String> cells, ToIntFunction<String> part, int cycle) {
    SortedMap<Integer, Integer> parts = new TreeMap<>();
    int last = 0;
    for (int column = 0; column < cells.size(); column++) {
      int next = part.applyAsInt(cells.get(column));
      if (next > 0) {
        boolean follows = last == 0 || next == last % cycle + 1 || last == next % cycle + 1;
        if (!follows || next > cycle || parts.containsValue(next)) {
          return new TreeMap<>();
        }
        parts.put(column, next);
        last = next;
      }
    }
    return parts;
  }

  private static MatrixHead of(
      Grid grid, int row, boolean ofMonths, SortedMap<Integer, Integer> parts) {
    Map<Role, Integer> labels = new EnumMap<>(Role.class);
    for (int column = 0; column < grid.width(row); column++) {
      String name = grid.cell(row, column).replaceFirst(" ?[/\\\\].*", "");
      if (!parts.containsKey(column)) {
        labels.putIfAbsent(Headers.roleOf(name), column);
      }
    }
    labels.remove(ofMonths ? Role.MONTH : Role.DAY); // the corner cell may name what runs across
    int before = parts.firstKey() - 1;
    if (labels.keySet().stream()
            .noneMatch(
                role ->
                    role.isYear()
                        || role == Role.DAY
                        || role == Role.MONTH
                        || (role == Role.DATE && !ofMonths))
        && before >= 0) {
      boolean years =
          IntStream.rangeClosed(1, 3)
              .mapToObj(below -> grid.cell(row + below, before))
              .filter(Cells::hasDigit)
              .limit(1)
              .anyMatch(DateCell::isTime);
      labels.put(ofMonths ? (years ? Role.YEAR : Role.DAY) : Role.MONTH, before);
    }
    return new MatrixHead(row, ofMonths, parts, labels, "");
  }
}
