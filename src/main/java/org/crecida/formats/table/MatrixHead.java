package org.crecida.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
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

/**
 * The header of a matrix: a row of months, or of the days of a month.
 *
 * @param parts the month or day that each column stands for, in the order of the columns
 * @param labels the column of each other thing that a row may state: its year, month, day, station
 */
record MatrixHead(
    int row, boolean ofMonths, SortedMap<Integer, Integer> parts, Map<Role, Integer> labels) {
  private static final int FEWEST_MONTHS = 3;
  private static final int FEWEST_DAYS = 28;
  private static final int WIDEST = 100;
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
      return Optional.of(of(grid, row, false, days));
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
            .noneMatch(role -> role.isYear() || role == Role.DAY || role == Role.MONTH)
        && before >= 0) {
      boolean years =
          IntStream.rangeClosed(1, 3)
              .mapToObj(below -> grid.cell(row + below, before))
              .filter(Cells::hasDigit)
              .limit(1)
              .anyMatch(DateCell::isTime);
      labels.put(ofMonths ? (years ? Role.YEAR : Role.DAY) : Role.MONTH, before);
    }
    return new MatrixHead(row, ofMonths, parts, labels);
  }
}
