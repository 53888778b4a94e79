package org.crecida.study;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An analysis that the engineer asks for.
 *
 * @param name empty when it has none
 * @param settings plain data, kept in one form so that equal settings compare equal: strings (dates
 *     too), booleans, longs, doubles with a fraction, lists, and maps with string keys
 * @param reasons why each year or station that the settings leave out is left out
 */
public record Analysis(
    String id,
    String type,
    String name,
    Map<String, Object> settings,
    String notes,
    Map<String, String> reasons) {

  public Analysis {
    Ids.require(id);
    settings = plainMap(settings);
    reasons = Collections.unmodifiableMap(new LinkedHashMap<>(reasons));
  }

  public static Analysis of(String id, String type, Map<String, ?> settings) {
    return new Analysis(id, type, "", plainMap(settings), "", Map.of());
  }

  /** The name, or the id of an analysis without one. */
  public String label() {
    return name.isBlank() ? id : name;
  }

  public Analysis withSettings(Map<String, ?> replacement) {
    return new Analysis(id, type, name, plainMap(replacement), notes, reasons);
  }

  public Analysis renamed(String newId, String newName) {
    return new Analysis(newId, type, newName, settings, notes, reasons);
  }

  private static Map<String, Object> plainMap(Map<?, ?> map) {
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          if (value != null) {
            copy.put(plain(key).toString(), plain(value));
          }
        });
    return Collections.unmodifiableMap(copy);
  }

  private static Object plain(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return plainMap(map);
    }
    if (value instanceof Collection<?> list) {
      return list.stream().map(Analysis::plain).toList();
    }
    if (value instanceof Number number) {
      double real = number.doubleValue();
      if (real == Math.rint(real) && Math.abs(real) < 1e15) {
        return number.longValue();
      }
      return real;
    }
    return value instanceof Boolean ? value : Objects.toString(value, "");
  }
}
