package org.crecida.stats.posterior;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.crecida.stats.censored.CensoredSample;

/** The likelihood of a sample under one family, with the priors' penalty. */
final class LogPosterior {
  private final PosteriorFamily family;
  private final Priors priors;
  private final CensoredLikelihood likelihood;
  private final List<DoubleUnaryOperator> quantiles;

  LogPosterior(PosteriorFamily family, CensoredSample sample, Priors priors) {
    if ((priors.geophysical() && family != PosteriorFamily.GEV)
        || (priors.shape() != null && !family.hasShape())) {
      throw new IllegalArgumentException("The prior on the shape does not suit " + family);
    }
    this.family = family;
    this.priors = priors;
    likelihood = new CensoredLikelihood(family, sample);
    quantiles =
        priors.floods().stream().map(one -> family.upperQuantiles(1 / one.returnPeriod())).toList();
  }

  PosteriorFamily family() {
    return family;
  }

  Priors priors() {
    return priors;
  }

  CensoredLikelihood likelihood() {
    return likelihood;
  }

  /** The standard variable of the flood that a quantile prior is about. */
  double standardQuantile(int prior, double shape) {
    return quantiles.get(prior).applyAsDouble(shape);
  }

  /** ln L + ln p, which the mode maximizes; never NaN. */
  double penalized(ParameterSet parameters) {
    if (!(parameters.scale() > 0 && Double.isFinite(parameters.location() + parameters.scale()))) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = likelihood.at(parameters) + priors.shapePenalty(parameters.shape());
    for (int i = 0; i < quantiles.size(); i++) {
      double flood = parameters.flood(standardQuantile(i, parameters.shape()));
      sum += priors.floods().get(i).belief().penalty(flood);
    }
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  /** The logarithm of the density in (u, ln α, k), up to a constant. */
  double density(ParameterSet parameters) {
    double value = penalized(parameters);
    return priors.flatScale() && Double.isFinite(value)
        ? value + Elementary.log(parameters.scale())
        : value;
  }
}
