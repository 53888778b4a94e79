package org.crecida.analysis.suggestion;

import java.util.List;

/** Sets of models that published studies fit together. */
public final class CustomaryModels {
  /** The three distributions that Campos-Aranda (2011, 2014) fits, each by all of his methods. */
  public static final List<String> CAMPOS_ARANDA =
      List.of(
          "lp3-logmom",
          "lp3-realmom",
          "gev-mom",
          "gev-sextiles",
          "gev-mle",
          "gev-lmom",
          "glo-lmom");

  private CustomaryModels() {}
}
