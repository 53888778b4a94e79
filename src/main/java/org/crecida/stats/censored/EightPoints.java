package org.crecida.stats.censored;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * PeakFQ's quadrature for the scatter of estimated moments about a centre: two points for each, as
 * for a normal mean and skew and a gamma variance. Their covariance is LLᵀ, where L has the rows
 * (a1, a2, 0), (0, b2, 0) and (c1, c2, c3).
 */
record EightPoints(
    PearsonMoments centre, double a1, double a2, double b2, double c1, double c2, double c3) {
  static final int COUNT = 8;
  private static final double MOST_SHAPE = 160;

  static EightPoints of(PearsonMoments centre, RealMatrix covariance) {
    double b2 = Math.sqrt(covariance.getEntry(1, 1));
    double a2 = covariance.getEntry(0, 1) / b2;
    double a1 = Math.sqrt(covariance.getEntry(0, 0) - a2 * a2);
    double c2 = covariance.getEntry(1, 2) / b2;
    double c1 = (covariance.getEntry(0, 2) - a2 * c2) / a1;
    double c3 = Math.sqrt(Math.max(0, covariance.getEntry(2, 2) - c1 * c1 - c2 * c2));
    return new EightPoints(centre, a1, a2, b2, c1, c2, c3);
  }

  EightPoints withSkewRow(double first, double second, double third) {
    return new EightPoints(centre, a1, a2, b2, first, second, third);
  }

  RealMatrix covariance() {
    RealMatrix factor =
        MatrixUtils.createRealMatrix(new double[][] {{a1, a2, 0}, {0, b2, 0}, {c1, c2, c3}});
    return factor.multiply(factor.transpose());
  }

  PearsonMoments point(int i) {
    return centre.plus(
        a1 * z1(i) + a2 * z2(i), b2 * z2(i), c1 * z1(i) + c2 * z2(i) + c3 * sign(i, 2));
  }

  double z1(int i) {
    return sign(i, 0);
  }

  double z2(int i) {
    return (1 + sign(i, 1) * Math.sqrt(shape() + 1)) / Math.sqrt(shape());
  }

  /** Something of each point. */
  static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, COUNT).mapToDouble(value).toArray();
  }

  double mean(double[] values) {
    double lean = 1 / Math.sqrt(shape() + 1);
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
      sum += (1 - sign(i, 1) * lean) * values[i];
    }
    return sum / COUNT;
  }

  double covariance(double[] x, double[] y) {
    double meanX = mean(x);
    double meanY = mean(y);
    return mean(each(i -> (x[i] - meanX) * (y[i] - meanY)));
  }

  private double shape() {
    return Math.min(MOST_SHAPE, Math.pow(centre.variance() / b2, 2));
  }

  private static int sign(int i, int bit) {
    return (i >> bit & 1) == 0 ? -1 : 1;
  }
}
