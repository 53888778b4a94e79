package org.crecida.stats.inference;

import java.util.Arrays;
import org.crecida.stats.Descriptive;

/** Tests of whether the three consecutive thirds of a sequence are equally spread. */
public final class VarianceChange {
  private static final int GROUPS = 3;

  private VarianceChange() {}

  /** Bartlett's (1937) test, which assumes normal data. */
  public static TestOutcome bartlett(double[] x) {
    int degrees = x.length - GROUPS;
    double pooled = 0;
    double logs = 0;
    double inverses = 0;
    for (double[] group : thirds(x)) {
      double variance = Descriptive.variance(group);
      if (!(variance > 0)) {
        return TestOutcome.UNDEFINED;
      }
      pooled += (group.length - 1) * variance / degrees;
      logs += (group.length - 1) * Math.log(variance);
      inverses += 1.0 / (group.length - 1);
    }
    double chi =
        Math.max(0, degrees * Math.log(pooled) - logs) / (1 + (inverses - 1.0 / degrees) / 6);
    // The upper tail of χ² with two degrees of freedom.
    return new TestOutcome(chi, chi, Math.exp(-chi / 2));
  }

  /** Brown and Forsythe's (1974) analysis of variance of the distances from each median. */
  public static TestOutcome brownForsythe(double[] x) {
    double[][] distances = thirds(x);
    double total = 0;
    for (double[] group : distances) {
      double median = Descriptive.median(group);
      Arrays.setAll(group, i -> Math.abs(group[i] - median));
      total += Arrays.stream(group).sum();
    }
    double mean = total / x.length;
    double between = 0;
    double within = 0;
    for (double[] group : distances) {
      between += group.length * Math.pow(Descriptive.mean(group) - mean, 2);
      within += Descriptive.crossProducts(group, group);
    }
    if (!(within > 1e-24 * mean * mean)) {
      return TestOutcome.UNDEFINED;
    }
    double degrees = x.length - GROUPS;
    double f = (between / 2) / (within / degrees);
    // The upper tail of F with two degrees of freedom above.
    return new TestOutcome(f, f, Math.pow(1 + 2 * f / degrees, -degrees / 2));
  }

  private static double[][] thirds(double[] x) {
    double[][] groups = new double[GROUPS][];
    Arrays.setAll(groups, g -> Arrays.copyOfRange(x, start(g, x.length), start(g + 1, x.length)));
    return groups;
  }

  private static int start(int group, int n) {
    return (group * n + GROUPS - 1) / GROUPS;
  }
}
