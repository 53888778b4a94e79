package org.crecida.stats;

/** The line that carries a long record to a short one, and what its estimates are worth. */
public record RecordExtension(double slope, double intercept) {

  /** MOVE.1 (Hirsch 1982), which keeps the mean and the variance of y. */
  public static RecordExtension keepingVariance(double[] x, double[] y) {
    double slope =
        Math.copySign(Descriptive.sd(y) / Descriptive.sd(x), Descriptive.correlation(x, y));
    return new RecordExtension(slope, Descriptive.mean(y) - slope * Descriptive.mean(x));
  }

  public static RecordExtension byRegression(double[] x, double[] y) {
    LeastSquaresLine line = LeastSquaresLine.fit(x, y);
    return new RecordExtension(line.slope(), line.intercept());
  }

  /**
   * The share of the variance that a correlation explains, less the cost of estimating the line.
   */
  public static double gain(double correlation, int common) {
    double explained = correlation * correlation;
    return explained - (1 - explained) / (common - 3);
  }

  /**
   * The observed years that give as good a mean as the common and the extra ones together (Matalas
   * and Jacobs 1964).
   */
  public static double effectiveYears(double correlation, int common, int extra) {
    return common / (1 - gain(correlation, common) * extra / (common + extra));
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
