package org.crecida.analysis.setting;

import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.text.Messages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One setting of an analysis.
 *
 * @param message the key of its label. The last segment is its key in {@code project.yaml}, and
 *     {@code <message>.help} is its line of help
 * @param fallback its default, if it has one
 * @param applies whether it bears on the result; a wizard asks for it, and a report lists it, only
 *     then
 * @param scope the data that it is a judgement about
 */
public record Setting<T>(
    String message,
    Shape<T> shape,
    @Nullable T fallback,
    boolean required,
    Predicate<Setup> applies,
    Scope scope) {
  private static final String REFUSAL = "setting.refusal";

  /** A setting that is not said to be about any data. */
  public Setting(
      String message,
      Shape<T> shape,
      @Nullable T fallback,
      boolean required,
      Predicate<Setup> applies) {
    this(message, shape, fallback, required, applies, Scope.UNDECLARED);
  }

  /** A setting that always applies. */
  public Setting(String message, Shape<T> shape, @Nullable T fallback, boolean required) {
    this(message, shape, fallback, required, setup -> true);
  }

  /** An input, without which the analysis is refused. */
  public static <T> Setting<T> required(String message, Shape<T> shape) {
    return new Setting<>(message, shape, null, true);
  }

  /** A setting with a default. */
  public static <T> Setting<T> of(String message, Shape<T> shape, T fallback) {
    return new Setting<>(message, shape, fallback, false);
  }

  /** A setting that may be absent, or whose default comes from the data. */
  public static <T> Setting<T> optional(String message, Shape<T> shape) {
    return new Setting<>(message, shape, null, false);
  }

  /** The same setting with another default. */
  public Setting<T> defaulting(T other) {
    return new Setting<>(message, shape, other, false, applies, scope);
  }

  /** The same setting, as a judgement about these data. */
  public Setting<T> about(Scope data) {
    return new Setting<>(message, shape, fallback, required, applies, data);
  }

  /**
   * The same setting, which bears on the result only if the condition holds. It is checked and
   * fingerprinted all the same.
   */
  public Setting<T> when(Predicate<Setup> condition) {
    return new Setting<>(message, shape, fallback, required, applies.and(condition), scope);
  }

  /** The same setting, which bears on the result only if the condition fails. */
  public Setting<T> unless(Predicate<Setup> condition) {
    return when(condition.negate());
  }

  /** Whether it names the data to be read, and so has no default to differ from. */
  public boolean isInput() {
    Shape<?> item = shape instanceof ListOf<?> list ? list.item() : shape;
    return required
        || (item instanceof Reference reference && reference.target() != Reference.Target.STATION);
  }

  public String key() {
    return Text.codeOf(message);
  }

  /** Its name, with its unit if that is fixed. */
  public Text label() {
    return Text.of(message);
  }

  public Optional<Text> help() {
    return Messages.has(message + ".help")
        ? Optional.of(Text.of(message + ".help"))
        : Optional.empty();
  }

  /** A refusal that names this setting and then gives the cause. */
  public Refusal refuse(String cause, Object... arguments) {
    return refuse(Text.of(cause, arguments));
  }

  /** A refusal's words without the name of the setting that made it, to be retold elsewhere. */
  public static Text causeOf(Refusal refusal) {
    return refusal.text() instanceof Text.Message words && words.key().equals(REFUSAL)
        ? words.arguments().get(2)
        : refusal.text();
  }

  public Refusal refuse(Text cause) {
    return new Refusal(Text.of(REFUSAL, label(), Refusal.key(key()), cause), key());
  }
}
