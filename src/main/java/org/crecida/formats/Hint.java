package org.crecida.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Something that the user can say about a file whose content does not settle it. */
public enum Hint {
  SHEET(),
  DECIMAL("point", "comma"),
  DATE_ORDER("day-first", "month-first"),
  STEP("annual", "monthly", "daily"),
  /** The header or the letter of the column of years or dates. */
  TIME_COLUMN(),
  /** The year of the first value, for a table that has no years. */
  FIRST_YEAR(),
  YEAR_START_MONTH("1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12"),
  YEAR_NAMED_BY("end", "start"),
  /** The numbers that stand for a missing value, between blanks, in place of the usual ones. */
  MISSING(),
  /** The hour at which days start, for readings more often than daily. */
  DAY_START_HOUR(IntStream.range(0, 24).mapToObj(String::valueOf).toArray(String[]::new)),
  /** What readings more often than daily measure, where their header and unit do not tell. */
  READINGS("discharge", "rainfall", "cumulative-rainfall"),
  /** The character set of a text, such as {@code cp850}. */
  ENCODING(),
  /** The one file of a zip to read. */
  MEMBER();

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> choices;

  Hint(String... choices) {
    this.choices = List.of(choices);
  }

  /** Its key in {@code project.yaml}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its possible values; none if they depend on the file. */
  public List<String> choices() {
    return choices;
  }

  void check(String value) {
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw new Refusal(Text.of("formats.refusal.choice", value, choices), key());
    }
    if (this == FIRST_YEAR && !value.matches("\\d{1,4}")) {
      throw new Refusal(Text.of("formats.refusal.first-year", value), key());
    }

    if (this == ENCODING && !Encodings.isKnown(value)) {
      throw new Refusal(Text.of("formats.refusal.choice", value, Encodings.CHOICES), key());
    }
    if (this == MISSING) {
      numbers(value);
    }
  }

  public static Set<Double> numbers(String list) {
    try {
      return Arrays.stream(list.split("\\s+", -1))
          .filter(one -> !one.isEmpty())
          .map(Double::valueOf)
          .collect(Collectors.toSet());
    } catch (NumberFormatException e) {
      throw new Refusal(Text.of("formats.refusal.missing", list), MISSING.key());
    }
  }
}
