package org.crecida.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The one number format of pages, charts and reports. */
public final class Numbers {
  /** Stands for a number that does not exist. */
  public static final String NONE = "—";

  /** Below this size a computed number is the noise of arithmetic, and shows as 0. */
  public static final double NEGLIGIBLE = 1e-12;

  private static final int SIGNIFICANT = 4;
  private static final MathContext ENTERED = new MathContext(10);
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private record Marks(char decimal, char grouping) {}

  private Numbers() {}

  /** Four significant digits, or the whole integer part, without trailing zeros. */
  public static String rounded(double value, Locale locale) {
    if (needsExponent(value)) {
      return withExponent(value, locale);
    }
    BigDecimal number =
        BigDecimal.valueOf(value).setScale(decimalsFor(value), RoundingMode.HALF_UP);
    return write(number.stripTrailingZeros(), locale);
  }

  /** Every digit that was entered, without the noise of binary arithmetic. */
  public static String exact(double value, Locale locale) {
    return write(BigDecimal.valueOf(value).round(ENTERED).stripTrailingZeros(), locale);
  }

  /** A fixed count of decimals, as in a column. */
  public static String fixed(double value, int decimals, Locale locale) {
    return write(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), locale);
  }

  /** As {@link #fixed}, but a value that is small for its column keeps the digits that it needs. */
  public static String aligned(double value, int decimals, Locale locale) {
    return Math.abs(value) >= NEGLIGIBLE && needsExponent(value)
        ? withExponent(value, locale)
        : fixed(value, alignedDecimals(value, decimals), locale);
  }

  /** The decimals that {@link #aligned} writes. */
  public static int alignedDecimals(double value, int decimals) {
    if (Math.abs(value) < NEGLIGIBLE) {
      return decimals;
    }
    int own = decimalsFor(value);
    boolean starved = decimals < 3 && own - decimals >= 2;
    // A value much smaller than its column's keeps three significant digits.
    return Math.max(starved ? Math.min(own - 1, SIGNIFICANT) : decimals, own - 2);
  }

  /** The decimals that {@link #exact} writes. */
  public static int exactDecimals(double value) {
    return Math.max(0, BigDecimal.valueOf(value).round(ENTERED).stripTrailingZeros().scale());
  }

  /** The decimals that give a number of this size four significant digits. */
  public static int decimalsFor(double size) {
    return size == 0
        ? 0
        : Math.max(0, SIGNIFICANT - 1 - (int) Math.floor(Math.log10(Math.abs(size))));
  }

  /** For programs: full precision, a decimal point, no separators and no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The decimal mark of a region. */
  public static char decimalMark(Locale locale) {
    return marksOf(locale).decimal();
  }

  /** Whether a computed number is written with a power of ten. */
  public static boolean needsExponent(double value) {
    return value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e10);
  }

  private static String withExponent(double value, Locale locale) {
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(2));
    int exponent = number.precision() - number.scale() - 1;
    StringBuilder text = new StringBuilder(write(number.movePointLeft(exponent), locale));
    text.append(exponent < 0 ? "×10⁻" : "×10");
    String.valueOf(Math.abs(exponent))
        .chars()
        .forEach(d -> text.append(SUPERSCRIPTS.charAt(d - '0')));
    return text.toString();
  }

  /** The usual two regions are told without the JDK's locale data, which are slow to load. */
  private static Marks marksOf(Locale locale) {
    Locale nearest = Languages.nearest(locale);
    if (nearest.equals(Languages.ENGLISH) || nearest.equals(Languages.SPANISH)) {
      return new Marks('.', ',');
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(nearest);
    return new Marks(symbols.getDecimalSeparator(), symbols.getGroupingSeparator());
  }

  private static String write(BigDecimal number, Locale locale) {
    Marks marks = marksOf(locale);
    StringBuilder text = new StringBuilder(number.abs().toPlainString());
    int point = text.indexOf(".");
    if (point >= 0) {
      text.setCharAt(point, marks.decimal());
    }
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, marks.grouping());
    }
    return (number.signum() < 0 ? "−" : "") + text;
  }
}
