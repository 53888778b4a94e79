package org.crecida.formats;

import java.util.Locale;

/** What separates a number's decimals. */
public enum DecimalMark {
  POINT,
  COMMA;

  /** As {@code project.yaml} and the command line write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
