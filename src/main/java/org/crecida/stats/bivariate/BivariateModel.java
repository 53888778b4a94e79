package org.crecida.stats.bivariate;

import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;
import org.crecida.stats.distribution.Gev;

/**
 * A bivariate extreme value distribution. A Gumbel marginal is a GEV of shape 0. For x given y, use
 * {@link #swapped}.
 */
public record BivariateModel(Gev x, Gev y, Dependence dependence) {

  /** The logistic model with Gumbel marginals. */
  public static BivariateModel logistic(
      double locationX, double scaleX, double locationY, double scaleY, double m) {
    return new BivariateModel(
        new Gev(locationX, scaleX, 0), new Gev(locationY, scaleY, 0), new Logistic(m));
  }

  /** The same distribution with y first. */
  public BivariateModel swapped() {
    return new BivariateModel(y, x, dependence);
  }

  /** The same marginals with no dependence. */
  public BivariateModel independent() {
    return new BivariateModel(x, y, Logistic.INDEPENDENCE);
  }

  /** P(X ≤ x and Y ≤ y). */
  public double cdf(double atX, double atY) {
    return Math.exp(-dependence.exponent(variate(x, atX), variate(y, atY)));
  }

  /** The probability of the event that the pair marks. */
  public double probability(JointEvent event, double atX, double atY) {
    return event.probability(dependence, variate(x, atX), variate(y, atY));
  }

  /** The natural logarithm of the density: −∞ outside the marginals' bounds. */
  public double logDensity(double atX, double atY) {
    double s = x.reducedVariate(atX);
    double t = y.reducedVariate(atY);
    return Double.isFinite(s) && Double.isFinite(t)
        ? logDensityOfVariates(s, t)
        : Double.NEGATIVE_INFINITY;
  }

  /** P(Y ≤ y given X = x). */
  public double conditionalCdf(double atY, double givenX) {
    return Math.exp(dependence.logConditional(variate(x, givenX), variate(y, atY)));
  }

  /** P(Y > y given X = x), with full precision in the far upper tail. */
  public double conditionalExceedance(double atY, double givenX) {
    return -Math.expm1(dependence.logConditional(variate(x, givenX), variate(y, atY)));
  }

  /** The y that is exceeded with this probability given X = x. */
  public double conditionalUpperQuantile(double exceedance, double givenX) {
    return y.atReducedVariate(
        dependence.conditionalVariate(variate(x, givenX), Math.log1p(-exceedance)));
  }

  /** The log-likelihood of the pairs, plus that of each unpaired value under its marginal. */
  public double logLikelihood(PairedSample sample) {
    double[] xs = sample.allX();
    double[] ys = sample.allY();
    double sum = 0;
    for (int i = 0; i < sample.size(); i++) {
      sum += logDensity(xs[i], ys[i]);
    }
    for (int i = sample.size(); i < xs.length; i++) {
      sum += x.logDensity(xs[i]);
    }
    for (int i = sample.size(); i < ys.length; i++) {
      sum += y.logDensity(ys[i]);
    }
    return sum;
  }

  /** Random pairs, with as many unpaired values of each variable as are asked for. */
  public PairedSample draw(RandomGenerator random, int pairs, int onlyX, int onlyY) {
    double[] xs = new double[pairs];
    double[] ys = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      double s = -Math.log(Draws.exponential(random));
      xs[i] = x.atReducedVariate(s);
      ys[i] = y.atReducedVariate(dependence.conditionalVariate(s, -Draws.exponential(random)));
    }
    return PairedSample.of(xs, ys, x.draw(random, onlyX), y.draw(random, onlyY));
  }

  /** The log-density of the pair that has these reduced variates. */
  double logDensityOfVariates(double s, double t) {
    return dependence.logDensity(s, t)
        + x.shape() * s
        + y.shape() * t
        - Math.log(x.scale())
        - Math.log(y.scale());
  }

  /** A value's reduced variate, kept finite at and beyond the marginal's bounds. */
  static double variate(Gev marginal, double value) {
    return Math.max(
        -Dependence.FARTHEST, Math.min(Dependence.FARTHEST, marginal.reducedVariate(value)));
  }
}
