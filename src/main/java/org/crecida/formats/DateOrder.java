package org.crecida.formats;

import java.util.Locale;

/** Whether 03/04/1990 is the third of April or the fourth of March. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  /** As {@code project.yaml} and the command line write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
