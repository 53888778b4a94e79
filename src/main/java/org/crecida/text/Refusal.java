package org.crecida.text;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input. Its text names the place, the value and the cause, and is shown as it is. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final String KEY = "key";

  private final transient Text text;
  private final @Nullable String field;

  public Refusal(Text text) {
    this(text, null);
  }

  /** A refusal that a form can show at the field or setting with this key. */
  public Refusal(Text text, @Nullable String field) {
    super(withKeys(text).in(Languages.ENGLISH));
    this.text = text;
    this.field = field;
  }

  public static Refusal of(String key, Object... arguments) {
    return new Refusal(Text.of(key, arguments));
  }

  /**
   * The key that {@code project.yaml} has for what a refusal has just named in words. It reads as
   * nothing until {@link #withKeys} spells it out.
   */
  public static Text key(String key) {
    return new Text.Message(KEY, "", "", List.of(Text.literal(key)));
  }

  /**
   * A refusal's words for the author of a {@code project.yaml}: "Least coverage [min_coverage]".
   */
  public static Text withKeys(Text text) {
    if (text instanceof Text.Joined joined) {
      return new Text.Joined(
          joined.separator(), joined.parts().stream().map(Refusal::withKeys).toList());
    }
    if (text instanceof Text.Message message) {
      List<Text> arguments = message.arguments().stream().map(Refusal::withKeys).toList();
      return message.key().equals(KEY)
          ? Text.join("", List.of(" [", arguments.get(0), "]"))
          : new Text.Message(message.key(), message.en(), message.es(), arguments);
    }
    return text;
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
