package org.crecida.stats.distribution;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.crecida.stats.StandardNormal;

/**
 * The standard Pearson III quantile is B(w, −g/2), where w is a smooth function of the normal
 * variate z and the skew g. A calibrated band needs half a million of them, so w is interpolated in
 * a table, some thirty times faster than the gamma function is inverted.
 */
final class PearsonVariates {
  /** That of the gamma distribution of shape 0.02, with room to interpolate. */
  private static final double MOST_SKEW = 14.5;

  /** Beyond the variate of any uniform that a double can hold, with room to interpolate. */
  private static final double LAST_VARIATE = 8.5;

  private static final double SKEW_STEP = 0.1;
  private static final double VARIATE_STEP = 0.05;

  /** A row for each skew, made when it is first needed. */
  private static final AtomicReferenceArray<double[]> ROWS =
      new AtomicReferenceArray<>((int) (MOST_SKEW / SKEW_STEP) + 2);

  private PearsonVariates() {}

  /** Writes the w of each normal variate, by cubic interpolation in both directions. */
  static void fill(double[] normal, double skew, double[] into) {
    double sign = skew < 0 ? -1 : 1;
    double across = Math.abs(skew) / SKEW_STEP;
    int first = (int) across;
    double[][] rows = {row(first), row(first + 1), row(first + 2), row(first + 3)};
    double[] bySkew = weights(across - first, new double[4]);
    double[] byVariate = new double[4];
    for (int i = 0; i < normal.length; i++) {
      double along = (sign * normal[i] + LAST_VARIATE) / VARIATE_STEP;
      int at = (int) along;
      weights(along - at, byVariate);
      double sum = 0;
      for (int r = 0; r < 4; r++) {
        double[] row = rows[r];
        sum +=
            bySkew[r]
                * (byVariate[0] * row[at - 1]
                    + byVariate[1] * row[at]
                    + byVariate[2] * row[at + 1]
                    + byVariate[3] * row[at + 2]);
      }
      into[i] = sign * sum;
    }
  }

  /** Lagrange's weights of the nodes −1, 0, 1 and 2 at t. */
  private static double[] weights(double t, double[] into) {
    into[0] = -t * (t - 1) * (t - 2) / 6;
    into[1] = (t + 1) * (t - 1) * (t - 2) / 2;
    into[2] = -(t + 1) * t * (t - 2) / 2;
    into[3] = (t + 1) * t * (t - 1) / 6;
    return into;
  }

  /** Row 1 is that of no skew. Two threads may both make a row, and they make the same. */
  private static double[] row(int index) {
    double[] row = ROWS.get(index);
    if (row == null) {
      row = new double[(int) Math.round(2 * LAST_VARIATE / VARIATE_STEP) + 1];
      for (int i = 0; i < row.length; i++) {
        row[i] = exact(i * VARIATE_STEP - LAST_VARIATE, (index - 1) * SKEW_STEP);
      }
      ROWS.set(index, row);
    }
    return row;
  }

  private static double exact(double z, double skew) {
    if (skew <= 0) {
      return skew == 0 ? z : -exact(-z, -skew);
    }
    double shape = 4 / (skew * skew);
    double logarithm = StandardGamma.logQuantile(shape, StandardNormal.cdf(-Math.abs(z)), z > 0);
    return (logarithm - Math.log(shape)) * 2 / skew;
  }
}
