package org.crecida.stats.censored;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.crecida.stats.Descriptive;

/**
 * The Expected Moments Algorithm (Cohn et al. 1997) for Pearson III: each censored value counts by
 * what the last estimate expects of it, until the estimate stops moving.
 */
public final class ExpectedMoments {
  /** PeakFQ's least skew. Below it the density would end abruptly at its upper bound. */
  public static final double LEAST_SKEW = -1.41;

  private static final int MOST_ITERATIONS = 20_000;
  private static final double SETTLED = 1e-9;
  private static final double NEARLY_SETTLED = 1e-5;
  private static final int FIRST_SHORTCUT = 32;
  private static final int MOST_NEWTON_STEPS = 40;
  private static final double DIFFERENCE = 1e-5;

  /** The longest of Newton's steps, in deviations, variances and units of skew. */
  private static final double LONGEST_STEP = 0.2;

  private final int size;
  private final double exact;
  private final double exactMean;
  private final double squares;
  private final double cubes;
  private final List<CensoredSample.Group> censored;

  /** For a sample with at least three exact values, not all equal. */
  public ExpectedMoments(CensoredSample sample) {
    double[] values = sample.exact();
    size = sample.size();
    exact = values.length;
    exactMean = Descriptive.mean(values);
    squares = Arrays.stream(values).map(x -> Math.pow(x - exactMean, 2)).sum();
    cubes = Arrays.stream(values).map(x -> Math.pow(x - exactMean, 3)).sum();
    censored = sample.censored();
  }

  /** The fit to the sample alone; empty if it does not converge. */
  public Optional<PearsonMoments> fit() {
    return fit(0, 0);
  }

  /** The fit with another estimate of the skew, which counts as so many more values. */
  public Optional<PearsonMoments> fit(double otherSkew, double weight) {
    return solve(own -> Math.max(LEAST_SKEW, (size * own + weight * otherSkew) / (size + weight)));
  }

  /** The fit with the skew held. */
  public Optional<PearsonMoments> fitWithSkew(double skew) {
    return solve(own -> skew);
  }

  private Optional<PearsonMoments> solve(DoubleUnaryOperator skewOf) {
    UnaryOperator<PearsonMoments> step = moments -> next(moments, skewOf);
    PearsonMoments moments = new PearsonMoments(exactMean, squares / (exact - 1), 0);
    double moved = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= MOST_ITERATIONS && moved >= SETTLED && moments.exist(); i++) {
      if (i >= FIRST_SHORTCUT && Integer.bitCount(i) == 1) {
        moments = shortcut(moments, step).orElse(moments);
      }
      PearsonMoments last = moments;
      moments = step.apply(last);
      moved = move(last, moments).getLInfNorm();
    }
    return moments.exist() && moved < NEARLY_SETTLED ? Optional.of(moments) : Optional.empty();
  }

  private PearsonMoments next(PearsonMoments last, DoubleUnaryOperator skewOf) {
    double[] sums = new double[3];
    for (CensoredSample.Group group : censored) {
      double[] powers = last.powersWithin(group.interval(), exactMean);
      Arrays.setAll(sums, k -> sums[k] + group.count() * powers[k]);
    }
    double shift = sums[0] / size;
    double rest = size - exact;
    double second =
        exact / (exact - 1) * (squares + exact * shift * shift)
            + (sums[1] - 2 * shift * sums[0] + rest * shift * shift);
    double third =
        exact
                * exact
                / ((exact - 1) * (exact - 2))
                * (cubes - 3 * shift * squares - exact * shift * shift * shift)
            + (sums[2]
                - 3 * shift * sums[1]
                + 3 * shift * shift * sums[0]
                - rest * shift * shift * shift);
    double variance = second / size;
    return new PearsonMoments(
        exactMean + shift, variance, skewOf.applyAsDouble(third / size / Math.pow(variance, 1.5)));
  }

  /**
   * The iteration slows as the censored share grows, so Newton's method looks for where it would
   * end. Empty if that is not found, or if the way there passes where the iteration diverges.
   */
  private static Optional<PearsonMoments> shortcut(
      PearsonMoments start, UnaryOperator<PearsonMoments> step) {
    PearsonMoments at = start;
    for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
      double[] scales = {at.sd(), at.variance(), 1};
      PearsonMoments next = step.apply(at);
      RealMatrix slack = MatrixUtils.createRealIdentityMatrix(3);
      for (int k = 0; k < 3; k++) {
        double[] nudge = new double[3];
        nudge[k] = DIFFERENCE * scales[k];
        RealVector slope = move(next, step.apply(at.plus(nudge))).mapDivide(nudge[k]);
        slack.setColumnVector(k, slack.getColumnVector(k).subtract(slope));
      }
      LUDecomposition system = new LUDecomposition(slack);
      if (!(system.getDeterminant() > 0)) {
        break;
      }
      RealVector newton = system.getSolver().solve(move(at, next));
      double length = newton.ebeDivide(new ArrayRealVector(scales)).getLInfNorm();
      at = at.plus(newton.mapMultiply(Math.min(1, LONGEST_STEP / length)).toArray());
      if (!at.exist()) {
        break;
      }
      if (length < DIFFERENCE / 10) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  private static RealVector move(PearsonMoments from, PearsonMoments to) {
    return new ArrayRealVector(
        new double[] {
          to.mean() - from.mean(), to.variance() - from.variance(), to.skew() - from.skew()
        });
  }
}
