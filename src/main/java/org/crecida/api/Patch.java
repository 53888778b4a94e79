package org.crecida.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The JSON body of a change. A key that is left out keeps its old value, and null empties it.
 * Nothing is coerced or passed over: an unknown key, or a value of another type, is refused.
 */
final class Patch {
  private final Map<String, @Nullable Object> body;

  Patch(Map<String, @Nullable Object> body, List<String> keys) {
    this.body = body;
    for (String key : body.keySet()) {
      if (!keys.contains(key)) {
        throw unknown(key, keys);
      }
    }
  }

  static Refusal unknown(String key, List<String> keys) {
    return new Refusal(Text.of("api.refusal.key", key, keys), key);
  }

  static Refusal refusal(String key, Text cause) {
    return new Refusal(cause, key).within(Text.literal(key));
  }

  static <T> T oneOf(String key, String given, List<T> choices, Function<T, String> keyOf) {
    return choices.stream()
        .filter(choice -> keyOf.apply(choice).equals(given))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    key,
                    Text.of(
                        "formats.refusal.choice", given, choices.stream().map(keyOf).toList())));
  }

  String text(String key, String old) {
    return value(key, old, "", plain -> textOf(key, plain));
  }

  @Nullable Double number(String key, @Nullable Double old) {
    Object given = body.get(key);
    if (given == null) {
      return body.containsKey(key) ? null : old;
    }
    return numberOf(key, given);
  }

  @Nullable Integer whole(String key, @Nullable Integer old) {
    Double number = number(key, old == null ? null : Double.valueOf(old));
    if (number == null) {
      return null;
    }
    if (number.doubleValue() != number.intValue()) {
      throw refusal(key, Text.of("api.refusal.not-whole"));
    }
    return number.intValue();
  }

  List<String> texts(String key, List<String> old) {
    return value(
        key,
        old,
        List.of(),
        plain -> {
          if (plain instanceof List<?> items) {
            return items.stream().map(item -> textOf(key, item)).toList();
          }
          throw refusal(key, Text.of("api.refusal.not-list"));
        });
  }

  Map<String, String> textsByKey(String key, Map<String, String> old) {
    return map(key, old, plain -> textOf(key, plain));
  }

  Map<String, Double> numbersByKey(String key, Map<String, Double> old) {
    return map(key, old, plain -> numberOf(key, plain));
  }

  /** An object, which takes the old one's place whole, without its nulls. */
  <T> Map<String, T> map(String key, Map<String, T> old, Function<Object, T> read) {
    return value(
        key,
        old,
        Map.of(),
        plain -> {
          if (!(plain instanceof Map<?, ?> entries)) {
            throw refusal(key, Text.of("api.refusal.not-object"));
          }
          Map<String, T> map = new LinkedHashMap<>();
          entries.forEach(
              (name, entry) -> {
                if (entry != null) {
                  map.put(name.toString(), read.apply(entry));
                }
              });
          return map;
        });
  }

  private <T> T value(String key, T old, T empty, Function<Object, T> read) {
    Object given = body.get(key);
    if (given == null) {
      return body.containsKey(key) ? empty : old;
    }
    return read.apply(given);
  }

  private static String textOf(String key, @Nullable Object plain) {
    if (plain instanceof String text) {
      return text;
    }
    throw refusal(key, Text.of("api.refusal.not-text"));
  }

  private static double numberOf(String key, Object plain) {
    if (plain instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw refusal(key, Text.of("api.refusal.not-number"));
  }
}
