package org.crecida.analysis.setting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.result.Table;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The checked values of an analysis's settings, or of the fields of one row of a setting. */
public final class Settings {
  /** Nothing given: every setting has its default. */
  public static final Settings DEFAULTS = new Settings(Map.of(), Set.of(), List.of());

  private final Map<String, Object> values;
  private final Set<String> given;

  private final List<MethodChange> later;

  private Settings(Map<String, Object> values, Set<String> given, List<MethodChange> later) {
    this.later = later;
    this.values = values;
    this.given = given;
  }

  /** Checks plain data against the declared settings, and fills in their defaults. */
  public static Settings bind(List<Setting<?>> declared, Map<?, ?> plain) {
    return bind(declared, plain, List.of());
  }

  /** The same, for the revision that comes before the {@code later} changes. */
  public static Settings bind(List<Setting<?>> latest, Map<?, ?> plain, List<MethodChange> later) {
    List<Setting<?>> declared = before(later, latest);
    List<String> keys = declared.stream().map(Setting::key).toList();
    for (Object key : plain.keySet()) {
      if (!keys.contains(key.toString())) {
        throw new Refusal(Text.of("setting.refusal.unknown", key, keys), key.toString());
      }
    }
    Map<String, Object> values = new HashMap<>();
    for (MethodChange change : later) {
      for (Setting<?> absent : change.added()) {
        DEFAULTS.find(absent).ifPresent(value -> values.put(absent.key(), value));
      }
    }
    for (Setting<?> setting : declared) {
      Object value = read(setting, plain.get(setting.key()));
      if (value != null) {
        values.put(setting.key(), value);
      }
    }
    return new Settings(
        values,
        plain.keySet().stream().map(Object::toString).collect(Collectors.toSet()),
        List.copyOf(later));
  }

  /** The settings that a type had before the {@code later} changes. */
  public static List<Setting<?>> before(List<MethodChange> later, List<Setting<?>> latest) {
    List<String> added =
        later.stream().flatMap(change -> change.added().stream()).map(Setting::key).toList();
    return latest.stream().filter(setting -> !added.contains(setting.key())).toList();
  }

  /** Whether the revision that is being run has this change; false when an older run is redone. */
  public boolean includes(MethodChange change) {
    return !later.contains(change);
  }

  /** The value of a setting that is required or has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow(() -> setting.refuse("setting.refusal.missing"));
  }

  @SuppressWarnings("unchecked") // bind stored what this setting's shape read
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable((T) values.getOrDefault(setting.key(), setting.fallback()));
  }

  /** Whether the user wrote this setting, even at its default. */
  public boolean given(Setting<?> setting) {
    return given.contains(setting.key());
  }

  /** The declared settings that have a value, defaults included, as plain data. */
  public Map<String, Object> plain(List<Setting<?>> declared) {
    Map<String, Object> plain = new LinkedHashMap<>();
    declared.forEach(setting -> plain(setting).ifPresent(value -> plain.put(setting.key(), value)));
    return plain;
  }

  private <T> Optional<Object> plain(Setting<T> setting) {
    return find(setting).map(setting.shape()::plain);
  }

  /** A setting's value in words, with the names that the study gives to what it refers to. */
  public <T> Optional<Text> describe(Setting<T> setting, Study study) {
    return find(setting).map(value -> setting.shape().describe(value, study));
  }

  /** A setting's value as a table, if it is made of rows. */
  public Optional<Table> tabulate(Setting<?> setting, Study study) {
    return find(setting).flatMap(value -> Tabulation.of(setting, value, study));
  }

  private static @Nullable Object read(Setting<?> setting, @Nullable Object plain) {
    if (plain == null) {
      if (setting.required()) {
        throw setting.refuse("setting.refusal.missing");
      }
      return setting.fallback();
    }
    try {
      return setting.shape().read(plain);
    } catch (Refusal refusal) {
      throw setting.refuse(refusal.text());
    }
  }
}
