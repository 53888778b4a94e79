package org.crecida.stats.distribution;

import java.util.Locale;

/** The methods of estimating a distribution's parameters. */
public enum Method {
  MOM,
  LMOM,
  LH1,
  LH2,
  LH3,
  LH4,
  MLE,
  POME,
  SEXTILES,
  LOGMOM,
  REALMOM;

  /** The name in project files and tables, such as {@code lmom}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
