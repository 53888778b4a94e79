package org.crecida.text;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words that can be shown in either language. A text carries both translations, so a stored one
 * reads the same whatever happens to the message bundles later.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({
  @JsonSubTypes.Type(Text.Message.class),
  @JsonSubTypes.Type(Text.Literal.class),
  @JsonSubTypes.Type(Text.Figure.class),
  @JsonSubTypes.Type(Text.Fixed.class),
  @JsonSubTypes.Type(Text.Joined.class)
})
public sealed interface Text {

  /** These words in the language and number format of {@code locale}. */
  String in(Locale locale);

  /** This label followed by a unit in brackets, as for a column or an axis. */
  default Text withUnit(Text unit) {
    return of("result.with-unit", this, unit);
  }

  /** A common noun's label as it stands within a sentence. A name, being literal, stays. */
  default Text inSentence() {
    return this instanceof Message words
        ? new Message(
            words.key(), uncapitalised(words.en()), uncapitalised(words.es()), words.arguments())
        : this;
  }

  /**
   * The message {@code key}, with {@code {0}}, {@code {1}}… replaced by the arguments. A {@code
   * Double} shows four significant digits, an {@code Integer} has no separators (it may be a year),
   * a collection is listed with commas, and anything else that is not a text is printed as it is.
   * <code>{0|year|years}</code> gives its first words if that argument reads 1, and else the
   * second.
   */
  static Text of(String key, Object... arguments) {
    return new Message(
        key,
        Messages.template(key, "en"),
        Messages.template(key, "es"),
        Arrays.stream(arguments).map(Text::from).toList());
  }

  /** Words that are not translated: a name, an id, a symbol. */
  static Text literal(String value) {
    return new Literal(value);
  }

  /** A year, which takes no separator of thousands. */
  static Text year(int year) {
    return literal(String.valueOf(year));
  }

  /** A computed number, to four significant digits. */
  static Text number(double value) {
    return Double.isFinite(value) ? new Figure(value, false) : literal(Numbers.NONE);
  }

  /** A number that somebody entered, with all its digits. */
  static Text exact(double value) {
    return Double.isFinite(value) ? new Figure(value, true) : literal(Numbers.NONE);
  }

  /** A number with a fixed count of decimals, such as an elevation or a change in per cent. */
  static Text fixed(double value, int decimals) {
    return Double.isFinite(value) ? new Fixed(value, decimals) : literal(Numbers.NONE);
  }

  /** A share that somebody entered, in hundredths and without the sign: 0.9 is 90. */
  static Text percent(double share) {
    return exact(100 * share);
  }

  /** A statistic whose digits beyond the second decimal mean nothing. */
  static Text twoDecimals(double value) {
    return number(Math.round(100 * value) / 100.0);
  }

  /**
   * A p-value as a sentence states it: "p = 0.008", or an inequality where its digits say nothing.
   */
  static Text pStatement(double p) {
    return join(
        "\u00a0",
        p < 0.001
            ? List.of("p", "<", fixed(0.001, 3))
            : p > 0.99
                ? List.of("p", ">", fixed(0.99, 2))
                : List.of("p", "=", fixed(p, p < 0.1 ? 3 : 2)));
  }

  /** The parts, converted as the arguments of {@link #of} are, with a separator between them. */
  static Text join(String separator, Collection<?> parts) {
    return new Joined(separator, parts.stream().map(Text::from).toList());
  }

  /** The items as a sentence lists them: "A, B and C". */
  static Text and(Collection<?> items) {
    List<Text> all = items.stream().map(Text::from).toList();
    if (all.size() < 2) {
      return join(", ", all);
    }
    Text last = all.get(all.size() - 1);
    // Spanish writes "e" before the sound of i.
    boolean beforeI = last.in(Languages.SPANISH).matches("(?isu)«?h?[ií](?![aeo]).*");
    return of(beforeI ? "result.and-before-i" : "result.and", all.subList(0, all.size() - 1), last);
  }

  /** The items listed with commas, or of many the first twenty and a count of the rest. */
  static Text some(List<?> items) {
    int most = 20;
    return items.size() <= most + 2
        ? join(", ", items)
        : of("engine.and-more", items.subList(0, most), items.size() - most);
  }

  /** Years in rising order, with runs shortened: 1950–1953, 1960. */
  static Text years(Collection<Integer> years) {
    List<Integer> sorted = years.stream().distinct().sorted().toList();
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size() || sorted.get(end) != sorted.get(end - 1) + 1) {
        runs.add(sorted.get(start) + (end - start > 1 ? "–" + sorted.get(end - 1) : ""));
        start = end;
      }
    }
    return literal(String.join(", ", runs));
  }

  /** The last segment of a message key, which is the key that programs see. */
  static String codeOf(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  /** A constant as programs and message keys spell it: {@code LOW_OUTLIER} is low-outlier. */
  static String keyOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String uncapitalised(String words) {
    return words.length() > 1 && Character.isLowerCase(words.charAt(1))
        ? Character.toLowerCase(words.charAt(0)) + words.substring(1)
        : words;
  }

  private static Text from(Object value) {
    if (value instanceof Text text) {
      return text;
    }
    if (value instanceof Double number) {
      return number(number);
    }
    return value instanceof Collection<?> list ? join(", ", list) : literal(value.toString());
  }

  /** A message of the bundles with its arguments. */
  record Message(String key, String en, String es, List<Text> arguments) implements Text {
    private static final Pattern PLACEHOLDER =
        Pattern.compile("\\{(\\d+)(?:\\|([^|{}]*)\\|([^|{}]*))?}");

    @Override
    public String in(Locale locale) {
      String template = Languages.isSpanish(locale) ? es : en;
      return arguments.isEmpty()
          ? template
          : PLACEHOLDER
              .matcher(template)
              .replaceAll(found -> Matcher.quoteReplacement(filled(found, locale)));
    }

    private String filled(MatchResult placeholder, Locale locale) {
      String argument = arguments.get(Integer.parseInt(placeholder.group(1))).in(locale);
      return placeholder.group(2) == null
          ? argument
          : placeholder.group(argument.equals("1") ? 2 : 3);
    }
  }

  /** Words that read the same in both languages. */
  record Literal(String text) implements Text {
    @Override
    public String in(Locale locale) {
      return text;
    }
  }

  /** A number, written as the reader's region does. */
  record Figure(double number, boolean exact) implements Text {
    @Override
    public String in(Locale locale) {
      return exact ? Numbers.exact(number, locale) : Numbers.rounded(number, locale);
    }
  }

  /** A number that keeps its trailing zeros. */
  record Fixed(double value, int decimals) implements Text {
    @Override
    public String in(Locale locale) {
      return Numbers.fixed(value, decimals, locale);
    }
  }

  /** Several texts in a row. */
  record Joined(String separator, List<Text> parts) implements Text {
    @Override
    public String in(Locale locale) {
      return parts.stream().map(part -> part.in(locale)).collect(Collectors.joining(separator));
    }
  }
}
