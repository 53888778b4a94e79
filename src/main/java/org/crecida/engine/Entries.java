package org.crecida.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Table;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes apart plain data, valid or not, whose entries each name a year or a station. */
final class Entries {
  private Entries() {}

  /** Some plain data in two parts; null where a part has nothing. */
  record Split(@Nullable Object kept, @Nullable Object taken) {}

  /** A list as it is, and a single value as a list of one. */
  static List<?> items(@Nullable Object plain) {
    return plain == null ? List.of() : plain instanceof List<?> list ? list : List.of(plain);
  }

  static Shape<?> itemOf(Shape<?> shape) {
    return shape instanceof ListOf<?> list ? list.item() : shape;
  }

  /** The year or station of an entry: the entry itself, or that field of a row. */
  static Optional<String> subject(Shape<?> shape, Object entry) {
    if (shape instanceof Group group) {
      return subjectField(group).map(key -> fields(group, entry).get(key)).map(Table::plain);
    }
    return isSubject(shape) ? Optional.of(Table.plain(entry)) : Optional.empty();
  }

  static Object withYear(Shape<?> shape, Object entry, int year) {
    if (shape instanceof Group group) {
      Map<Object, Object> row = new LinkedHashMap<>(fields(group, entry));
      row.put(subjectField(group).orElseThrow(), year);
      return row;
    }
    return year;
  }

  /** Takes out the entries that name these stations, at any depth. */
  static Split split(Shape<?> shape, Object plain, Predicate<String> stations) {
    if (shape instanceof ListOf<?> list) {
      List<Object> kept = new ArrayList<>();
      List<Object> taken = new ArrayList<>();
      for (Object entry : items(plain)) {
        (subject(list.item(), entry).filter(stations).isPresent() ? taken : kept).add(entry);
      }
      return taken.isEmpty()
          ? new Split(plain, null)
          : new Split(kept.isEmpty() ? null : kept, taken);
    }
    if (shape instanceof MapOf<?, ?> map && plain instanceof Map<?, ?> entries) {
      Map<Object, @Nullable Object> kept = new LinkedHashMap<>();
      Map<Object, @Nullable Object> taken = new LinkedHashMap<>();
      entries.forEach(
          (key, value) -> {
            Split parts =
                subject(map.key(), key).filter(stations).isPresent()
                    ? new Split(null, value)
                    : split(map.value(), value, stations);
            kept.compute(key, (same, none) -> parts.kept());
            taken.compute(key, (same, none) -> parts.taken());
          });
      return taken.isEmpty()
          ? new Split(plain, null)
          : new Split(kept.isEmpty() ? null : kept, taken);
    }
    return new Split(plain, null);
  }

  /** Puts entries back beside those that were kept. */
  static Object joined(Object kept, Object taken) {
    if (kept instanceof Map<?, ?> own && taken instanceof Map<?, ?> more) {
      Map<Object, Object> all = new LinkedHashMap<>(own);
      more.forEach((key, value) -> all.merge(key, value, Entries::joined));
      return all;
    }
    return taken instanceof List<?> more
        ? Stream.<Object>concat(items(kept).stream(), more.stream()).distinct().toList()
        : kept;
  }

  private static boolean isSubject(Shape<?> shape) {
    return shape.equals(Whole.YEAR) || shape.equals(Reference.STATION);
  }

  private static Optional<String> subjectField(Group group) {
    return group.fields().stream()
        .filter(field -> isSubject(field.shape()))
        .map(Setting::key)
        .findFirst();
  }

  private static Map<?, ?> fields(Group group, Object row) {
    try {
      return group.byKey(row);
    } catch (Refusal malformed) {
      return Map.of();
    }
  }
}
