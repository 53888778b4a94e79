package org.crecida.stats.inference;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LeastSquaresLine;

/** Two-sided tests on Student's distribution. */
public final class StudentTests {
  /** Relative differences below this are the noise of binary arithmetic. */
  private static final double NOISE = 1e-12;

  private StudentTests() {}

  /**
   * The two-sample test with pooled variance, of the later mean minus that of the first {@code
   * before} values. With no scatter on either side, t is 0 for equal means and else infinite.
   */
  public static TestOutcome shift(double[] x, int before) {
    double[] early = Arrays.copyOfRange(x, 0, before);
    double[] late = Arrays.copyOfRange(x, before, x.length);
    double squares =
        Descriptive.crossProducts(early, early) + Descriptive.crossProducts(late, late);
    double error = Math.sqrt(squares / (x.length - 2) * (1.0 / early.length + 1.0 / late.length));
    double difference = Descriptive.mean(late) - Descriptive.mean(early);
    double noise = NOISE * Math.abs(Descriptive.mean(x));
    double t = difference / error;
    if (error <= noise) {
      t = Math.abs(difference) <= noise ? 0 : Math.copySign(Double.POSITIVE_INFINITY, difference);
    }
    return TestOutcome.student(difference, t, x.length - 2);
  }

  /** The test that a line's slope is zero. */
  public static TestOutcome slope(LeastSquaresLine line) {
    double t = line.slope() * Math.sqrt(line.squaresX()) / line.standardError();
    return TestOutcome.student(line.slope(), t, line.n() - 2);
  }

  /** The value that |t| exceeds with this probability. */
  public static double critical(double significance, int degrees) {
    return new TDistribution(null, degrees, 1e-12)
        .inverseCumulativeProbability(1 - significance / 2);
  }
}
