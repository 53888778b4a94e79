package org.crecida.result;

import org.crecida.text.Text;

/** A verdict or an explanation, in words. */
public record Paragraph(String key, Text text, Tone tone) implements Block {

  /** Whether the words are good news, a reason for care, or neither. */
  public enum Tone {
    PLAIN,
    GOOD,
    CAUTION
  }

  /** A plain paragraph whose key is the message's last segment. */
  public static Paragraph of(String message, Object... arguments) {
    return new Paragraph(Text.codeOf(message), Text.of(message, arguments), Tone.PLAIN);
  }

  public static Paragraph verdict(String key, boolean good, Text text) {
    return new Paragraph(key, text, good ? Tone.GOOD : Tone.CAUTION);
  }
}
