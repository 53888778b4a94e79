package org.crecida.stats.copula;

import java.util.function.ToDoubleFunction;

/**
 * Integrals from 0 to 1 by the tanh-sinh rule (Takahasi and Mori 1974). Its nodes crowd towards
 * both ends, where a copula's functions are steep, and keep their distance from 1 in full.
 */
final class UnitIntegral {
  static final UnitIntegral COARSE = new UnitIntegral(10);

  /** For an integrand that is almost a step, as under the strongest dependence. */
  static final UnitIntegral FINE = new UnitIntegral(128);

  private static final int REACH = 3;

  private final Probability[] nodes;
  private final double[] weights;

  private UnitIntegral(int perUnit) {
    nodes = new Probability[2 * REACH * perUnit + 1];
    weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double t = (double) i / perUnit - REACH;
      double odds = Math.exp(Math.PI * Math.sinh(t));
      nodes[i] = Probability.of(odds / (1 + odds), 1 / (1 + odds));
      weights[i] = Math.PI * Math.cosh(t) * nodes[i].value() * nodes[i].complement() / perUnit;
    }
  }

  double of(ToDoubleFunction<Probability> integrand) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * integrand.applyAsDouble(nodes[i]);
    }
    return sum;
  }
}
