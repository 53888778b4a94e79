package org.crecida.web.wizard.floodevents;

import static org.crecida.analysis.floodevents.EventSettings.EXCLUDE;
import static org.crecida.analysis.floodevents.EventSettings.OVERRIDES;
import static org.crecida.analysis.floodevents.EventSettings.YEAR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.crecida.analysis.setting.Setting;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** A draft's setting {@code overrides}, by year. It keeps what was typed, valid or not. */
record Overrides(Draft draft) {

  /** The years that have an entry. */
  Set<Integer> years() {
    return rows().keySet();
  }

  Optional<Object> get(int year, Setting<?> field) {
    return Optional.ofNullable(rows().getOrDefault(year, Map.of()).get(field.key()));
  }

  boolean excludes(int year) {
    return get(year, EXCLUDE).filter(Boolean.TRUE::equals).isPresent();
  }

  /** The years that are left out without a reason. */
  List<Integer> unexplained() {
    return years().stream()
        .filter(year -> excludes(year) && draft.reason(String.valueOf(year)).isBlank())
        .toList();
  }

  /** Sets a field of a year's entry, or with null removes it. */
  void set(int year, Setting<?> field, @Nullable Object plain) {
    Map<Integer, Map<Object, Object>> rows = rows();
    rows.computeIfAbsent(year, key -> new LinkedHashMap<>(Map.of(YEAR.key(), year)))
        .compute(field.key(), (key, old) -> plain);
    write(rows);
  }

  void clear(int year) {
    Map<Integer, Map<Object, Object>> rows = rows();
    rows.remove(year);
    write(rows);
  }

  private Map<Integer, Map<Object, Object>> rows() {
    Map<Integer, Map<Object, Object>> rows = new TreeMap<>();
    Object plain = draft.plain(OVERRIDES).orElse(List.of());
    for (Object item : plain instanceof List<?> list ? list : List.of(plain)) {
      if (item instanceof Map<?, ?> row && row.get(YEAR.key()) instanceof Number year) {
        rows.computeIfAbsent(year.intValue(), key -> new LinkedHashMap<>()).putAll(row);
      }
    }
    return rows;
  }

  private void write(Map<Integer, Map<Object, Object>> rows) {
    List<?> filled = rows.values().stream().filter(row -> row.size() > 1).toList();
    draft.set(OVERRIDES, filled.isEmpty() ? null : filled);
  }
}
