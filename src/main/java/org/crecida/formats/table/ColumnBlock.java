package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.crecida.formats.cell.Headers.Role;
import org.crecida.formats.table.TableHead.Column;

/** Columns that share their times. Papers print a long record as several blocks side by side. */
record ColumnBlock(Map<Role, Column> time, List<Column> others) {

  static List<ColumnBlock> split(List<Column> columns) {
    List<ColumnBlock> blocks = new ArrayList<>();
    ColumnBlock block = new ColumnBlock(new EnumMap<>(Role.class), new ArrayList<>());
    Set<Role> own = new HashSet<>();
    List<Column> named = columns.stream().filter(one -> !one.name().isEmpty()).toList();
    Column last = named.isEmpty() ? columns.get(columns.size() - 1) : named.get(named.size() - 1);
    for (Column column : columns) {
      Role role = column.role();
      if (!role.tellsTime()) {
        block.others.add(column);
      } else if (own.add(role)) {
        block.time.put(role, column);
      } else if (isRepeat(column, block)) {
        int previous = Objects.requireNonNull(block.time.get(role)).index();
        ColumnBlock next = new ColumnBlock(new EnumMap<>(block.time), new ArrayList<>());
        if (last.role() == role) {
          // The time closes each block, so the values since the previous one are the new block's.
          block.others.stream().filter(one -> one.index() > previous).forEach(next.others::add);
          block.others.removeAll(next.others);
        }
        blocks.add(block);
        block = next;
        block.time.put(role, column);
        own = new HashSet<>(Set.of(role));
      }
    }
    blocks.add(block);
    return blocks;
  }

  /** Two dates side by side, such as a start and an end, are not two blocks. */
  private static boolean isRepeat(Column column, ColumnBlock block) {
    int previous = Objects.requireNonNull(block.time.get(column.role())).index();
    return block.others.stream()
        .anyMatch(one -> one.index() > previous && one.role() == Role.OTHER);
  }

  /** Its first column with a role that tells no date, or −1. */
  int other(Role role) {
    return others.stream()
        .filter(one -> one.role() == role)
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  /** The column of the first of these roles that it has, or −1. */
  int column(Role... roles) {
    for (Role role : roles) {
      Column column = time.get(role);
      if (column != null) {
        return column.index();
      }
    }
    return -1;
  }
}
