package org.crecida.result;

import java.util.Map;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param decimals fixed for every cell; without them a computed number gets about four significant
 *     digits
 * @param terms the words for each key that a {@code TERM} or {@code FLAG} column holds
 * @param shown false for a column that only the CSV and the workbook carry
 */
public record Column(
    String key,
    Text label,
    Kind kind,
    @Nullable Text unit,
    @Nullable Integer decimals,
    Map<String, Text> terms,
    boolean shown) {

  /** What a column's cells hold: a {@code Double}, a {@code Boolean} or a {@code String}. */
  public enum Kind {
    /** A computed number. */
    NUMBER,
    /** Computed numbers of unlike sizes, each with four significant digits. */
    MIXED,
    /** A number shown with all its digits: a datum, a count, a return period. */
    EXACT,
    /** A whole number without separators. */
    YEAR,
    /** True or false. */
    FLAG,
    /** A key, shown by its words. */
    TERM,
    /** An ISO date or other text, shown as it is. */
    TEXT
  }

  /** The label with its unit. */
  public Text heading() {
    return unit == null ? label : label.withUnit(unit);
  }

  Column in(Text other) {
    return new Column(key, label, kind, other, decimals, terms, shown);
  }

  /** Whether it is an end of the band of a column before it. */
  boolean bound() {
    return key.matches("(.+_)?(lower|upper)(_.+)?");
  }

  public boolean numeric() {
    return kind == Kind.NUMBER || kind == Kind.MIXED || kind == Kind.EXACT || kind == Kind.YEAR;
  }
}
