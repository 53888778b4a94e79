package org.crecida.stats.censored;

import static org.crecida.stats.censored.EightPoints.each;
import static org.crecida.stats.censored.MomentCovariance.SLIGHT_SKEW;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Confidence limits of the quantiles of an {@link ExpectedMoments} fit, which allow for the
 * correlation between a quantile and its standard error (Cohn et al. 2001), as PeakFQ's do.
 */
public final class QuantileLimits {
  private static final double MOST_SKEW = 1.5;
  private static final double LEAST_FREEDOM = 5;
  private static final double MOST_FREEDOM = 1e6;

  private final double skew;
  private final double confidence;

  /** One, or for a slight skew one on each side of it. */
  private final List<Scatter> scatters;

  private boolean approximate;

  /** The limits of a quantile, and its variance. They are NaN where the covariance has no value. */
  public record Limits(double lower, double upper, double variance) {}

  /** The points about the fit, and about each of those. */
  private record Scatter(EightPoints outer, List<EightPoints> inner) {}

  /**
   * The limits of a fit whose skew may be weighted with another estimate.
   *
   * @param ranges the range within which each value would have been seen exactly
   * @param ownShare the weight of the sample's own skew, were these the true moments
   * @param otherError the mean square error of the skew that has the rest of the weight
   */
  public QuantileLimits(
      PearsonMoments fit,
      CensoredSample ranges,
      ToDoubleFunction<PearsonMoments> ownShare,
      double otherError,
      double confidence) {
    this.confidence = confidence;
    skew = fit.skew();
    Function<PearsonMoments, EightPoints> about =
        centre -> about(centre, ranges, ownShare, otherError);
    scatters =
        (Math.abs(skew) > SLIGHT_SKEW ? Stream.of(skew) : Stream.of(-SLIGHT_SKEW, SLIGHT_SKEW))
            .map(fit::withSkew)
            .map(about)
            .map(
                outer ->
                    new Scatter(
                        outer,
                        IntStream.range(0, EightPoints.COUNT)
                            .mapToObj(outer::point)
                            .map(about)
                            .toList()))
            .toList();
  }

  /** Whether a cruder covariance had to stand in somewhere. */
  public boolean approximate() {
    return approximate;
  }

  public Limits at(double exceedance) {
    Limits last = at(scatters.get(scatters.size() - 1), exceedance);
    if (scatters.size() == 1) {
      return last;
    }
    Limits first = at(scatters.get(0), exceedance);
    double share = (skew + SLIGHT_SKEW) / (2 * SLIGHT_SKEW);
    return new Limits(
        first.lower + share * (last.lower - first.lower),
        first.upper + share * (last.upper - first.upper),
        last.variance);
  }

  private Limits at(Scatter scatter, double exceedance) {
    EightPoints outer = scatter.outer();
    double[] quantiles = quantiles(outer, exceedance);
    double[] errors =
        each(
            i -> {
              double[] near = quantiles(scatter.inner().get(i), exceedance);
              return Math.sqrt(scatter.inner().get(i).covariance(near, near));
            });
    double variance = outer.covariance(quantiles, quantiles);
    double slope = outer.covariance(quantiles, errors) / variance;
    if (!Double.isFinite(slope)) {
      return new Limits(Double.NaN, Double.NaN, variance);
    }
    double unexplained = outer.covariance(errors, errors) - slope * slope * variance;
    double freedom = unexplained > 0 ? variance / (2 * unexplained) : MOST_FREEDOM;
    double t =
        new TDistribution(null, Math.max(LEAST_FREEDOM, Math.min(MOST_FREEDOM, freedom)))
            .inverseCumulativeProbability((1 + confidence) / 2);
    double centre = outer.centre().upperQuantile(exceedance);
    double reach = t * Math.sqrt(variance);
    return new Limits(
        centre - reach / Math.max(0.5, 1 + slope * t),
        centre + reach / Math.max(0.5, 1 - slope * t),
        variance);
  }

  private static double[] quantiles(EightPoints points, double exceedance) {
    return each(i -> points.point(i).upperQuantile(exceedance));
  }

  private EightPoints about(
      PearsonMoments centre,
      CensoredSample ranges,
      ToDoubleFunction<PearsonMoments> ownShare,
      double otherError) {
    if (!centre.exist()) {
      return EightPoints.of(centre, MatrixUtils.createRealMatrix(3, 3));
    }
    PearsonMoments clamped =
        centre.withSkew(Math.max(-MOST_SKEW, Math.min(MOST_SKEW, centre.skew())));
    MomentCovariance standard =
        MomentCovariance.of(ranges.map(centre::standardised), clamped.skew());
    approximate |= standard.approximate();
    double share = ownShare.applyAsDouble(clamped);
    RealMatrix scales =
        MatrixUtils.createRealDiagonalMatrix(new double[] {centre.sd(), centre.variance(), share});
    RealMatrix covariance = scales.multiply(standard.matrix()).multiply(scales);
    covariance.addToEntry(2, 2, (1 - share) * (1 - share) * otherError);
    return EightPoints.of(centre, covariance);
  }
}
