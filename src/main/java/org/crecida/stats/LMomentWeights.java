package org.crecida.stats;

/** Turns sorted samples of one length into l1 to l4 without allocating; safe between threads. */
public final class LMomentWeights {
  private final double[] second;
  private final double[] third;
  private final double[] fourth;

  /** Prepares the weights for samples of {@code n} values, at least four. */
  public LMomentWeights(int n) {
    if (n < 4) {
      throw new IllegalArgumentException("Four L-moments need at least 4 values, not " + n);
    }
    second = new double[n];
    third = new double[n];
    fourth = new double[n];
    for (int i = 0; i < n; i++) {
      double p1 = i / (n - 1.0);
      double p2 = p1 * (i - 1) / (n - 2);
      double p3 = p2 * (i - 2) / (n - 3);
      second[i] = (2 * p1 - 1) / n;
      third[i] = (6 * p2 - 6 * p1 + 1) / n;
      fourth[i] = (20 * p3 - 30 * p2 + 12 * p1 - 1) / n;
    }
  }

  /** Writes l1 to l4 of the first n values of {@code sorted} into {@code into[0..3]}. */
  public void apply(double[] sorted, double[] into) {
    double sum = 0;
    double l2 = 0;
    double l3 = 0;
    double l4 = 0;
    for (int i = 0; i < second.length; i++) {
      double value = sorted[i];
      sum += value;
      l2 += second[i] * value;
      l3 += third[i] * value;
      l4 += fourth[i] * value;
    }
    into[0] = sum / second.length;
    into[1] = l2;
    into[2] = l3;
    into[3] = l4;
  }
}
