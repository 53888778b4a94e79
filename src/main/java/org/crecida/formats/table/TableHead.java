package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.formats.Hint;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where a table starts and what its columns are called.
 *
 * @param header the row of its names, or −1
 * @param body its first row below the names and units
 */
public record TableHead(int header, int body, List<Column> columns) {
  /** How far down a table may start. */
  public static final int SEARCHED_ROWS = 500;

  private static final int NEARBY = 8;
  private static final int LONGEST_NAME = 250;

  /**
   * One column.
   *
   * @param name empty if it has none
   * @param group what stands above its name, or above the nearest one to its left
   * @param secondary whether its numbers are not offered unless they are asked for
   * @param given whether the user or an agency's legend gave its role
   */
  record Column(
      int index,
      String name,
      String group,
      Role role,
      @Nullable StatedUnit unit,
      boolean secondary,
      boolean given) {
    Column as(Role other) {
      return new Column(index, name, group, other, unit, secondary, given);
    }

    Column asValues(boolean notOffered) {
      return new Column(index, name, group, Role.OTHER, unit, notOffered, given);
    }

    Column fixed() {
      return new Column(index, name, group, role, unit, secondary, true);
    }

    boolean isCalled(String wanted) {
      return !name.isEmpty()
          && (name.equals(wanted)
              || (!Cells.fold(wanted).isEmpty() && Cells.fold(name).equals(Cells.fold(wanted))));
    }

    /** Its name, or else its letter. */
    String label() {
      return name.isEmpty() ? Grid.letter(index) : name;
    }
  }

  /** The table of a grid: by a header that names a time, or else by a column of years or dates. */
  static Optional<TableHead> find(Grid grid) {
    int searched = Math.min(grid.rows(), SEARCHED_ROWS);
    int header = -1;
    for (int row = 0; row < searched; row++) {
      if (namesTime(grid, row)) {
        header = row;
      } else if (header >= 0 && row - header <= NEARBY && startsData(grid, header, row)) {
        return Optional.of(under(grid, header));
      }
    }
    for (int row = 0; row < searched; row++) {
      int time = UnnamedTimeColumns.timeColumn(grid, row);
      if (time >= 0) {
        return Optional.of(at(grid, row, time));
      }
    }
    return header >= 0 && header >= grid.rows() - 2 && grid.filled(header).size() > 1
        ? Optional.of(under(grid, header))
        : Optional.empty();
  }

  /** The table whose first row of data is this one, and whose header, if any, names no time. */
  static TableHead at(Grid grid, int first, int time) {
    int above = first - (isUnits(grid, first - 1) && grid.filled(first - 2).size() > 1 ? 2 : 1);
    int names = grid.filled(above).size();
    boolean named =
        above >= 0
            && names >= Math.min(2, grid.width(first))
            && grid.width(above) >= grid.width(first) - 1
            && !grid.cell(above, 0).endsWith(":")
            && !(hasNumber(grid, above)
                && names == 2
                && FactSheet.Fact.labelled(grid.cell(above, 0)).isPresent())
            && !(Cells.hasDigit(grid.cell(above, time)) && hasNumber(grid, above));
    named |=
        above >= 0
            && time >= 0
            && names == 1
            && grid.isEmpty(above, time)
            && grid.width(above) == grid.width(first);
    boolean broken =
        !named
            && above >= 0
            && grid.width(above) == grid.width(first)
            && Cells.hasDigit(grid.cell(above, time))
            && hasNumber(grid, above);
    TableHead head =
        named
            ? under(grid, above)
            : new TableHead(-1, broken ? above : first, describe(grid, -1, first));
    List<Column> columns =
        new ArrayList<>(
            head.columns.stream()
                .map(one -> one.role.tellsTime() ? one.as(Role.REMARK) : one)
                .toList());
    if (time >= 0) {
      UnnamedTimeColumns.roles(grid, first, time)
          .forEach((index, role) -> columns.set(index, columns.get(index).as(role)));
    }
    return new TableHead(head.header, head.body, columns);
  }

  /** The same table with its times taken from the column that the user names. */
  TableHead timedBy(String wanted, Origin origin) {
    Column time =
        columns.stream()
            .filter(one -> Cells.fold(one.name).equals(Cells.fold(wanted)))
            .findFirst()
            .or(
                () ->
                    columns.stream()
                        .filter(one -> Grid.letter(one.index).equalsIgnoreCase(wanted))
                        .findFirst())
            .orElseThrow(
                () ->
                    new Refusal(
                        Text.of("formats.refusal.no-column", origin.whole(), wanted, labels()),
                        Hint.TIME_COLUMN.key()));
    return new TableHead(
        header,
        body,
        columns.stream()
            .map(
                one ->
                    one.equals(time)
                        ? one.as(one.role.isYear() ? one.role : Role.DATE).fixed()
                        : one.role.tellsTime()
                            ? one.as(one.name.isEmpty() ? Role.OTHER : Role.REMARK)
                            : one)
            .toList());
  }

  List<String> labels() {
    return columns.stream().map(Column::label).toList();
  }

  public static boolean namesTime(Grid grid, int row) {
    List<String> cells = grid.filled(row);
    return cells.size() >= 2
        && cells.stream().limit(50).anyMatch(cell -> Headers.roleOf(cell).tellsTime())
        && cells.stream().noneMatch(cell -> DateCell.isTime(cell) && Cells.whole(cell) < 0);
  }

  public static boolean hasNumber(Grid grid, int row) {
    return grid.row(row).stream().anyMatch(NumberCell::isNumber);
  }

  private static boolean startsData(Grid grid, int header, int row) {
    return IntStream.range(0, Math.min(grid.width(header), grid.width(row)))
        .anyMatch(
            column ->
                (DateCell.parse(grid.cell(row, column)) != null
                        || DateCell.isGroupedYear(grid.cell(row, column)))
                    && Headers.roleOf(grid.cell(header, column)).tellsTime());
  }

  private static TableHead under(Grid grid, int header) {
    int body = header + 1;
    boolean continued =
        body < grid.rows()
            && !grid.isComment(body)
            && grid.filled(body).stream().anyMatch(cell -> !Cells.isMissing(cell))
            && grid.filled(body).stream()
                .noneMatch(cell -> NumberCell.isNumber(cell) || DateCell.parse(cell) != null);
    body += continued && (isUnits(grid, body) || grid.isEmpty(body, 0)) ? 1 : 0;
    return new TableHead(header, body, describe(grid, header, body));
  }

  private static boolean isUnits(Grid grid, int row) {
    return !hasNumber(grid, row)
        && grid.filled(row).stream()
            .anyMatch(
                cell -> StatedUnit.exactly(cell).isPresent() || cell.matches("\\(.*\\)|\\[.*]"));
  }

  static List<Column> describe(Grid grid, int header, int body) {
    int width = Math.max(grid.widthFrom(body), grid.width(header));
    if (width > Limits.SERIES) {
      throw grid.origin().tooManyValues();
    }
    boolean second = header >= 0 && body > header + 1;
    boolean units = second && isUnits(grid, header + 1);
    boolean grouped =
        header > 0
            && grid.width(header - 1) > 1
            && grid.filled(header - 1).stream().noneMatch(cell -> cell.contains(":"));
    List<Column> columns = new ArrayList<>();
    String group = "";
    for (int index = 0; index < width; index++) {
      String above = grouped ? grid.cell(header - 1, index) : "";
      String own = grid.cell(header, index).replaceFirst("^# *(?=.)", "");
      String below = second ? grid.cell(header + 1, index) : "";
      group = above.isEmpty() ? group : above;
      String name = own;
      if (!above.isEmpty() && (own.isEmpty() || StatedUnit.exactly(own).isPresent())) {
        name = above;
      } else if (second && !units && !below.isEmpty()) {
        name =
            own.isEmpty() || !grid.isEmpty(header, index + 1) || grid.isEmpty(header + 1, index + 1)
                ? (own + " " + below).strip()
                : below;
      }
      Optional<StatedUnit> unit =
          StatedUnit.exactly(below)
              .or(() -> StatedUnit.within(below))
              .or(() -> StatedUnit.within(own));
      unit =
          unit.or(() -> own.length() > 1 ? StatedUnit.exactly(own) : Optional.empty())
              .or(() -> StatedUnit.within(above));
      columns.add(
          new Column(
              index,
              name.substring(0, Math.min(name.length(), LONGEST_NAME)),
              group,
              Headers.roleOf(name),
              unit.orElse(null),
              false,
              false));
    }
    return columns;
  }
}
