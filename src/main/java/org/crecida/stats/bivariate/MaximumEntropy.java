package org.crecida.stats.bivariate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ContinuedFraction;
import org.crecida.stats.Roots;

/**
 * The maximum-entropy constraints of the logistic model with Gumbel marginals (Domínguez Esquivel
 * 2000, eq. 1.94–1.98). The five do not determine five parameters, so each marginal is fitted by
 * its own two constraints, one gives m, and the remaining two serve as a diagnostic.
 */
public final class MaximumEntropy {
  private MaximumEntropy() {}

  /**
   * How far a sample is from the two constraints that the estimator does not impose.
   *
   * @param q mean ℓ less its expectation
   * @param t mean ln(m − 1 + ℓ) less its expectation
   * @param score √n times the larger in size; samples of the model seldom pass 0.25
   */
  public record Residuals(double q, double t, double score) {}

  /** The residuals of a logistic fit. */
  public static Residuals residuals(BivariateFit fit) {
    BivariateModel model = fit.model();
    double m = model.dependence().association();
    double[] x = fit.sample().x();
    double[] y = fit.sample().y();
    double exponents = 0;
    double logarithms = 0;
    for (int i = 0; i < x.length; i++) {
      double exponent =
          model
              .dependence()
              .exponent(model.x().reducedVariate(x[i]), model.y().reducedVariate(y[i]));
      exponents += exponent;
      logarithms += Math.log(m - 1 + exponent);
    }
    double q = exponents / x.length - (1 + 1 / m);
    double expected =
        m == 1 ? 1 - Gamma.GAMMA : Math.log(m - 1) + (1 + scaledExponentialIntegral(m - 1)) / m;
    double t = logarithms / x.length - expected;
    return new Residuals(q, t, Math.sqrt(x.length) * Math.max(Math.abs(q), Math.abs(t)));
  }

  /** These marginals with the m at which mean ln(2·cosh(m·d/2)) = 1, d being s − t. */
  static BivariateModel associate(BivariateModel marginals, PairedSample sample) {
    double[] x = sample.x();
    double[] y = sample.y();
    double[] gaps = new double[x.length];
    Arrays.setAll(
        gaps,
        i -> Math.abs(marginals.x().reducedVariate(x[i]) - marginals.y().reducedVariate(y[i])));
    DoubleUnaryOperator excess =
        m -> {
          double sum = 0;
          for (double gap : gaps) {
            sum += m * gap / 2 + Math.log(1 + Math.exp(-m * gap));
          }
          return sum / gaps.length - 1;
        };
    DependenceFamily family = DependenceFamily.LOGISTIC;
    double m = Roots.between(excess, family.independent(), family.strongest());
    if (Double.isNaN(m)) {
      m = excess.applyAsDouble(1) > 0 ? family.independent() : family.strongest();
    }
    return new BivariateModel(marginals.x(), marginals.y(), family.nearest(m));
  }

  /** e^c·E₁(c), by the series up to 1 and the continued fraction beyond, where that cancels. */
  static double scaledExponentialIntegral(double c) {
    if (c <= 1) {
      double sum = -Gamma.GAMMA - Math.log(c);
      double term = -1;
      for (int k = 1; k <= 20; k++) {
        term *= -c / k;
        sum += term / k;
      }
      return Math.exp(c) * sum;
    }
    ContinuedFraction fraction =
        new ContinuedFraction() {
          @Override
          protected double getA(int n, double x) {
            return x + 2.0 * n + 1;
          }

          @Override
          protected double getB(int n, double x) {
            return -(double) n * n;
          }
        };
    return 1 / fraction.evaluate(c, 1e-15);
  }
}
