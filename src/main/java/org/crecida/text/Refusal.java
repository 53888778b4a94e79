package org.crecida.text;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input. Its text names the place, the value and the cause, and is shown as it is. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Text text;
  private final @Nullable String field;

  public Refusal(Text text) {
    this(text, null);
  }

  /** A refusal that a form can show at the field or setting with this key. */
  public Refusal(Text text, @Nullable String field) {
    super(text.in(Languages.ENGLISH));
    this.text = text;
    this.field = field;
  }

  public static Refusal of(String key, Object... arguments) {
    return new Refusal(Text.of(key, arguments));
  }

  public Text text() {
    return text;
  }

  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The same refusal with a wider place in front: "place: cause". */
  public Refusal within(Text place) {
    return new Refusal(Text.join(": ", List.of(place, text)), field);
  }
}
