package org.crecida.stats.censored;

import static org.crecida.stats.censored.MomentCovariance.SLIGHT_SKEW;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How well a censored sample tells its skew, as PeakFQ 8.1 reckons it.
 *
 * @param ranges the range within which each value would have been seen exactly
 * @param asIfComplete whether to ignore them in the error, as where the sample chose its own
 */
public record SkewError(CensoredSample ranges, boolean asIfComplete) {
  /** The longest sample that the formula of Bulletin 17B is applied to before it is scaled. */
  private static final int LONGEST = 150;

  private static final double LEAST_SKEW_FOR_FACTOR = 0.04;

  /** The mean square error of the skew of a fit. */
  public double meanSquare(PearsonMoments fit) {
    if (asIfComplete) {
      return ofComplete(ranges.size(), fit.skew());
    }
    int size = Math.min(ranges.size(), LONGEST);
    CensoredSample complete =
        new CensoredSample(
            List.of(new CensoredSample.Group(Interval.from(Double.NEGATIVE_INFINITY), size)));
    return ofComplete(size, fit.skew())
        * variance(ranges.map(fit::standardised), fit.skew())
        / variance(complete, fit.skew());
  }

  /** The share of a change in the skew that the iteration does not pass back to itself. */
  public double censoringFactor(PearsonMoments fit) {
    if (Math.abs(fit.skew()) < LEAST_SKEW_FOR_FACTOR) {
      return 1;
    }
    RealMatrix sensitivity =
        MomentCovariance.sensitivity(ranges.map(fit::standardised), fit.skew());
    return new LUDecomposition(sensitivity).getDeterminant()
        / new LUDecomposition(sensitivity.getSubMatrix(0, 1, 0, 1)).getDeterminant();
  }

  /** Bulletin 17B, equation 6, after Wallis et al. (1974). */
  private static double ofComplete(int size, double skew) {
    double g = Math.abs(skew);
    double a = g <= 0.9 ? -0.33 + 0.08 * g : -0.52 + 0.3 * g;
    double b = g <= 1.5 ? 0.94 - 0.26 * g : 0.55;
    return Math.pow(10, a) * Math.pow(size / 10.0, -b);
  }

  private static double variance(CensoredSample standard, double skew) {
    if (Math.abs(skew) > SLIGHT_SKEW) {
      return MomentCovariance.of(standard, skew).matrix().getEntry(2, 2);
    }
    // This weight is negative, as it is in PeakFQ.
    double weight = (skew - SLIGHT_SKEW) / (2 * SLIGHT_SKEW);
    return weight * MomentCovariance.of(standard, -SLIGHT_SKEW).matrix().getEntry(2, 2)
        + (1 - weight) * MomentCovariance.of(standard, SLIGHT_SKEW).matrix().getEntry(2, 2);
  }
}
