package org.crecida.stats;

/** Empirical probabilities (i − a)/(n + 1 − 2a) of the i-th smallest of n values. */
public enum PlottingPosition {
  CUNNANE(0.4),
  WEIBULL(0),
  GRINGORTEN(0.44),
  HAZEN(0.5);

  private final double offset;

  PlottingPosition(double offset) {
    this.offset = offset;
  }

  /** The non-exceedance probability of {@code rank}, from 1 for the smallest. */
  public double probability(double rank, int n) {
    return (rank - offset) / (n + 1 - 2 * offset);
  }

  /** The non-exceedance probabilities of all n ranks, ascending. */
  public double[] probabilities(int n) {
    double[] probabilities = new double[n];
    for (int i = 0; i < n; i++) {
      probabilities[i] = probability(i + 1, n);
    }
    return probabilities;
  }
}
