package org.crecida.stats.bivariate;

import java.util.random.RandomGenerator;

/**
 * A fitted bivariate model.
 *
 * @param sample the values that the estimator used
 */
public record BivariateFit(
    Estimator estimator, ModelForm form, PairedSample sample, BivariateModel model) {
  /** The least GEV shape that maximum likelihood gives. */
  public static final double LEAST_SHAPE = -0.9;

  /** The greatest GEV shape that maximum likelihood gives; beyond it the theory is irregular. */
  public static final double GREATEST_SHAPE = 0.5;

  /** The log-likelihood of the sample; −∞ if a value lies outside a marginal's bounds. */
  public double logLikelihood() {
    return model.logLikelihood(sample);
  }

  /** Akaike's information criterion. */
  public double aic() {
    return 2 * form.parameterCount() - 2 * logLikelihood();
  }

  /** A sample from the model, with the same numbers of pairs and of unpaired values. */
  public PairedSample simulate(RandomGenerator random) {
    int pairs = sample.size();
    return model.draw(random, pairs, sample.allX().length - pairs, sample.allY().length - pairs);
  }
}
