package org.crecida.formats.cell;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.study.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a file states it.
 *
 * @param unit the unit that its values are kept in; null if it belongs to none of our variables
 * @param factor how many of {@code unit} one of it makes
 */
public record StatedUnit(String symbol, @Nullable Unit unit, double factor) {
  private record Spelling(Pattern pattern, StatedUnit unit, boolean unmistakable) {}

  private static final String SECOND =
      "( ?/ ?| per | por | )?(s|se[gc]|second|segundo)( ?[-−] ?1)?";
  private static final String DAY = "( ?/ ?| per | por | )(d|day|dia)";
  private static final String M3 = "(m ?3|metros cubicos|cubic met(er|re)s)";
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{1,40})[)\\]]");
  private static final Pattern TRAILING =
      Pattern.compile("(?:\\b(?:en|in|units?:|unidad(?:es)?:) |, ?|_)([^ _,]{1,12}?)\\.?$");

  /** In order: a longer spelling stands before any that it contains. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          other("(m3|l)/s/km2", true),
          spelling(
              "(1000|10 ?3|miles de|thousands? of) ?" + M3 + SECOND,
              "1000 m3/s",
              Unit.CUBIC_METRES_PER_SECOND,
              1000),
          spelling(
              "kcfs|(1000|10 ?3|thousands? of) ?cfs", "1000 cfs", Unit.CUBIC_FEET_PER_SECOND, 1000),
          spelling(M3 + SECOND + "|cumecs?|cms|mcs", "m3/s", Unit.CUBIC_METRES_PER_SECOND, 1),
          spelling(
              "cfs|cusecs?|(ft ?3|pies? ?3|cubic feet|pies cubicos)" + SECOND,
              "cfs",
              Unit.CUBIC_FEET_PER_SECOND,
              1),
          spelling(
              "(l|lts?|litros|lit(er|re)s) ?/ ?(s|se[gc])|lps|l s[-−]1",
              "l/s",
              Unit.CUBIC_METRES_PER_SECOND,
              1e-3),
          spelling("ml ?/ ?(d|day)", "Ml/d", Unit.CUBIC_METRES_PER_SECOND, 1 / 86.4),
          spelling(M3 + DAY, "m3/d", Unit.CUBIC_METRES_PER_SECOND, 1 / 86_400.0),
          spelling(M3 + " ?/ ?hr?", "m3/h", Unit.CUBIC_METRES_PER_SECOND, 1 / 3600.0),
          spelling(
              "hm ?3|mm ?3|mcm|(10 ?6|millones de|million|mill\\.?( de)?) ?" + M3,
              "hm3",
              Unit.CUBIC_HECTOMETRES,
              1),
          spelling(
              "dam3|(1000|10 ?3|miles de|miles|thousand) ?" + M3,
              "1000 m3",
              Unit.CUBIC_HECTOMETRES,
              1e-3),
          spelling("km3", "km3", Unit.CUBIC_HECTOMETRES, 1000),
          spelling(M3, "m3", Unit.CUBIC_HECTOMETRES, 1e-6),
          spelling(
              "kaf|taf|(1000|thousand) acre[- ]?(ft|feet)", "1000 acre-ft", Unit.ACRE_FEET, 1000),
          spelling("(acres?|ac)[- ]?(ft|feet|foot|pies?)", "acre-ft", Unit.ACRE_FEET, 1),
          other("(mm|in) ?/ ?(h|hr|hora)", true),
          spelling(
              "(0[.,]1|1/10) ?mm|decimas de mm|tenths of (a )?mm", "0.1 mm", Unit.MILLIMETRES, 0.1),
          spelling(
              "(?<![/:-])mm(" + DAY + ")?(?![/-](dd|yy|aa))|milimetros|millimet(er|re)s",
              "mm",
              Unit.MILLIMETRES,
              1),
          spelling("inch(es)?|pulg(adas)?", "in", Unit.INCHES, 1),
          spelling("(kt|kton|10 ?3 ?t(on)?)" + DAY, "kt/d", Unit.KILOTONNES_PER_DAY, 1),
          spelling("kt|kton|10 ?3 ?t(on)?|miles de toneladas", "kt", Unit.KILOTONNES, 1),
          new Spelling(Pattern.compile("in(" + DAY + ")?"), of(Unit.INCHES), false),
          new Spelling(Pattern.compile("cm"), new StatedUnit("cm", Unit.MILLIMETRES, 10), false),
          new Spelling(
              Pattern.compile("(t|ton|toneladas|tonnes)" + DAY),
              new StatedUnit("t/d", Unit.KILOTONNES_PER_DAY, 1e-3),
              false),
          new Spelling(
              Pattern.compile("t|ton|toneladas|tonnes"),
              new StatedUnit("t", Unit.KILOTONNES, 1e-3),
              false),
          other("m|ft|feet|msnm|masl|[°o] ?[cf]|%|km2|mi2|m/s|ft/s|mg/l|gpm|mgd", false));

  public static StatedUnit of(Unit unit) {
    return new StatedUnit(unit.key(), unit, 1);
  }

  /** The unit that a cell consists of, with or without brackets. */
  public static Optional<StatedUnit> exactly(String cell) {
    String plain =
        plain(cell)
            .replaceAll("^[(\\[]|[)\\]]$", "")
            .strip()
            .replaceFirst("^(en|in) (?=.)", "")
            .replaceFirst("\\.$", "");
    return SPELLINGS.stream()
        .filter(spelling -> spelling.pattern.matcher(plain).matches())
        .findFirst()
        .map(
            spelling ->
                spelling.unit.symbol.isEmpty() ? new StatedUnit(plain, null, 1) : spelling.unit);
  }

  /** The unit that a header or a title mentions. */
  public static Optional<StatedUnit> within(String words) {
    String plain = plain(words);
    Optional<StatedUnit> set =
        Stream.concat(
                BRACKETS.matcher(plain).results(),
                TRAILING.matcher(plain).results().filter(found -> found.group(1).length() > 1))
            .flatMap(found -> exactly(found.group(1)).stream())
            .findFirst();
    String spaced = plain.replace('_', ' ');
    return set.filter(found -> found.unit != null || !spaced.contains("3"))
        .or(
            () ->
                SPELLINGS.stream()
                    .filter(
                        spelling ->
                            spelling.unmistakable && spelling.pattern.matcher(spaced).find())
                    .findFirst()
                    .map(
                        spelling ->
                            spelling.unit.symbol.isEmpty()
                                ? new StatedUnit(words, null, 1)
                                : spelling.unit))
        .or(() -> set);
  }

  /** A value in {@link #unit}, without the noise that a binary factor such as 0.001 would add. */
  public double convert(double value) {
    return factor == 1
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  private static String plain(String words) {
    return Cells.unaccented(words).replace("^", "").replace("**", "").replace('·', ' ');
  }

  private static Spelling spelling(String pattern, String symbol, Unit unit, double factor) {
    return new Spelling(word(pattern), new StatedUnit(symbol, unit, factor), true);
  }

  private static Spelling other(String pattern, boolean unmistakable) {
    return new Spelling(word(pattern), new StatedUnit("", null, 1), unmistakable);
  }

  private static Pattern word(String pattern) {
    return Pattern.compile("(?<![a-z0-9])(?:" + pattern + ")(?![a-z0-9])");
  }
}
