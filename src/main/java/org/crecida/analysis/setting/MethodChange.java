package org.crecida.analysis.setting;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.result.Calculation;
import org.crecida.text.Text;

/**
 * One difference between a revision of an analysis type and the one before it. It is a constant,
 * which the types that share the changed code all list. The code asks {@link Settings#includes}
 * whether to work the new way or the old.
 */
public final class MethodChange {
  private final String message;
  private final Predicate<Calculation> corrects;
  private final List<Setting<?>> added;

  private MethodChange(String message, Predicate<Calculation> corrects, List<Setting<?>> added) {
    this.message = message;
    this.corrects = corrects;
    this.added = added;
  }

  /** Something new, such as a setting or a column, which leaves earlier results right. */
  public static MethodChange addition(String message) {
    return new MethodChange(message, earlier -> false, List.of());
  }

  /**
   * The end of a fault.
   *
   * @param message says what was wrong, and on which side
   * @param concerns whether the fault could have touched a run of an earlier revision
   */
  public static MethodChange correction(String message, Predicate<Calculation> concerns) {
    return new MethodChange(message, concerns, List.of());
  }

  /**
   * The same change, which also brings a setting. Earlier revisions refuse its key, and work as if
   * it had the default that it is given here.
   */
  public MethodChange adding(Setting<?> asBefore) {
    return new MethodChange(
        message, corrects, Stream.concat(added.stream(), Stream.of(asBefore)).toList());
  }

  public Text description() {
    return Text.of(message);
  }

  /** Whether a run made before this change may be wrong for want of it. */
  public boolean corrects(Calculation earlier) {
    return corrects.test(earlier);
  }

  List<Setting<?>> added() {
    return added;
  }
}
