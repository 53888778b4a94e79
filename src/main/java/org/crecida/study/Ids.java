package org.crecida.study;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The ids of stations, series, regions and analyses: lower-case letters, digits and hyphens. */
public final class Ids {
  private static final int LONGEST = 100;
  private static final Pattern VALID = Pattern.compile("[a-z0-9-]{1," + LONGEST + "}");

  private Ids() {}

  /** A name without the case, accents and extra blanks that a reader would overlook. */
  public static String comparable(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFD)
        .replaceAll("\\u0301", "")
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }

  /** Words in lower case and without any accent, to search or sort by. */
  public static String plain(String words) {
    return Normalizer.normalize(words, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  /** An id made from a name, that is not yet taken: "Río Mayo" gives rio-mayo, then rio-mayo-2. */
  public static String from(String name, Predicate<String> taken) {
    String words = plain(name).replaceAll("[^a-z0-9]+", "-");
    String stem = words.substring(0, Math.min(words.length(), 48)).replaceAll("^-|-$", "");
    if (stem.isEmpty()) {
      stem = "item";
    }
    String id = stem;
    for (int copy = 2; taken.test(id); copy++) {
      id = stem + "-" + copy;
    }
    return id;
  }

  static void require(String id) {
    if (!VALID.matcher(id).matches()) {
      throw new Refusal(Text.of("study.refusal.id", id, LONGEST), "id");
    }
  }

  static void requireDistinct(Stream<String> ids) {
    Set<String> seen = new HashSet<>();
    ids.forEachOrdered(
        id -> {
          if (!seen.add(id)) {
            throw new Refusal(Text.of("study.refusal.repeated-id", id), "id");
          }
        });
  }

  static <T> List<T> put(List<T> items, T item, Function<T, String> id) {
    Map<String, T> byId = new LinkedHashMap<>();
    items.forEach(existing -> byId.put(id.apply(existing), existing));
    byId.put(id.apply(item), item);
    return List.copyOf(byId.values());
  }

  static <T> List<T> drop(List<T> items, String dropped, Function<T, String> id) {
    return items.stream().filter(item -> !id.apply(item).equals(dropped)).toList();
  }
}
