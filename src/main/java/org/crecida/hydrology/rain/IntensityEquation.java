package org.crecida.hydrology.rain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.crecida.stats.LeastSquaresLine;

/** Intensity = k·T^m/(d + c)^n with d in minutes, and its largest error against the table. */
public record IntensityEquation(double k, double m, double c, double n, double maxErrorPercent) {
  private static final int LARGEST_OFFSET = 120;

  /**
   * Fits by least squares in logarithms; empty with too few durations or return periods.
   *
   * <p>The table is a depth for each return period times a factor for each duration. Its two
   * regressors are therefore orthogonal, and the multiple regression falls into two lines.
   */
  public static Optional<IntensityEquation> fit(
      double[] periods, DoubleUnaryOperator dayDepth, double[] minutes, DepthShares shares) {
    if (minutes.length < 4 || periods.length < 2) {
      return Optional.empty();
    }
    double[] depths = Arrays.stream(periods).map(dayDepth).toArray();
    double[] perHour = Arrays.stream(minutes).map(d -> 60 * shares.at(d) / d).toArray();
    DoubleFunction<LeastSquaresLine> inDuration =
        c -> LeastSquaresLine.fit(logs(minutes, c), logs(perHour, 0));
    double c = least(offset -> inDuration.apply(offset).standardError());
    LeastSquaresLine byDuration = inDuration.apply(c);
    LeastSquaresLine byPeriod = LeastSquaresLine.fit(logs(periods, 0), logs(depths, 0));
    double worst = 0;
    for (int t = 0; t < periods.length; t++) {
      for (int d = 0; d < minutes.length; d++) {
        double fitted =
            Math.exp(byPeriod.at(Math.log(periods[t])) + byDuration.at(Math.log(minutes[d] + c)));
        worst = Math.max(worst, Math.abs(fitted / (depths[t] * perHour[d]) - 1));
      }
    }
    double k = Math.exp(byPeriod.intercept() + byDuration.intercept());
    return Optional.of(
        new IntensityEquation(k, byPeriod.slope(), c, -byDuration.slope(), 100 * worst));
  }

  /** The offset of least error: the best whole number, refined between its neighbours. */
  private static double least(DoubleUnaryOperator error) {
    int whole =
        IntStream.rangeClosed(0, LARGEST_OFFSET)
            .boxed()
            .min(Comparator.comparingDouble(offset -> error.applyAsDouble(offset)))
            .orElseThrow();
    double refined =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(error::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(Math.max(0, whole - 1), Math.min(LARGEST_OFFSET, whole + 1)))
            .getPoint();
    // Rounding keeps the last bits of a flat minimum, which vary between processors, out of the
    // table.
    double rounded = Math.rint(1e4 * refined) / 1e4;
    return error.applyAsDouble(rounded) < error.applyAsDouble(whole) ? rounded : whole;
  }

  private static double[] logs(double[] values, double offset) {
    return Arrays.stream(values).map(value -> Math.log(value + offset)).toArray();
  }
}
