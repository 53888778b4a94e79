package org.crecida.stats;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * The ordinary least-squares line of y on x.
 *
 * @param correlation Pearson's r, with its sign; NaN when y is constant
 * @param standardError of the residuals, with divisor n − 2; NaN for two points
 * @param squaresX Σ(x − mean x)²
 */
public record LeastSquaresLine(
    double intercept,
    double slope,
    double correlation,
    double standardError,
    int n,
    double meanX,
    double squaresX) {

  /** Fits the line; x must hold at least two different values. */
  public static LeastSquaresLine fit(double[] x, double[] y) {
    double squaresX = Descriptive.crossProducts(x, x);
    if (!(squaresX > 0)) {
      throw new IllegalArgumentException("A line needs at least two different values of x");
    }
    double meanX = Descriptive.mean(x);
    double slope = Descriptive.crossProducts(x, y) / squaresX;
    double intercept = Descriptive.mean(y) - slope * meanX;
    double residuals = 0;
    for (int i = 0; i < x.length; i++) {
      double residual = y[i] - intercept - slope * x[i];
      residuals += residual * residual;
    }
    double error = x.length > 2 ? Math.sqrt(residuals / (x.length - 2)) : Double.NaN;
    return new LeastSquaresLine(
        intercept, slope, Descriptive.correlation(x, y), error, x.length, meanX, squaresX);
  }

  /** The line's y at {@code x}. */
  public double at(double x) {
    return intercept + slope * x;
  }

  /** Half the width of the two-sided interval for a new y at {@code x}; needs three points. */
  public double predictionMargin(double x, double confidence) {
    double t =
        new TDistribution(null, n - 2, 1e-12).inverseCumulativeProbability((1 + confidence) / 2);
    return t * standardError * Math.sqrt(1 + 1.0 / n + (x - meanX) * (x - meanX) / squaresX);
  }
}
