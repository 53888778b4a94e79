package org.crecida.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. The rest is worked out from its content.
 *
 * @param flagColumns the header of the column of flags that goes with each column of values; the
 *     key is empty for a file's only column
 */
public record ReadOptions(Map<Hint, String> hints, Map<String, String> flagColumns) {
  public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of());

  public ReadOptions {
    hints = Map.copyOf(hints);
    flagColumns = Map.copyOf(flagColumns);
    hints.forEach(Hint::check);
  }

  /** These options with a hint given, or taken back by null. */
  public ReadOptions with(Hint hint, @Nullable String value) {
    Map<Hint, String> changed = new HashMap<>(hints);
    changed.compute(hint, (key, old) -> value);
    return new ReadOptions(changed, flagColumns);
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
