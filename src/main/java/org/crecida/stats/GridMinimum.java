package org.crecida.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The least value of a function of one variable that may have several minima, and where it is. */
public record GridMinimum(double at, double value) {
  /** Scans equal steps, ends included, then refines the lowest point by Brent's method. */
  public static GridMinimum of(DoubleUnaryOperator f, double low, double high, int steps) {
    double step = (high - low) / steps;
    GridMinimum best = new GridMinimum(low, f.applyAsDouble(low));
    for (int i = 1; i <= steps; i++) {
      double x = i == steps ? high : low + i * step;
      double value = f.applyAsDouble(x);
      if (value < best.value) {
        best = new GridMinimum(x, value);
      }
    }
    UnivariatePointValuePair refined =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(low, best.at - step), Math.min(high, best.at + step), best.at));
    return refined.getValue() < best.value
        ? new GridMinimum(refined.getPoint(), refined.getValue())
        : best;
  }
}
