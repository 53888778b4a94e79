package org.crecida.workspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crecida.result.Calculation;
import org.crecida.result.Column;
import org.crecida.result.Table;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Whether running a run's stored inputs again gives its stored tables, to nine significant digits.
 *
 * @param numbers how many numbers were compared
 * @param differences where they differ; the first hundred, if there are more
 */
public record Recomputation(
    int numbers, String storedVersion, String version, List<Text> differences) {
  private static final int DIGITS = 9;
  private static final int MOST_LISTED = 100;

  static Recomputation of(Calculation stored, Calculation fresh) {
    List<Text> differences = new ArrayList<>();
    for (Table table : stored.result().tables()) {
      fresh
          .result()
          .table(table.key())
          .ifPresentOrElse(
              other -> compare(table, other, differences),
              () -> differences.add(Text.of("workspace.recomputed.no-table", table.title())));
    }
    long numbers =
        stored.result().tables().stream()
            .flatMap(table -> table.rows().stream())
            .flatMap(List::stream)
            .filter(Number.class::isInstance)
            .count();
    return new Recomputation(
        (int) numbers,
        stored.version(),
        fresh.version(),
        differences.stream().limit(MOST_LISTED).toList());
  }

  public boolean agrees() {
    return differences.isEmpty();
  }

  /** The finding in a sentence. */
  public Text verdict() {
    return agrees()
        ? Text.of("workspace.recomputed.agrees", Text.exact(numbers), version)
        : Text.of("workspace.recomputed.differs", storedVersion, version);
  }

  private static void compare(Table stored, Table fresh, List<Text> differences) {
    if (stored.rows().size() != fresh.rows().size()) {
      differences.add(
          Text.of(
              "workspace.recomputed.rows",
              stored.title(),
              stored.rows().size(),
              fresh.rows().size()));
      return;
    }
    List<String> columns = fresh.columns().stream().map(Column::key).toList();
    for (Column column : stored.columns()) {
      int before = stored.indexOf(column.key());
      int after = columns.indexOf(column.key());
      if (after < 0) {
        differences.add(Text.of("workspace.recomputed.no-column", stored.title(), column.label()));
        continue;
      }
      for (int row = 0; row < stored.rows().size() && differences.size() < MOST_LISTED; row++) {
        Object old = stored.rows().get(row).get(before);
        Object now = fresh.rows().get(row).get(after);
        if (!agree(old, now)) {
          differences.add(
              Text.of(
                  "workspace.recomputed.cell",
                  stored.title(),
                  row + 1,
                  column.label(),
                  shown(old),
                  shown(now)));
        }
      }
    }
  }

  /** Within half a unit of the ninth digit, so two values astride a rounding boundary agree. */
  private static boolean agree(@Nullable Object stored, @Nullable Object fresh) {
    if (stored instanceof Number old && fresh instanceof Number now) {
      double size = Math.max(Math.abs(old.doubleValue()), Math.abs(now.doubleValue()));
      double unit = Math.pow(10, Math.floor(Math.log10(size)) - (DIGITS - 1));
      return Math.abs(old.doubleValue() - now.doubleValue()) <= unit / 2;
    }
    return Objects.equals(stored, fresh);
  }

  private static Text shown(@Nullable Object cell) {
    return cell instanceof Number number
        ? Text.exact(number.doubleValue())
        : Text.literal(Objects.toString(cell, Numbers.NONE));
  }
}
