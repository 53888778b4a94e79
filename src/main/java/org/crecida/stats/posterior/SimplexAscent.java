package org.crecida.stats.posterior;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The simplex search of Nelder and Mead (1965), begun again until it gains nothing. */
final class SimplexAscent {
  private static final int MOST_CHECKS = 1000;
  private static final int MOST_RESTARTS = 10;
  private static final double SIDE = 0.3;

  private SimplexAscent() {}

  /** The highest point found from a start, whose value is −∞ if the function is so all around. */
  static PointValuePair climb(
      ToDoubleFunction<double[]> function, double[] start, double tolerance) {
    double[] sides = new double[start.length];
    Arrays.fill(sides, SIDE);
    PointValuePair best = new PointValuePair(start, function.applyAsDouble(start));
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      PointValuePair reached =
          new SimplexOptimizer(settled(tolerance))
              .optimize(
                  MaxEval.unlimited(),
                  new ObjectiveFunction(function::applyAsDouble),
                  GoalType.MAXIMIZE,
                  new InitialGuess(best.getPoint()),
                  new NelderMeadSimplex(sides));
      if (!(reached.getValue() - best.getValue() > 10 * tolerance)) {
        return reached;
      }
      best = reached;
    }
    return best;
  }

  /** Counts for itself, since the optimizer tells its checker that every iteration is the first. */
  private static ConvergenceChecker<PointValuePair> settled(double tolerance) {
    AtomicInteger checks = new AtomicInteger();
    return (iteration, before, now) ->
        checks.incrementAndGet() > MOST_CHECKS
            || !(Math.abs(now.getValue() - before.getValue()) > tolerance);
  }
}
