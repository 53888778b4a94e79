package org.crecida.stats.distribution;

import java.util.Locale;

/** The families of distributions that can be fitted. */
public enum Family {
  NORMAL,
  LN2,
  LN3,
  EXPONENTIAL,
  GAMMA,
  PE3,
  LP3,
  GUMBEL,
  GEV,
  GLO,
  GPA,
  KAPPA,
  WAKEBY,
  GUMBEL2;

  /** The name in project files and tables, such as {@code gev}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
