package org.crecida.stats.posterior;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The Student distribution that matches a density's curvature at its peak. */
final class LaplaceApproximation {
  private LaplaceApproximation() {}

  /** By differences over steps that lower the density a little, however narrow the peak is. */
  static Optional<StudentComponent> at(double[] peak, ToDoubleFunction<double[]> logDensity) {
    int size = peak.length;
    double top = logDensity.applyAsDouble(peak);
    double[] steps = new double[size];
    double[][] curvature = new double[size][size];
    double[][] uncorrelated = new double[size][size];
    for (int i = 0; i < size; i++) {
      steps[i] = 1;
      do {
        steps[i] /= 2;
        curvature[i][i] = 2 * top - bothSides(logDensity, peak, steps, i, i);
      } while (curvature[i][i] > 0.1 && steps[i] > 1e-12);
      uncorrelated[i][i] = steps[i] * steps[i] / Math.max(0.02, Math.min(1, curvature[i][i]));
      for (int j = 0; j < i; j++) {
        double together = 2 * top - bothSides(logDensity, peak, steps, i, j);
        curvature[i][j] = (together - curvature[i][i] - curvature[j][j]) / 2;
        curvature[j][i] = curvature[i][j];
      }
    }
    var solver = new LUDecomposition(MatrixUtils.createRealMatrix(curvature)).getSolver();
    RealMatrix units = MatrixUtils.createRealDiagonalMatrix(steps);
    return Optional.of(solver)
        .filter(one -> one.isNonSingular())
        .map(one -> units.multiply(one.getInverse()).multiply(units).getData())
        .flatMap(covariance -> StudentComponent.of(peak, covariance))
        .or(() -> StudentComponent.of(peak, uncorrelated));
  }

  /** The sum of the values a step ahead and a step back, along one axis or two at once. */
  private static double bothSides(
      ToDoubleFunction<double[]> function, double[] peak, double[] steps, int i, int j) {
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] point = peak.clone();
      point[i] = peak[i] + sign * steps[i];
      point[j] = peak[j] + sign * steps[j];
      sum += function.applyAsDouble(point);
    }
    return sum;
  }
}
