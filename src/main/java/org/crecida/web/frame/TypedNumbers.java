package org.crecida.web.frame;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crecida.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them into fields. */
public final class TypedNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private TypedNumbers() {}

  /**
   * Reads a number. Either mark serves as the decimal one, except that groups of three digits set
   * off as the user's region sets off thousands are thousands.
   */
  public static OptionalDouble read(String typed, Locale locale) {
    String text = typed.strip().replace('−', '-');
    char decimal = Numbers.decimalMark(locale);
    String thousands = "[ \u00a0\u202f" + (decimal == '.' ? ',' : '.') + "]";
    if (text.matches("[-+]?[1-9]\\d{0,2}(" + thousands + "\\d{3})+([" + decimal + "]\\d*)?")) {
      text = text.replaceAll(thousands, "");
    }
    text = text.replace(',', '.');
    return NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  /** The number that was typed, or else the text itself, for a setting's check to refuse. */
  public static Object readOrKeep(String typed, Locale locale) {
    OptionalDouble number = read(typed, locale);
    return number.isPresent() ? (Object) number.getAsDouble() : typed.strip();
  }

  /**
   * Reads numbers set apart by blanks, semicolons or commas. "10,100" could be one number or two,
   * so it stays text and is refused; "10,000" is one, since nobody writes 000.
   */
  public static List<Object> readList(String typed, Locale locale) {
    boolean decimalPoint = Numbers.decimalMark(locale) == '.';
    return Pattern.compile(decimalPoint ? "[;\\s]+|,(?!\\d{3}(?!\\d))" : "[;\\s]+|,(?!\\d)")
        .splitAsStream(typed)
        .filter(part -> !part.isEmpty())
        .map(part -> decimalPoint && part.matches(".*,[1-9].*") ? part : readOrKeep(part, locale))
        .toList();
  }

  /** A number, or text that was kept, as a field shows it: every digit and no separators. */
  public static String write(@Nullable Object value, Locale locale) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? Numbers.plain(number.doubleValue()).replace('.', Numbers.decimalMark(locale))
        : Objects.toString(value, "");
  }

  public static String writeList(List<?> values, Locale locale) {
    String separator = Numbers.decimalMark(locale) == '.' ? ", " : "; ";
    return values.stream()
        .map(value -> write(value, locale))
        .collect(Collectors.joining(separator));
  }
}
