package org.crecida.result;

import java.util.Arrays;
import java.util.Locale;
import org.crecida.text.Numbers;

/**
 * The digits that people see of a column's numbers, in a sheet and in a workbook alike.
 *
 * @param shared the decimals that line the column up; of data, -1 to write each as it was entered
 */
public record Digits(Column column, int shared) {
  private static final int MOST_PADDED = 3;

  /** More rows than a list of unlike statistics has. */
  private static final int LONG = 12;

  public static Digits of(Table table, Column column) {
    Integer fixed = column.decimals();
    if (fixed != null) {
      return new Digits(column, fixed);
    }
    return new Digits(
        column,
        column.kind() == Column.Kind.EXACT ? entered(table, column) : computed(table, column));
  }

  /**
   * Bounds, and neighbours of one unit and of like size, take the decimals of the first of them.
   */
  private static int computed(Table table, Column column) {
    String bounded = column.key().replaceFirst("_(lower|upper)$", "");
    for (Column one : table.columns()) {
      if (one.kind() == Column.Kind.NUMBER && one.key().equals(bounded) && !one.equals(column)) {
        return of(table, one).shared;
      }
    }
    Column lead = null;
    int decimals = 0;
    for (Column one : table.columns().subList(0, table.indexOf(column.key()) + 1)) {
      if (one.kind() != Column.Kind.NUMBER || one.decimals() != null) {
        lead = null;
        continue;
      }
      int own = table.decimalsOf(one.key());
      if (lead == null
          || Math.abs(own - decimals) > 1
          || !(one.unit() == null ? one.bound() : one.unit().equals(lead.unit()))) {
        lead = one;
        decimals = own;
      }
    }
    return column.kind() == Column.Kind.NUMBER ? decimals : table.decimalsOf(column.key());
  }

  /** The decimals of one cell. */
  public int decimals(double value) {
    if (column.decimals() != null) {
      return shared;
    }
    return switch (column.kind()) {
      case EXACT -> shared < 0 ? Numbers.exactDecimals(value) : shared;
      case MIXED ->
          Math.abs(value) < Numbers.NEGLIGIBLE || value == Math.rint(value)
              ? 0
              : Numbers.decimalsFor(value);
      default -> Numbers.alignedDecimals(value, shared);
    };
  }

  /** Whether a cell is too large or too small to be written without a power of ten. */
  public boolean hasExponent(double value) {
    return column.kind() != Column.Kind.EXACT
        && Math.abs(value) >= (column.decimals() == null ? Numbers.NEGLIGIBLE : 1)
        && Numbers.needsExponent(value);
  }

  /** Whether it is a p-value too small for its column's decimals, which must not read as 0. */
  public boolean isBelowLeast(double value) {
    return column.key().endsWith("p_value")
        && column.decimals() != null
        && value < Math.pow(10, -shared);
  }

  String write(double value, Locale locale) {
    if (isBelowLeast(value)) {
      return "<\u00a0" + Numbers.fixed(Math.pow(10, -shared), shared, locale);
    }
    return hasExponent(value)
        ? Numbers.rounded(value, locale)
        : Numbers.fixed(value, decimals(value), locale);
  }

  /** Measurements are padded with zeros to the longest of them; return periods are not. */
  private static int entered(Table table, Column column) {
    if ((column.unit() == null && table.rows().size() <= LONG) || column.key().contains("period")) {
      return -1;
    }
    int most =
        Arrays.stream(table.numbers(column.key()))
            .filter(Double::isFinite)
            .mapToInt(Numbers::exactDecimals)
            .max()
            .orElse(0);
    return most <= MOST_PADDED ? most : -1;
  }
}
