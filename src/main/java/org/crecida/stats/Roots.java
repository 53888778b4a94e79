package org.crecida.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Roots of one variable by Brent's method, to about 1e-13; NaN when the range holds none. */
public final class Roots {
  private static final int MAX_EVALUATIONS = 500;

  private Roots() {}

  /** The root between two points at which {@code f} has opposite signs. */
  public static double between(DoubleUnaryOperator f, double low, double high) {
    return solve(f, low, f.applyAsDouble(low), high, f.applyAsDouble(high));
  }

  /** The root of a rising function within the limits, bracketed by doubling steps from a guess. */
  public static double ofRising(
      DoubleUnaryOperator f, double guess, double step, double lowest, double highest) {
    double near = Math.max(lowest, Math.min(highest, guess));
    double atNear = f.applyAsDouble(near);
    double stride = atNear < 0 ? step : -step;
    while (atNear != 0) {
      double far = Math.max(lowest, Math.min(highest, near + stride));
      if (far == near || Double.isNaN(atNear) || !Double.isFinite(far)) {
        return Double.NaN;
      }
      double atFar = f.applyAsDouble(far);
      if (stride > 0 && atFar >= 0) {
        return solve(f, near, atNear, far, atFar);
      }
      if (stride < 0 && atFar <= 0) {
        return solve(f, far, atFar, near, atNear);
      }
      near = far;
      atNear = atFar;
      stride *= 2;
    }
    return near;
  }

  private static double solve(
      DoubleUnaryOperator f, double low, double atLow, double high, double atHigh) {
    if (atLow == 0 || atHigh == 0) {
      return atLow == 0 ? low : high;
    }
    if (!(Math.signum(atLow) * Math.signum(atHigh) < 0)) {
      return Double.NaN;
    }
    double tolerance = 1e-13 * Math.min(1, high - low);
    // The solver multiplies values to compare their signs; scaling keeps that from underflowing.
    double size = Math.min(Math.abs(atLow), Math.abs(atHigh));
    double unit = size < 1e-100 ? 1e-100 : 1;
    try {
      return new BrentSolver(1e-14, tolerance, 0)
          .solve(
              MAX_EVALUATIONS,
              x -> (x == low ? atLow : x == high ? atHigh : f.applyAsDouble(x)) / unit,
              low,
              high);
    } catch (NoBracketingException | TooManyEvaluationsException undefinedInside) {
      return Double.NaN;
    }
  }
}
