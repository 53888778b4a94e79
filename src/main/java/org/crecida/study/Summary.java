package org.crecida.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A record known only by its published statistics, by their keys in {@link #KEYS}. */
public record Summary(Map<String, Double> statistics) implements Content {
  public static final List<String> KEYS =
      List.of("n", "l1", "l2", "l3", "l4", "l5", "max", "cv", "skew");
  private static final Set<String> POSITIVE = Set.of("n", "l1", "l2", "max", "cv");

  public Summary {
    Map<String, Double> given = Map.copyOf(statistics);
    given.forEach((key, value) -> check(key, value, given));
    if (given.isEmpty()) {
      throw Refusal.of("study.refusal.summary-empty", names(KEYS));
    }
    Map<String, Double> ordered = new LinkedHashMap<>();
    KEYS.stream().filter(given::containsKey).forEach(key -> ordered.put(key, given.get(key)));
    statistics = Collections.unmodifiableMap(ordered);
  }

  public OptionalDouble get(String key) {
    Double value = statistics.get(key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public OptionalInt n() {
    return get("n").stream().mapToInt(count -> (int) count).findFirst();
  }

  /** Those of the keys that this summary lacks. */
  public List<String> lacking(String... keys) {
    return Arrays.stream(keys).filter(key -> !statistics.containsKey(key)).toList();
  }

  /** Statistics by their labels, as a refusal lists them. */
  public static Text names(List<String> keys) {
    return Text.join(
        ", ",
        keys.stream()
            .map(
                key ->
                    Text.of(
                        "study.statistic", Text.of("series.statistic." + key), Refusal.key(key)))
            .toList());
  }

  private static void check(String key, double value, Map<String, Double> all) {
    if (!KEYS.contains(key)) {
      throw Refusal.of("study.refusal.summary-key", key, KEYS);
    }
    if (!Double.isFinite(value) || (POSITIVE.contains(key) && !(value > 0))) {
      throw refusal("study.refusal.summary-positive", key, value);
    }
    if (key.equals("n") && (value != Math.rint(value) || value > 100_000)) {
      throw refusal("study.refusal.summary-count", key, value);
    }
    if (key.matches("l[345]") && Math.abs(value) >= all.getOrDefault("l2", Double.MAX_VALUE)) {
      throw refusal("study.refusal.summary-ratio", key, value);
    }
    if (key.equals("max") && value < all.getOrDefault("l1", 0.0)) {
      throw refusal("study.refusal.summary-max", key, value);
    }
  }

  private static Refusal refusal(String message, String key, double value) {
    return new Refusal(Text.of(message, names(List.of(key)), Text.exact(value)), key);
  }
}
