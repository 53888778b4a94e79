package org.crecida.formats.agency;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Flags;
import org.crecida.study.Ids;
import org.crecida.study.Observation;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The flags that the qualification codes of the US Geological Survey stand for. */
final class UsgsCodes {
  static final YearConvention WATER_YEAR = new YearConvention(10, false);

  private static final Pattern PEAK_CODE = Pattern.compile("B[dm]?|[^,;\\s]");

  /** A year, alone, as a spreadsheet writes it, or at the start of a date. */
  private static final Pattern SINCE = Pattern.compile("([12]\\d{3})(\\.0|-.*)?");

  /** From the legend of the peak files. */
  private static final Map<Character, String> PEAKS =
      Map.ofEntries(
          Map.entry('1', Flags.DAILY_MEAN),
          Map.entry('2', "estimated"),
          Map.entry('3', Flags.DAM_FAILURE),
          Map.entry('4', Flags.LESS_THAN),
          Map.entry('5', Flags.REGULATED),
          Map.entry('6', Flags.KNOWN_REGULATION),
          Map.entry('7', Flags.HISTORIC),
          Map.entry('8', Flags.GREATER_THAN),
          Map.entry('9', "unusual-event"),
          Map.entry('A', "date-uncertain"),
          Map.entry('B', "date-uncertain"),
          Map.entry('C', Flags.BASIN_CHANGED),
          Map.entry('D', Flags.BASIN_CHANGED),
          Map.entry('F', "other-agency"),
          Map.entry('O', Flags.OPPORTUNISTIC),
          Map.entry('R', "revised"));

  private static final Map<String, String> DAILY =
      Map.of(
          "A",
          "",
          "P",
          "provisional",
          "e",
          "estimated",
          "E",
          "estimated",
          "<",
          Flags.LESS_THAN,
          ">",
          Flags.GREATER_THAN,
          "R",
          "revised");

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("MAXDAILYMEAN", Flags.DAILY_MEAN),
          Map.entry("ESTIMATED", "estimated"),
          Map.entry("DAMFAILURE", Flags.DAM_FAILURE),
          Map.entry("LESSTHAN", Flags.LESS_THAN),
          Map.entry("UNKNOWNREGULATION", Flags.REGULATED),
          Map.entry("REGULATED", Flags.KNOWN_REGULATION),
          Map.entry("HISTORIC", Flags.HISTORIC),
          Map.entry("GREATERTHAN", Flags.GREATER_THAN),
          Map.entry("EVENT", "unusual-event"),
          Map.entry("YEARUNKNOWN", "date-uncertain"),
          Map.entry("MONTHUNKNOWN", "date-uncertain"),
          Map.entry("DAYUNKNOWN", "date-uncertain"),
          Map.entry("URBAN", Flags.BASIN_CHANGED),
          Map.entry("OTHERAGENCY", "other-agency"),
          Map.entry("OPPORTUNISTIC", Flags.OPPORTUNISTIC),
          Map.entry("REVISED", "revised"),
          Map.entry("PROVISIONAL", "provisional"),
          Map.entry("ZEROFLOW", "dry"),
          Map.entry("DRY", "dry"),
          Map.entry("APPROVED", ""));

  private UsgsCodes() {}

  /** A peak's codes, with commas or run together. A spreadsheet may have made 2 into 2.0. */
  static Set<String> ofPeak(String codes, SeriesDraft draft) {
    return flags(
        PEAK_CODE.matcher(codes.replaceFirst("\\.0$", "")).results().map(MatchResult::group),
        code -> PEAKS.get(code.charAt(0)),
        draft);
  }

  /** A peak's flags, with the year since which it is the highest if {@code since} has one. */
  static Set<String> withHighestSince(
      Set<String> flags, String since, Observation peak, SeriesDraft draft) {
    Matcher year = SINCE.matcher(since.replaceFirst("^([12])[\\h,.](?=\\d{3})", "$1"));
    if (!year.matches()) {
      return flags;
    }
    draft.note(Text.of("formats.note.highest-since", peak.year(), year.group(1)));
    Set<String> more = new HashSet<>(flags);
    more.add(Flags.HIGHEST_SINCE + "-" + year.group(1));
    return more;
  }

  static Set<String> ofDay(String codes, SeriesDraft draft) {
    return codes.equals("A")
        ? Set.of()
        : flags(Arrays.stream(codes.split("[:, ]+", -1)), DAILY::get, draft);
  }

  /** The words of the Water Data service, in a list of any punctuation. */
  static Set<String> ofWords(String words, SeriesDraft draft) {
    return flags(
        Arrays.stream(words.toUpperCase(Locale.ROOT).replace("_", "").split("[^A-Z]+", -1))
            .filter(word -> !word.matches("NONE|NULL|NAN?|C")),
        WORDS::get,
        draft);
  }

  static boolean isDry(String words) {
    return words.replace("_", "").matches("(?i).*\\b(ZEROFLOW|DRY)\\b.*");
  }

  /** A code that is not known is never dropped: it stays as a flag of its own, with a note. */
  static Set<String> flags(
      Stream<String> codes, Function<String, @Nullable String> meaning, SeriesDraft draft) {
    Set<String> flags = new HashSet<>();
    codes
        .filter(code -> !code.isEmpty())
        .limit(20)
        .forEach(
            code -> {
              String flag = meaning.apply(code);
              if (flag == null) {
                flag = Ids.from("code " + code, taken -> false);
                draft.note(Text.of("formats.note.unknown-flag", flag));
              }
              flags.add(flag);
            });
    flags.remove("");
    if (flags.contains(Flags.KNOWN_REGULATION)) {
      flags.add(Flags.REGULATED);
    }
    return flags;
  }

  static Consumer<SeriesDraft> peaks() {
    return draft -> {
      draft.in(Unit.CUBIC_FEET_PER_SECOND);
      draft.by(WATER_YEAR);
    };
  }
}
