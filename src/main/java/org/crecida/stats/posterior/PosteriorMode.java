package org.crecida.stats.posterior;

import java.util.Optional;
import org.apache.commons.math3.optim.PointValuePair;
import org.crecida.stats.censored.CensoredSample;

/**
 * The parameters that maximize ln L + ln p: under vague priors, the maximum-likelihood fit.
 *
 * @param logLikelihood ln L alone
 */
public record PosteriorMode(ParameterSet parameters, double logLikelihood) {
  private static final double ROUGH = 1e-4;
  private static final double FINE = 1e-12;

  /** Empty if no parameters were found that make the sample possible. */
  public static Optional<PosteriorMode> find(
      PosteriorFamily family, CensoredSample sample, Priors priors) {
    return find(new LogPosterior(family, sample, priors));
  }

  static Optional<PosteriorMode> find(LogPosterior posterior) {
    ParameterSet best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (Coordinates coordinates : Coordinates.of(posterior)) {
      for (double[] start : coordinates.starts()) {
        PointValuePair top = SimplexAscent.climb(coordinates::penalized, start, ROUGH);
        if (top.getValue() > highest) {
          top = SimplexAscent.climb(coordinates::penalized, top.getPoint(), FINE);
          best = coordinates.parameters(top.getPoint());
          highest = top.getValue();
        }
      }
    }
    return Optional.ofNullable(best)
        .map(found -> new PosteriorMode(found, posterior.likelihood().at(found)));
  }
}
