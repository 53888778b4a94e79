package org.crecida.stats.inference;

import java.util.Arrays;
import org.crecida.stats.Descriptive;

/** Tests for a step in the level of a sequence. */
public final class Shift {
  private Shift() {}

  /** Pettitt's test with the number of values that come before the change that it found. */
  public record ChangePoint(TestOutcome outcome, int valuesBefore) {}

  /** Cramer's test of the mean of the last {@code later} values against that of them all. */
  public static TestOutcome cramer(double[] x, int later) {
    int n = x.length;
    double[] before = Arrays.copyOfRange(x, 0, n - later);
    double[] after = Arrays.copyOfRange(x, n - later, n);
    double squares = Descriptive.crossProducts(x, x);
    double tau = (Descriptive.mean(after) - Descriptive.mean(x)) / Math.sqrt(squares / n);
    // This is n − m − m·τ², from the squares within the periods, so that it is 0 without rounding.
    double within =
        Descriptive.crossProducts(before, before) + Descriptive.crossProducts(after, after);
    double rest = (n - later) * within / squares;
    return rest > 0
        ? TestOutcome.student(tau, tau * Math.sqrt(later * (n - 2.0) / rest), n - 2)
        : TestOutcome.UNDEFINED;
  }

  /** Pettitt's (1979) rank test for a change at an unknown time; the first such time on a tie. */
  public static ChangePoint pettitt(double[] x) {
    double n = x.length;
    double[] ranks = Descriptive.ranks(x);
    double rankSum = 0;
    double largest = -1;
    int before = 0;
    for (int t = 1; t < x.length; t++) {
      rankSum += ranks[t - 1];
      double size = Math.abs(2 * rankSum - t * (n + 1));
      if (size > largest) {
        largest = size;
        before = t;
      }
    }
    double p = Math.min(1, 2 * Math.exp(-6 * largest * largest / (n * n * (n + 1))));
    return new ChangePoint(new TestOutcome(largest, largest, p), before);
  }
}
