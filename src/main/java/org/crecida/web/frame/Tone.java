package org.crecida.web.frame;

import java.util.Locale;

/** The colour of a notice or a badge. */
public enum Tone {
  PLAIN,
  GOOD,
  CAUTION,
  ERROR;

  String className() {
    return name().toLowerCase(Locale.ROOT);
  }
}
