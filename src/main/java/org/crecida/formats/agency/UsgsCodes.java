package org.crecida.formats.agency;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Flags;
import org.crecida.study.Ids;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The flags that the qualification codes of the US Geological Survey stand for. */
final class UsgsCodes {
  static final YearConvention WATER_YEAR = new YearConvention(10, false);

  private static final Pattern PEAK_CODE = Pattern.compile("B[dm]?|[^,;\\s]");

  /** From the legend of the peak files. */
  private static final Map<Character, String> PEAKS =
      Map.ofEntries(
          Map.entry('1', Flags.DAILY_MEAN),
          Map.entry('2', "estimated"),
          Map.entry('3', "dam-failure"),
          Map.entry('4', "less-than"),
          Map.entry('5', "regulated"),
          Map.entry('6', "regulated"),
          Map.entry('7', Flags.HISTORIC),
          Map.entry('8', "greater-than"),
          Map.entry('9', "unusual-event"),
          Map.entry('A', "date-uncertain"),
          Map.entry('B', "date-uncertain"),
          Map.entry('C', "basin-changed"),
          Map.entry('D', "basin-changed"),
          Map.entry('F', "other-agency"),
          Map.entry('O', "opportunistic"),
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
          "less-than",
          ">",
          "greater-than",
          "R",
          "revised");

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("MAXDAILYMEAN", Flags.DAILY_MEAN),
          Map.entry("ESTIMATED", "estimated"),
          Map.entry("DAMFAILURE", "dam-failure"),
          Map.entry("LESSTHAN", "less-than"),
          Map.entry("UNKNOWNREGULATION", "regulated"),
          Map.entry("REGULATED", "regulated"),
          Map.entry("HISTORIC", Flags.HISTORIC),
          Map.entry("GREATERTHAN", "greater-than"),
          Map.entry("EVENT", "unusual-event"),
          Map.entry("YEARUNKNOWN", "date-uncertain"),
          Map.entry("MONTHUNKNOWN", "date-uncertain"),
          Map.entry("DAYUNKNOWN", "date-uncertain"),
          Map.entry("URBAN", "basin-changed"),
          Map.entry("OTHERAGENCY", "other-agency"),
          Map.entry("OPPORTUNISTIC", "opportunistic"),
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
    return flags;
  }

  static Consumer<SeriesDraft> peaks() {
    return draft -> {
      draft.in(Unit.CUBIC_FEET_PER_SECOND);
      draft.by(WATER_YEAR);
    };
  }
}
