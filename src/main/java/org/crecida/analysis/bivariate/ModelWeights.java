package org.crecida.analysis.bivariate;

import static org.crecida.analysis.Remedy.change;

import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;

/** The weights of what a bivariate fit warns of, for each type that makes one. */
public final class ModelWeights {
  public static final Weights ALL =
      Weights.NONE
          .decisive(Remedy.SEE_SERIES, "short-record", "no-dependence")
          .decisive(change(ModelSettings.DEPENDENCE), "dependence-at-limit")
          .decisive(change(ModelSettings.MARGINALS), "shape-at-limit")
          .decisive(change(ModelSettings.ESTIMATOR), "pome-residual", "marginal-differs")
          .notes("unpaired-dropped");

  private ModelWeights() {}
}
