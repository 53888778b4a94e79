package org.crecida.stats.nonstationary;

import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * A drifting distribution at a maximum of its likelihood.
 *
 * @param estimates the parameters that were fitted, with the location and scale those of z = 0
 */
public record DriftFit(
    DriftingDistribution distribution, double logLikelihood, List<Estimate> estimates) {

  /** A parameter, with its standard error from the observed information. */
  public record Estimate(String name, double value, double standardError) {}

  public double aic() {
    return 2 * estimates.size() - 2 * logLikelihood;
  }

  /** Twice the gain in log-likelihood over a form that this one holds. */
  public double likelihoodRatio(DriftFit simpler) {
    return Math.max(0, 2 * (logLikelihood - simpler.logLikelihood));
  }

  /** The upper χ² tail of that ratio, with a degree of freedom for each added parameter. */
  public double pValue(DriftFit simpler) {
    return Gamma.regularizedGammaQ(
        (estimates.size() - simpler.estimates.size()) / 2.0, likelihoodRatio(simpler) / 2);
  }
}
