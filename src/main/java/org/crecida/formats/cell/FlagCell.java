package org.crecida.formats.cell;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crecida.formats.FlagWords;
import org.crecida.study.Flags;
import org.crecida.text.Languages;

/** A cell of a user's own column of flags. */
public final class FlagCell {
  private static final int MOST = 20;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.:-]{0,59}");
  private static final Map<String, String> SPELLINGS = spellings();

  private FlagCell() {}

  /** The flags of a cell. An unknown word stays as it is; a mere sign becomes {@code marked}. */
  public static Set<String> parse(String cell) {
    if (cell.isEmpty() || cell.matches("(?i)-+|n/?a|nan|null")) {
      return Set.of();
    }
    String whole = SPELLINGS.get(Cells.fold(cell));
    if (whole != null) {
      return Set.of(whole);
    }
    return Arrays.stream(cell.split("[ ,;|]+", MOST))
        .filter(word -> !word.isEmpty())
        .map(
            word ->
                switch (word) {
                  case "<" -> "less-than";
                  case ">" -> "greater-than";
                  default ->
                      SPELLINGS.getOrDefault(
                          Cells.fold(word), WORD.matcher(word).matches() ? word : "marked");
                })
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Map<String, String> spellings() {
    Map<String, String> spellings =
        new HashMap<>(
            Map.of(
                "historical",
                Flags.HISTORIC,
                "historica",
                Flags.HISTORIC,
                "rechazada",
                Flags.REJECTED));
    for (String flag : FlagWords.KNOWN) {
      spellings.put(Cells.fold(flag), flag);
      spellings.put(Cells.fold(Flags.label(flag).in(Languages.SPANISH)), flag);
    }
    return spellings;
  }
}
