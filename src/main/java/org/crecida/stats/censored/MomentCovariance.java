package org.crecida.stats.censored;

import static org.crecida.stats.censored.EightPoints.each;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The covariance of the mean, variance and skew that {@link ExpectedMoments} estimates for a
 * standard variable (Cohn et al. 2001), as PeakFQ computes it. It depends on the ranges within
 * which values are seen, and not on the values.
 *
 * @param approximate whether no eight points were found with the raw moments' covariance
 */
record MomentCovariance(RealMatrix matrix, boolean approximate) {
  /** The least size of skew at which PeakFQ takes the raw moments' covariance. */
  static final double SLIGHT_SKEW = 0.06324555;

  private static final double DIFFERENCE = 1e-5;
  private static final double LEAST_TAIL = 1e-6;
  private static final int MOST_STEPS = 100;
  private static final double MATCHED = 1e-10;

  /** For values that are each seen exactly within their range, given in standard units. */
  static MomentCovariance of(CensoredSample ranges, double skew) {
    double clamped = Math.max(SLIGHT_SKEW, Math.min(-ExpectedMoments.LEAST_SKEW, Math.abs(skew)));
    double g = skew < 0 ? -clamped : clamped;
    RealMatrix toMoments = inverse(sensitivity(ranges, g));
    RealMatrix linear = toMoments.multiply(spread(ranges, g)).multiply(toMoments.transpose());
    RealMatrix raw = jacobian(g).multiply(linear).multiply(jacobian(g).transpose());
    return meanAndVariance(raw, skew)
        .map(points -> withSkew(points, raw))
        .orElseGet(() -> new MomentCovariance(linear, true));
  }

  /** How the equations of the fit respond to the moments: J, less what the tails pass back. */
  static RealMatrix sensitivity(CensoredSample ranges, double skew) {
    PearsonMoments standard = new PearsonMoments(0, 1, skew);
    RealMatrix sum = jacobian(skew);
    for (CensoredSample.Group group : ranges.groups()) {
      for (Interval tail : tails(group.interval())) {
        double probability = PearsonMoments.integrals(tail, skew, 1)[0];
        for (int k = 0; k < 3 && probability > LEAST_TAIL; k++) {
          double[] nudge = new double[3];
          nudge[k] = DIFFERENCE;
          double[] above = standard.plus(nudge).powersWithin(tail, 0);
          nudge[k] = -DIFFERENCE;
          double[] below = standard.plus(nudge).powersWithin(tail, 0);
          double share = probability * group.count() / ranges.size();
          for (int row = 0; row < 3; row++) {
            sum.addToEntry(row, k, -share * (above[row] - below[row]) / (2 * DIFFERENCE));
          }
        }
      }
    }
    return sum;
  }

  /** The covariance of the means of z, z² and z³, with each value in a tail at that tail's mean. */
  private static RealMatrix spread(CensoredSample ranges, double skew) {
    RealVector truth = new ArrayRealVector(new double[] {0, 1, skew});
    RealMatrix sum = MatrixUtils.createRealMatrix(3, 3);
    for (CensoredSample.Group group : ranges.groups()) {
      double[] seen = PearsonMoments.integrals(group.interval(), skew, 6);
      RealMatrix one =
          MatrixUtils.createRealMatrix(
                  new double[][] {
                    {seen[2], seen[3], seen[4]},
                    {seen[3], seen[4], seen[5]},
                    {seen[4], seen[5], seen[6]}
                  })
              .subtract(truth.outerProduct(truth));
      for (Interval tail : tails(group.interval())) {
        double[] hidden = PearsonMoments.integrals(tail, skew, 3);
        if (hidden[0] > Double.MIN_NORMAL) {
          RealVector means = new ArrayRealVector(hidden, 1, 3).mapDivide(hidden[0]);
          one = one.add(means.outerProduct(means).scalarMultiply(hidden[0]));
        }
      }
      sum = sum.add(one.scalarMultiply(group.count()));
    }
    return sum.scalarMultiply(1 / Math.pow(ranges.size(), 2));
  }

  private static List<Interval> tails(Interval seen) {
    return List.of(
        new Interval(Double.NEGATIVE_INFINITY, seen.lower()), Interval.from(seen.upper()));
  }

  /** The derivatives of the three raw moments by the mean, variance and skew. */
  private static RealMatrix jacobian(double skew) {
    return MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, 1, 0}, {3, 1.5 * skew, 1}});
  }

  /** The points whose first two raw moments have their covariance, by Newton's method. */
  private static Optional<EightPoints> meanAndVariance(RealMatrix raw, double skew) {
    double correlation = raw.getEntry(0, 1) / Math.sqrt(raw.getEntry(0, 0) * raw.getEntry(1, 1));
    double alpha = Math.log((1 + correlation) / (1 - correlation)) / 2;
    double beta = Math.log(raw.getEntry(1, 1)) / 2;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(alpha + beta); step++) {
      EightPoints points = points(raw, skew, alpha, beta);
      RealVector miss = miss(points, raw);
      if (miss.getLInfNorm() < MATCHED) {
        return Optional.of(points);
      }
      RealMatrix slopes = MatrixUtils.createRealMatrix(2, 2);
      slopes.setColumnVector(
          0, miss(points(raw, skew, alpha + DIFFERENCE, beta), raw).subtract(miss));
      slopes.setColumnVector(
          1, miss(points(raw, skew, alpha, beta + DIFFERENCE), raw).subtract(miss));
      RealVector newton = inverse(slopes.scalarMultiply(1 / DIFFERENCE)).operate(miss);
      double share = Math.min(1, 0.5 / newton.getLInfNorm());
      alpha -= share * newton.getEntry(0);
      beta -= share * newton.getEntry(1);
    }
    return Optional.empty();
  }

  private static EightPoints points(RealMatrix raw, double skew, double alpha, double beta) {
    double sd = Math.sqrt(raw.getEntry(0, 0));
    return new EightPoints(
        new PearsonMoments(0, 1, skew),
        sd / Math.cosh(alpha),
        sd * Math.tanh(alpha),
        Math.exp(beta),
        0,
        0,
        0);
  }

  private static RealVector miss(EightPoints points, RealMatrix raw) {
    double[] second = rawMoment(points, 2);
    return new ArrayRealVector(
        new double[] {
          (points.covariance(rawMoment(points, 1), second) - raw.getEntry(0, 1))
              / Math.sqrt(raw.getEntry(0, 0) * raw.getEntry(1, 1)),
          points.covariance(second, second) / raw.getEntry(1, 1) - 1
        });
  }

  /**
   * The third raw moment is linear in the skew's row, which two equations and a variance settle.
   */
  private static MomentCovariance withSkew(EightPoints points, RealMatrix raw) {
    double[] cubed = each(i -> Math.pow(points.point(i).variance(), 1.5));
    RealMatrix slopes = MatrixUtils.createRealMatrix(2, 2);
    double[] lacking = new double[2];
    for (int k = 0; k < 2; k++) {
      double[] moment = rawMoment(points, k + 1);
      slopes.setEntry(k, 0, points.covariance(moment, each(i -> points.z1(i) * cubed[i])));
      slopes.setEntry(k, 1, points.covariance(moment, each(i -> points.z2(i) * cubed[i])));
      lacking[k] = raw.getEntry(k, 2) - points.covariance(moment, rawMoment(points, 3));
    }
    double[] row = inverse(slopes).operate(lacking);
    double[] third = rawMoment(points.withSkewRow(row[0], row[1], 0), 3);
    double rest =
        (raw.getEntry(2, 2) - points.covariance(third, third))
            / points.mean(each(i -> cubed[i] * cubed[i]));
    return new MomentCovariance(
        points.withSkewRow(row[0], row[1], Math.sqrt(Math.max(0, rest))).covariance(),
        !(rest >= 0));
  }

  private static double[] rawMoment(EightPoints points, int order) {
    return each(
        i -> {
          PearsonMoments at = points.point(i);
          double m = at.mean();
          return switch (order) {
            case 1 -> m;
            case 2 -> at.variance() + m * m;
            default -> at.skew() * at.variance() * at.sd() + m * (3 * at.variance() + m * m);
          };
        });
  }

  /** All NaN for a singular matrix. */
  private static RealMatrix inverse(RealMatrix matrix) {
    DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular() ? solver.getInverse() : matrix.scalarMultiply(Double.NaN);
  }
}
