package org.crecida.analysis.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Study;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Sets out the value of a setting that is made of rows as a table. */
final class Tabulation {

  private final List<List<Object>> rows;
  private final Study study;
  private final TableBuilder<List<Object>> table;

  /** Each row holds the keys that lead to a value, and then that value. */
  private Tabulation(Setting<?> setting, List<List<Object>> rows, Study study) {
    this.rows = rows;
    this.study = study;
    table = Table.of(setting.message(), rows);
  }

  /** Empty for a value that reads well in a line. */
  static Optional<Table> of(Setting<?> setting, Object value, Study study) {
    if (setting.shape() instanceof ListOf<?> list
        && list.item() instanceof Group group
        && value instanceof List<?> items
        && !items.isEmpty()) {
      Tabulation all =
          new Tabulation(setting, items.stream().map(List::<Object>of).toList(), study);
      all.fields(group, 0);
      return Optional.of(all.table.build());
    }
    if (setting.shape() instanceof MapOf<?, ?> map && value instanceof Map<?, ?> entries) {
      return Optional.of(ofMap(setting, map, entries, study)).filter(one -> !one.rows().isEmpty());
    }
    return Optional.empty();
  }

  private static Table ofMap(Setting<?> setting, MapOf<?, ?> map, Map<?, ?> entries, Study study) {
    Tabulation all = new Tabulation(setting, flattened(entries), study);
    all.column(map.keyLabel(), map.key(), row -> row.get(0));
    if (map.value() instanceof MapOf<?, ?> inner) {
      all.column(inner.keyLabel(), inner.key(), row -> row.get(1));
      all.column(inner.valueLabel(), inner.value(), row -> row.get(2));
      all.table.pivot(
          Text.codeOf(inner.keyLabel()),
          Text.codeOf(inner.valueLabel()),
          Text.codeOf(map.keyLabel()));
    } else if (map.value() instanceof Group group) {
      all.fields(group, 1);
    } else {
      all.column(map.valueLabel(), map.value(), row -> row.get(1));
    }
    return all.table.build();
  }

  private static List<List<Object>> flattened(Map<?, ?> entries) {
    return entries.entrySet().stream()
        .<List<Object>>mapMulti(
            (entry, rows) -> {
              if (entry.getValue() instanceof Map<?, ?> inner) {
                inner.forEach((key, value) -> rows.accept(List.of(entry.getKey(), key, value)));
              } else {
                rows.accept(List.of(entry.getKey(), entry.getValue()));
              }
            })
        .toList();
  }

  private void fields(Group group, int index) {
    for (Setting<?> field : group.fields()) {
      column(
          field.message(),
          field.shape(),
          row -> ((Settings) row.get(index)).find(field).orElse(null));
      // An id is for programs, where the row has a name.
      if (field.key().equals("id")
          && group.fields().stream()
              .anyMatch(
                  other ->
                      other.key().equals("name")
                          && rows.stream()
                              .allMatch(row -> ((Settings) row.get(index)).given(other)))) {
        table.hidden();
      }
    }
  }

  private void column(String label, Shape<?> shape, Function<List<Object>, @Nullable Object> cell) {
    List<Object> values = rows.stream().map(cell).filter(Objects::nonNull).toList();
    if (shape instanceof Decimal) {
      table.exact(label, row -> (Number) cell.apply(row)).decimals(decimalsOf(values));
    } else {
      Map<String, Text> words = new HashMap<>();
      values.forEach(value -> words.put(value.toString(), describe(shape, value)));
      table.term(label, row -> Objects.toString(cell.apply(row), null), words::get);
    }
  }

  /** As many as show every digit that was entered. */
  private static int decimalsOf(List<Object> numbers) {
    return numbers.stream()
        .mapToInt(number -> Numbers.exactDecimals((Double) number))
        .max()
        .orElse(0);
  }

  @SuppressWarnings("unchecked") // the value is one that this shape read
  private <T> Text describe(Shape<T> shape, Object value) {
    return shape.describe((T) value, study);
  }
}
