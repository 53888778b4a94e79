package org.crecida.stats;

/** Mean, standard deviation (divisor n − 1) and bias-corrected skew; NaN where unknown. */
public record Moments(double mean, double sd, double skew) {

  /** The deviation needs two values, and the skew three that are not all equal. */
  public static Moments of(double[] values) {
    double n = values.length;
    double mean = Descriptive.mean(values);
    double squares = 0;
    double cubes = 0;
    for (double value : values) {
      double deviation = value - mean;
      squares += deviation * deviation;
      cubes += deviation * deviation * deviation;
    }
    double sd = Math.sqrt(squares / (n - 1));
    double skew = n < 3 ? Double.NaN : n * cubes / ((n - 1) * (n - 2) * sd * sd * sd);
    return new Moments(mean, sd, skew);
  }

  /** The coefficient of variation. */
  public double cv() {
    return sd / mean;
  }
}
