package org.crecida.analysis.variants;

import static org.crecida.analysis.variants.VariantsSettings.ANALYSIS;
import static org.crecida.analysis.variants.VariantsSettings.VALUES;
import static org.crecida.analysis.variants.VariantsSettings.VARY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison asks for, valid or not.
 *
 * @param base the analysis that is varied
 * @param keys the settings that are varied
 * @param variants each one's values by key, where a setting that is absent takes its default
 */
public record Variation(Analysis base, List<String> keys, List<Map<String, Object>> variants) {
  /** How a list holds a value that is not given. */
  private static final String BLANK = "";

  /** Empty unless the analysis is a comparison that names something which can be varied. */
  public static Optional<Variation> of(Study study, Analysis comparison) {
    if (!comparison.type().equals(VariantsAnalysis.KEY)) {
      return Optional.empty();
    }
    Map<String, Object> settings = comparison.settings();
    List<String> keys =
        items(settings.get(VARY.key())).stream().map(Object::toString).distinct().toList();
    return Optional.ofNullable(settings.get(ANALYSIS.key()))
        .flatMap(id -> study.analysis(id.toString()))
        .filter(Variation::canVary)
        .map(
            base ->
                new Variation(
                    base,
                    keys,
                    items(settings.get(VALUES.key())).stream()
                        .map(value -> byKey(keys, value))
                        .toList()));
  }

  public static boolean canVary(Analysis analysis) {
    return !analysis.type().equals(VariantsAnalysis.KEY);
  }

  /** An analysis with these values for these keys, and nothing else changed. */
  public static Analysis applied(Analysis base, List<String> keys, Map<String, Object> values) {
    Map<String, Object> settings = new LinkedHashMap<>(base.settings());
    keys.forEach(key -> settings.compute(key, (same, old) -> values.get(key)));
    return base.withSettings(settings);
  }

  /** The values that an analysis gives to the varied settings. */
  public Map<String, Object> valuesOf(Analysis analysis) {
    Map<String, Object> values = new LinkedHashMap<>();
    keys.forEach(key -> values.compute(key, (same, none) -> analysis.settings().get(key)));
    return values;
  }

  /** The base as each variant rewrites it. */
  public List<Analysis> analyses() {
    return variants.stream().map(values -> applied(base, keys, values)).toList();
  }

  /** Variants as the setting {@code values} holds them. */
  public List<Object> plain(List<Map<String, Object>> all) {
    return all.stream()
        .<Object>map(values -> keys.size() == 1 ? values.getOrDefault(keys.get(0), BLANK) : values)
        .toList();
  }

  /** An item of {@code values} is the value of the one setting, or else a map of the several. */
  static Map<String, Object> byKey(List<String> keys, Object item) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (keys.size() == 1) {
      values.put(keys.get(0), item);
    } else if (item instanceof Map<?, ?> map) {
      map.forEach((key, value) -> values.put(key.toString(), value));
    }
    values.values().removeIf(BLANK::equals);
    return values;
  }

  private static List<?> items(@Nullable Object plain) {
    return plain == null ? List.of() : plain instanceof List<?> list ? list : List.of(plain);
  }
}
