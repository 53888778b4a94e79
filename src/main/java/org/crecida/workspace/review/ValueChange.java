package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The change in a word, or as a percentage. */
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
    return percent(before.value(), after.value());
  }

  /** How far {@code other} is from {@code reference}, with its sign: "+4.2 %". */
  public static Text percent(double reference, double other) {
    double percent = 100 * (other - reference) / Math.abs(reference);
    if (!Double.isFinite(percent)) {
      return Text.number(percent);
    }
    double shown =
        Math.abs(percent) < 0.1
            ? Math.round(100 * percent) / 100.0
            : Math.round(10 * percent) / 10.0;
    return Text.of("review.change.percent", shown > 0 ? "+" : "", shown);
  }

  /** A value with its unit and band, or a dash. */
  public static Text amount(@Nullable DesignValue value) {
    return value == null ? Text.literal(Numbers.NONE) : value.amount();
  }

  private static String symbol(DesignValue value) {
    return value.unit().in(Languages.ENGLISH);
  }
}
