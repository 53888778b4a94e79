package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.result.Departure;
import org.crecida.result.DesignValue;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A design value on two occasions; null where it was absent. */
public record ValueChange(Text title, @Nullable DesignValue before, @Nullable DesignValue after) {
  /** Every value of either list, those of {@code after} first, paired by their keys. */
  static List<ValueChange> between(List<DesignValue> before, List<DesignValue> after) {
    Map<String, DesignValue> old = new LinkedHashMap<>();
    before.forEach(value -> old.put(value.key(), value));
    List<ValueChange> changes = new ArrayList<>();
    after.forEach(
        value -> changes.add(new ValueChange(value.title(), old.remove(value.key()), value)));
    old.values().forEach(value -> changes.add(new ValueChange(value.title(), value, null)));
    return changes;
  }

  /** Whether the value came, went, or differs within nine significant digits. */
  public boolean changed() {
    return before == null
        || after == null
        || !symbol(before).equals(symbol(after))
        || Math.abs(after.value() - before.value()) > 1e-9 * Math.abs(before.value());
  }

  /** The change in a word, or as a figure. */
  public Text change() {
    if (before == null || after == null) {
      return Text.of(before == null ? "difference.added" : "difference.removed");
    }
    if (!changed()) {
      return Text.of("review.change.same");
    }
    if (before.value() == 0 || !symbol(before).equals(symbol(after))) {
      return Text.of("review.change.other");
    }
    return new Departure(before, after.value()).text();
  }

  /** A value with its unit and band, or a dash. */
  public static Text amount(@Nullable DesignValue value) {
    return value == null ? Text.literal(Numbers.NONE) : value.amount();
  }

  private static String symbol(DesignValue value) {
    return value.unit().in(Languages.ENGLISH);
  }
}
