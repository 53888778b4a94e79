package org.crecida.formats.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.FlagWords;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.FlagCell;
import org.crecida.text.Text;

/** What an agency's conventions add to a table of an ordinary shape. */
public final class Legend {
  /** Stands among a value's flags if it is a total of several days, which is then left out. */
  public static final String ACCUMULATED = "(accumulated)";

  private final Map<String, ColumnRole> roles = new HashMap<>();
  private final Map<String, BitSet> leftOut = new HashMap<>();
  private final BitSet provisional = new BitSet();
  private BiFunction<String, SeriesDraft, Set<String>> flags = Legend::ownFlags;
  private BiConsumer<String, SeriesDraft> description = (name, draft) -> {};

  /** Gives a role to the columns so headed, if the table has any. The user's word comes first. */
  public Legend take(ColumnRole role, String... headers) {
    Arrays.stream(headers).forEach(header -> roles.put(Cells.fold(header), role));
    return this;
  }

  /** Says which flags a cell of a column of flags stands for. */
  public Legend flagging(BiFunction<String, SeriesDraft, Set<String>> meaning) {
    flags = meaning;
    return this;
  }

  /** Describes each new series, given its name. */
  public Legend describing(BiConsumer<String, SeriesDraft> setUp) {
    description = setUp;
    return this;
  }

  public void leaveOut(int line, String reason) {
    leftOut.computeIfAbsent(reason, unused -> new BitSet()).set(line);
  }

  public void flagProvisional(int line) {
    provisional.set(line);
  }

  Optional<ColumnRole> roleOf(String header) {
    return Optional.ofNullable(roles.get(Cells.fold(header)));
  }

  Optional<String> reasonToLeaveOut(int line) {
    return leftOut.isEmpty()
        ? Optional.empty()
        : leftOut.entrySet().stream()
            .filter(entry -> entry.getValue().get(line))
            .map(Map.Entry::getKey)
            .findFirst();
  }

  boolean isProvisional(int line) {
    return provisional.get(line);
  }

  Set<String> flagsOf(String cell, SeriesDraft draft) {
    return flags.apply(cell, draft);
  }

  void describe(String name, SeriesDraft draft) {
    description.accept(name, draft);
  }

  private static Set<String> ownFlags(String cell, SeriesDraft draft) {
    Set<String> flags = FlagCell.parse(cell);
    flags.stream()
        .filter(flag -> !FlagWords.isKnown(flag))
        .sorted()
        .forEach(flag -> draft.note(Text.of("formats.note.unknown-flag", flag)));
    return flags;
  }
}
