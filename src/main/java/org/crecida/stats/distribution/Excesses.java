package org.crecida.stats.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.crecida.stats.Descriptive;
import org.crecida.stats.GridMinimum;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;

/** Values above a threshold, and the generalized Pareto distributions that start from it. */
public final class Excesses {
  private static final double LEAST_SHAPE = -2;
  private static final double GREATEST_SHAPE = 0.99;
  private static final double NEAR_LIMIT = 0.001;
  private static final int SCAN_STEPS = 60;

  /** Nearer to 0 than this, a shape's formulas lose digits to cancellation. */
  private static final double SMALL_SHAPE = 1e-3;

  private final double threshold;
  private final double mean;

  /** The excesses over their mean, ascending. */
  private final double[] relative;

  /** Takes two values or more, all above the threshold. */
  public Excesses(double threshold, double[] values) {
    double[] excesses = Arrays.stream(values).map(value -> value - threshold).sorted().toArray();
    if (excesses.length < 2 || !(excesses[0] > 0)) {
      throw new IllegalArgumentException("Give two values or more, all above " + threshold);
    }
    this.threshold = threshold;
    mean = Descriptive.mean(excesses);
    relative = Arrays.stream(excesses).map(excess -> excess / mean).toArray();
  }

  /** The exponential, on which likelihood and L-moments agree. */
  public Fit<Distribution> exponential() {
    return fit(1, 1, 0);
  }

  /** The Pareto by L-moments (Hosking and Wallis 1987). */
  public Fit<Distribution> paretoByLMoments() {
    double k = 1 / Sample.of(relative).lmoments().l2() - 2;
    return fit(2, 1 + k, k);
  }

  /** The Pareto of greatest likelihood with a shape from −2 to 0.99; one at either end fails. */
  public Fit<Distribution> paretoByLikelihood() {
    if (relative[0] == largest()) {
      return Fit.failed(FitFailure.NO_MAXIMUM);
    }
    double k =
        GridMinimum.of(
                shape -> -logLikelihood(bestScale(shape), shape),
                LEAST_SHAPE,
                GREATEST_SHAPE,
                SCAN_STEPS)
            .at();
    if (!(k > LEAST_SHAPE + NEAR_LIMIT && k < GREATEST_SHAPE - NEAR_LIMIT)) {
      return Fit.failed(FitFailure.NO_MAXIMUM);
    }
    // Heights fix a maximum to half the digits; the root of the slope gives the rest.
    double root =
        Roots.between(
            shape -> shape + sumOfLogs(shape / bestScale(shape), shape) / relative.length,
            k - 1e-5,
            k + 1e-5);
    double shape = Math.abs(k) > 1e-4 && !Double.isNaN(root) ? root : k;
    return fit(2, bestScale(shape), shape);
  }

  /**
   * A bound of the profile-likelihood interval of the value that a peak exceeds with this
   * probability: where the signed root of the deviance is {@code z}, so the lower one for z below
   * 0.
   *
   * @param best the {@link #exponential} or the {@link #paretoByLikelihood} of these values
   */
  public double profileBound(Fit.Solved<Distribution> best, double exceedance, double z) {
    GeneralizedPareto pareto = (GeneralizedPareto) best.solution();
    double y = -Math.log(exceedance);
    double floor = logLikelihood(pareto.scale() / mean, pareto.shape()) - z * z / 2;
    double estimate = pareto.scale() / mean * Shapes.bend(y, pareto.shape());
    DoubleUnaryOperator at = step -> estimate * Math.exp(Math.signum(z) * step);
    DoubleUnaryOperator profile =
        excess ->
            best.parameterCount() == 1
                ? logLikelihood(excess / y, 0)
                : -GridMinimum.of(
                        k -> -logLikelihood(excess / Shapes.bend(y, k), k),
                        LEAST_SHAPE,
                        GREATEST_SHAPE,
                        SCAN_STEPS)
                    .value();
    double step =
        Roots.ofRising(t -> floor - profile.applyAsDouble(at.applyAsDouble(t)), 0, 0.25, 0, 200);
    return threshold + mean * at.applyAsDouble(step);
  }

  private Fit<Distribution> fit(int parameterCount, double relativeScale, double shape) {
    return Fit.of(
        parameterCount, () -> new GeneralizedPareto(threshold, mean * relativeScale, shape));
  }

  private double largest() {
    return relative[relative.length - 1];
  }

  /** The α at which the mean of e/(α − k·e) is 1/(1 − k). It lies among the excesses. */
  private double bestScale(double k) {
    int n = relative.length;
    double low = k > 0 ? Math.max(relative[0], largest() * (k + (1 - k) / (2 * n))) : relative[0];
    DoubleUnaryOperator balance =
        logScale -> {
          double scale = Math.exp(logScale);
          double sum = 0;
          for (double excess : relative) {
            sum += excess / (scale - k * excess);
          }
          return n / sum - (1 - k);
        };
    return Math.exp(Roots.between(balance, Math.log(low), Math.log(largest())));
  }

  private double logLikelihood(double scale, double k) {
    if (!(k * largest() < scale)) {
      return Double.NEGATIVE_INFINITY;
    }
    int n = relative.length;
    return -n * Math.log(scale) + (k == 0 ? -n / scale : (1 / k - 1) * sumOfLogs(k / scale, k));
  }

  /** Σ ln(1 − ratio·e). Multiplying the terms saves nearly all the logarithms. */
  private double sumOfLogs(double ratio, double k) {
    if (Math.abs(k) < SMALL_SHAPE) {
      return Arrays.stream(relative).map(excess -> Math.log1p(-ratio * excess)).sum();
    }
    double sum = 0;
    double product = 1;
    for (double excess : relative) {
      product *= 1 - ratio * excess;
      if (product > 1e100 || product < 1e-100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }
}
