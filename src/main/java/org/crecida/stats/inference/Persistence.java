package org.crecida.stats.inference;

import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.StandardNormal;

/** Tests of whether each value of a sequence is independent of the one before it. */
public final class Persistence {
  private Persistence() {}

  /** A serial correlation with Anderson's (1942) limits for an independent sequence. */
  public record Lag(int lag, double value, double lower, double upper) {
    /** Whether the correlation is beyond its limits. */
    public boolean outside() {
      return value < lower || value > upper;
    }
  }

  /** The serial correlation at one lag, with its two-sided limits. */
  public static Lag correlogram(double[] x, int lag, double significance) {
    int pairs = x.length - lag;
    double reach = -StandardNormal.quantile(significance / 2) * Math.sqrt(pairs - 1);
    return new Lag(lag, serialCorrelation(x, lag), (-1 - reach) / pairs, (-1 + reach) / pairs);
  }

  /** How often a value is on the other side of the mean from the one before, for Helmert's test. */
  public static int signChanges(double[] x) {
    double mean = Descriptive.mean(x);
    return (int)
        IntStream.range(1, x.length).filter(i -> (x[i] > mean) != (x[i - 1] > mean)).count();
  }

  /** The ratio of von Neumann (1941). */
  public static TestOutcome vonNeumann(double[] x) {
    double n = x.length;
    double steps = 0;
    for (int i = 1; i < x.length; i++) {
      steps += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
    }
    double ratio = steps / Descriptive.crossProducts(x, x);
    return TestOutcome.normal(ratio, (ratio - 2) / Math.sqrt(4 * (n - 2) / (n * n - 1)));
  }

  /** Wald and Wolfowitz (1943), on standardized values because raw fourth powers lose digits. */
  public static TestOutcome waldWolfowitz(double[] x) {
    double n = x.length;
    double mean = Descriptive.mean(x);
    double spread = Math.sqrt(Descriptive.crossProducts(x, x) / n);
    double fourths = 0;
    for (double value : x) {
      fourths += Math.pow((value - mean) / spread, 4);
    }
    double expected = -n / (n - 1);
    double variance =
        (n * n - fourths) / (n - 1)
            + (n * n - 2 * fourths) / ((n - 1) * (n - 2))
            - expected * expected;
    // With all values but one equal, every order gives the same sum, and only rounding is left.
    if (!(variance > 1e-11 * n)) {
      return TestOutcome.UNDEFINED;
    }
    double observed = circularSum(x, mean) / (spread * spread);
    return TestOutcome.normal(circularSum(x, 0), (observed - expected) / Math.sqrt(variance));
  }

  /** Anderson's (1942) test of the first serial correlation. */
  public static TestOutcome anderson(double[] x) {
    double r = serialCorrelation(x, 1);
    return TestOutcome.normal(r, ((x.length - 1) * r + 1) / Math.sqrt(x.length - 2));
  }

  /** Sneyers's (1990) one-sided test of the circular serial correlation of the ranks. */
  public static TestOutcome sneyers(double[] x) {
    double[] ranks = Descriptive.ranks(x);
    double r = circularSum(ranks, (x.length + 1) / 2.0) / Descriptive.crossProducts(ranks, ranks);
    double score = ((x.length - 1) * r + 1) / Math.sqrt(x.length - 1);
    return new TestOutcome(r, score, StandardNormal.cdf(-score));
  }

  private static double serialCorrelation(double[] x, int lag) {
    double mean = Descriptive.mean(x);
    double sum = 0;
    for (int i = lag; i < x.length; i++) {
      sum += (x[i] - mean) * (x[i - lag] - mean);
    }
    return sum / Descriptive.crossProducts(x, x);
  }

  private static double circularSum(double[] x, double origin) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - origin) * (x[(i + 1) % x.length] - origin);
    }
    return sum;
  }
}
