package org.crecida.stats.copula;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Where a smooth function of one variable is highest, when it may have several maxima. */
final class Summit {
  private static final double TOLERANCE = 5e-6;
  private static final double STENCIL = 2e-4;

  private Summit() {}

  /**
   * Scans equal steps, refines the highest by Brent's method, and ends on the vertex of a parabola.
   * Comparing values alone finds half a double's digits, and the rest would differ by processor.
   */
  static double of(DoubleUnaryOperator f, double low, double high, int steps) {
    double step = (high - low) / steps;
    double best = low;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= steps; i++) {
      double at = i == steps ? high : low + i * step;
      double value = f.applyAsDouble(at);
      if (value > greatest) {
        greatest = value;
        best = at;
      }
    }
    UnivariatePointValuePair near =
        new BrentOptimizer(1e-12, TOLERANCE)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(Math.max(low, best - step), Math.min(high, best + step), best));
    double at = near.getPoint();
    if (at - STENCIL < low || at + STENCIL > high) {
      return at;
    }
    double below = f.applyAsDouble(at - STENCIL);
    double above = f.applyAsDouble(at + STENCIL);
    double shift = STENCIL * (below - above) / (2 * (below + above - 2 * near.getValue()));
    return Math.abs(shift) < STENCIL ? at + shift : at;
  }
}
