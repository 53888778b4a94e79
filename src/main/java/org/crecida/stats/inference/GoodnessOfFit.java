package org.crecida.stats.inference;

import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;

/**
 * How near a fitted distribution is to its sample, by quantiles and by probabilities.
 *
 * @param standardError of the quantiles, with divisor n less the parameters fitted
 * @param rmse the same with divisor n
 * @param ks Kolmogorov and Smirnov's largest distance
 * @param andersonDarling NaN unless the distribution covers the data
 * @param coversData whether every value lies strictly between the distribution's bounds
 */
public record GoodnessOfFit(
    double standardError,
    double rmse,
    double meanAbsoluteError,
    double ks,
    double andersonDarling,
    boolean coversData) {

  /** Judges a distribution of which {@code parameterCount} parameters came from this sample. */
  public static GoodnessOfFit of(
      Distribution distribution, int parameterCount, Sample sample, PlottingPosition position) {
    int n = sample.size();
    double distances = 0;
    double ks = 0;
    double logs = 0;
    for (int i = 1; i <= n; i++) {
      double x = sample.value(i - 1);
      distances += Math.abs(x - distribution.quantile(position.probability(i, n)));
      double below = distribution.cdf(x);
      ks = Math.max(ks, Math.max((double) i / n - below, below - (i - 1.0) / n));
      logs +=
          (2 * i - 1) * distribution.logCdf(x)
              + (2 * (n - i) + 1) * Math.log(distribution.exceedance(x));
    }
    boolean covers =
        distribution.lowerBound() < sample.value(0)
            && sample.value(n - 1) < distribution.upperBound();
    return new GoodnessOfFit(
        standardError(distribution, parameterCount, sample, position),
        standardError(distribution, 0, sample, position),
        distances / n,
        ks,
        covers ? -n - logs / n : Double.NaN,
        covers);
  }

  /** The standard error alone, which is cheaper for long samples. */
  public static double standardError(
      Distribution distribution, int parameterCount, Sample sample, PlottingPosition position) {
    int n = sample.size();
    double squares = 0;
    for (int i = 1; i <= n; i++) {
      double error = sample.value(i - 1) - distribution.quantile(position.probability(i, n));
      squares += error * error;
    }
    return Math.sqrt(squares / (n - parameterCount));
  }
}
