package org.crecida.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.setting.Borrowed;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.study.Analysis;
import org.jspecify.annotations.Nullable;

/**
 * Goes through an analysis's settings, valid or not, by their declared shapes. Under a key or a
 * type that is unknown, and in a {@link Borrowed} value, whatever has the form of a series'
 * reference counts as one.
 */
final class ReferenceWalk {
  private static final Reference UNDECLARED = Reference.series(series -> true);

  /** Takes each name that the settings give, and returns the one to put in its place. */
  interface Visitor {
    String visit(Setting<?> setting, Reference reference, String name);
  }

  private final Visitor visitor;
  private final Setting<?> setting;

  private ReferenceWalk(Visitor visitor, Setting<?> setting) {
    this.visitor = visitor;
    this.setting = setting;
  }

  /** The settings with the names that the visitor returns. It is told the top-level setting. */
  static Map<String, Object> through(Analysis analysis, Visitor visitor) {
    List<Setting<?>> declared =
        AnalysisTypes.find(analysis.type()).map(AnalysisType::settings).orElse(List.of());
    Map<String, Object> settings = new LinkedHashMap<>(analysis.settings());
    settings.replaceAll(
        (key, plain) -> {
          Optional<Setting<?>> known = named(declared, key);
          return new ReferenceWalk(
                  visitor, known.orElseGet(() -> Setting.optional(key, UNDECLARED)))
              .walk(known.map(Setting::shape).orElse(null), plain);
        });
    return settings;
  }

  private Object walk(@Nullable Shape<?> shape, Object plain) {
    if (plain instanceof List<?> items) {
      return IntStream.range(0, items.size())
          .mapToObj(i -> walk(itemOf(shape, i), items.get(i)))
          .toList();
    }
    if (shape instanceof ListOf<?> list) {
      return walk(list.item(), plain);
    }
    if (plain instanceof Map<?, ?> entries) {
      Map<Object, Object> walked = new LinkedHashMap<>();
      entries.forEach(
          (key, value) ->
              walked.put(
                  shape instanceof Group
                      ? key
                      : walk(shape instanceof MapOf<?, ?> map ? map.key() : null, key),
                  walk(valueOf(shape, key), value)));
      return walked;
    }
    String name = plain.toString();
    Shape<?> taken =
        (shape == null || shape instanceof Borrowed) && name.contains("/") ? UNDECLARED : shape;
    String next =
        taken instanceof Reference reference ? visitor.visit(setting, reference, name) : name;
    return next.equals(name) ? plain : next;
  }

  private static @Nullable Shape<?> itemOf(@Nullable Shape<?> shape, int index) {
    if (shape instanceof Group group && index < group.fields().size()) {
      return group.fields().get(index).shape();
    }
    return shape instanceof ListOf<?> list ? list.item() : null;
  }

  private static @Nullable Shape<?> valueOf(@Nullable Shape<?> shape, Object key) {
    if (shape instanceof Group group) {
      return named(group.fields(), key).map(Setting::shape).orElse(null);
    }
    return shape instanceof MapOf<?, ?> map ? map.value() : null;
  }

  private static Optional<Setting<?>> named(List<Setting<?>> settings, Object key) {
    return settings.stream().filter(one -> one.key().equals(key)).findFirst();
  }
}
