package org.crecida.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.result.Warning.Weight;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The weight of each code that an analysis can warn of. A code is decisive if an engineer who knew
 * of it might adopt another value; it then has a remedy. A later declaration replaces an earlier.
 */
public final class Weights {
  public static final Weights NONE = new Weights(Map.of());

  private final Map<String, Entry> byCode;

  private record Entry(BiPredicate<Warning, Result> decisive, @Nullable Remedy remedy) {}

  private Weights(Map<String, Entry> byCode) {
    this.byCode = byCode;
  }

  /** These and another's, such as those of code that several types share. */
  public Weights and(Weights more) {
    Map<String, Entry> all = new HashMap<>(byCode);
    all.putAll(more.byCode);
    return new Weights(all);
  }

  /** Codes that can change the decision, and where to act on them. */
  public Weights decisive(Remedy remedy, String... codes) {
    return with(new Entry((warning, result) -> true, remedy), codes);
  }

  /** A code that can change the decision where it is said by this message, and is else a note. */
  public Weights decisiveAs(String message, Remedy remedy) {
    return decisiveWith(Text.codeOf(message), remedy, message);
  }

  /** A code that can change the decision where its words include one of these messages. */
  public Weights decisiveWith(String code, Remedy remedy, String... messages) {
    return with(
        new Entry((warning, result) -> says(warning.message(), List.of(messages)), remedy), code);
  }

  /** Codes that are for the record. */
  public Weights notes(String... codes) {
    return with(new Entry((warning, result) -> false, null), codes);
  }

  /**
   * The code {@code extrapolation}, whose message's first argument is the return period at which
   * the data's reach ends. It is a note while only rows beyond the design return period pass that.
   */
  public Weights extrapolation(Remedy remedy) {
    return with(new Entry(Weights::reachesDesign, remedy), Warning.EXTRAPOLATION);
  }

  public Set<String> codes() {
    return Set.copyOf(byCode.keySet());
  }

  public Optional<Remedy> remedy(String code) {
    return Optional.ofNullable(byCode.get(code)).map(Entry::remedy);
  }

  /** The weight of one of a result's warnings. A code that is not declared is decisive. */
  public Weight of(Warning warning, Result result) {
    Entry entry = byCode.get(warning.code());
    return entry == null || entry.decisive().test(warning, result) ? Weight.DECISIVE : Weight.NOTE;
  }

  private Weights with(Entry entry, String... codes) {
    Map<String, Entry> all = new HashMap<>(byCode);
    Arrays.stream(codes).forEach(code -> all.put(code, entry));
    return new Weights(all);
  }

  private static boolean says(Text text, List<String> messages) {
    return text instanceof Text.Joined joined
        ? joined.parts().stream().anyMatch(part -> says(part, messages))
        : text instanceof Text.Message words
            && (messages.contains(words.key())
                || words.arguments().stream().anyMatch(part -> says(part, messages)));
  }

  private static boolean reachesDesign(Warning warning, Result result) {
    return result.designValues().isEmpty()
        || warning.coversPeriod(DesignValue.headlinePeriodOf(result.designValues()));
  }
}
