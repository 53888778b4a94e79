package org.crecida.result;

import org.crecida.text.Text;

/** Something that the engineer and the reviewer must know, under a code that programs can read. */
public record Warning(String code, Text message) {

  /** A warning whose code is the message key's last segment. */
  public static Warning of(String message, Object... arguments) {
    return new Warning(Text.codeOf(message), Text.of(message, arguments));
  }
}
