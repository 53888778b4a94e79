package org.crecida.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. The rest is worked out from its content.
 *
 * @param flagColumns the header of the column of flags that goes with each column of values; the
 *     key is empty for a file's only column
 * @param roles what columns are to be taken for, by header or letter
 * @param wanted columns that will be asked for by name, so that their numbers are read as values
 *     whatever their headers suggest
 */
public record ReadOptions(
    Map<Hint, String> hints,
    Map<String, String> flagColumns,
    Map<String, ColumnRole> roles,
    Set<String> wanted) {
  public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of());

  public ReadOptions {
    hints = Map.copyOf(hints);
    flagColumns = Map.copyOf(flagColumns);
    roles = Map.copyOf(roles);
    wanted = Set.copyOf(wanted);
    hints.forEach(Hint::check);
  }

  public ReadOptions(Map<Hint, String> hints, Map<String, String> flagColumns) {
    this(hints, flagColumns, Map.of(), Set.of());
  }

  /** These options with a hint given, or taken back by null. */
  public ReadOptions with(Hint hint, @Nullable String value) {
    Map<Hint, String> changed = new HashMap<>(hints);
    changed.compute(hint, (key, old) -> value);
    return new ReadOptions(changed, flagColumns, roles, wanted);
  }

  /** These options with a column's role given, or taken back by null. */
  public ReadOptions withRole(String column, @Nullable ColumnRole role) {
    Map<String, ColumnRole> changed = new HashMap<>(roles);
    changed.compute(column, (key, old) -> role);
    return new ReadOptions(hints, flagColumns, changed, wanted);
  }

  /** These options for a caller that will ask for a column by name; an empty name asks for none. */
  public ReadOptions wanting(String column) {
    Set<String> more = new HashSet<>(wanted);
    more.add(column);
    more.remove("");
    return new ReadOptions(hints, flagColumns, roles, more);
  }

  public Optional<String> get(Hint hint) {
    return Optional.ofNullable(hints.get(hint));
  }

  public Optional<YearConvention> years() {
    return get(Hint.YEAR_START_MONTH)
        .map(month -> new YearConvention(Integer.parseInt(month), namedByStart()));
  }

  public boolean namedByStart() {
    return "start".equals(hints.get(Hint.YEAR_NAMED_BY));
  }

  public Optional<Step> step() {
    return get(Hint.STEP).flatMap(Step::withKey);
  }

  /** These options with a hint that an agency's format implies, unless the user gave it. */
  public ReadOptions implying(Hint hint, String value) {
    return with(hint, get(hint).orElse(value));
  }
}
