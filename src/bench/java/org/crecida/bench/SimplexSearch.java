package org.crecida.bench;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A search by brute force, which shares nothing with the product's: simplexes from random starts.
 */
final class SimplexSearch {

  private static final double OUTSIDE = -1e300;

  private SimplexSearch() {}

  /** The greatest value found of a function that is NaN or −∞ outside its domain. */
  static double greatest(
      ToDoubleFunction<double[]> function, Supplier<double[]> start, int starts) {
    PointValuePair best = new PointValuePair(start.get(), OUTSIDE);
    for (int done = 0; done < starts; ) {
      double[] point = start.get();
      if (function.applyAsDouble(point) > OUTSIDE) {
        PointValuePair reached = climb(function, point, 0.3, 1e-3);
        best = reached.getValue() > best.getValue() ? reached : best;
        done++;
      }
    }
    // A simplex can collapse short of the maximum, and a new one goes on from there.
    for (double side : new double[] {0.1, 0.03, 0.01}) {
      best = climb(function, best.getPoint(), side, 1e-9);
    }
    return best.getValue();
  }

  /** Any angle as a value between two limits, so that the simplex needs none. */
  static double between(double least, double greatest, double angle) {
    return least + (greatest - least) * (1 + Math.sin(angle)) / 2;
  }

  private static PointValuePair climb(
      ToDoubleFunction<double[]> function, double[] start, double side, double tolerance) {
    double[] sides = new double[start.length];
    Arrays.fill(sides, side);
    return new SimplexOptimizer(new SimpleValueChecker(0, tolerance, 3000))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(
                point -> {
                  double value = function.applyAsDouble(point);
                  return value > OUTSIDE ? value : OUTSIDE;
                }),
            GoalType.MAXIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(sides));
  }
}
