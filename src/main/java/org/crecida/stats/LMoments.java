package org.crecida.stats;

/** The first five L-moments (Hosking 1990); NaN where unknown or where the sample is too short. */
public record LMoments(double l1, double l2, double l3, double l4, double l5) {

  /** Unbiased L-moments of values in any order. */
  public static LMoments of(double[] values) {
    return ofSorted(Descriptive.sorted(values));
  }

  /** Unbiased L-moments of ascending values. Simulations use {@link LMomentWeights}. */
  public static LMoments ofSorted(double[] sorted) {
    // Working about the middle value keeps the digits of a record with a large offset.
    double origin = sorted[sorted.length / 2];
    double[] b = weightedMoments(sorted, origin, 5);
    return new LMoments(
        origin + b[0],
        2 * b[1] - b[0],
        6 * b[2] - 6 * b[1] + b[0],
        20 * b[3] - 30 * b[2] + 12 * b[1] - b[0],
        70 * b[4] - 140 * b[3] + 90 * b[2] - 20 * b[1] + b[0]);
  }

  /** From the mean, L-CV, L-skewness and L-kurtosis (NaN when it is not needed). */
  public static LMoments ofRatios(double l1, double t2, double t3, double t4) {
    double l2 = l1 * t2;
    return new LMoments(l1, l2, l2 * t3, l2 * t4, Double.NaN);
  }

  /** The L-CV. */
  public double t2() {
    return l2 / l1;
  }

  /** The L-skewness. */
  public double t3() {
    return l3 / l2;
  }

  /** The L-kurtosis. */
  public double t4() {
    return l4 / l2;
  }

  /** The expected largest of {@code size} values less the mean; NaN beyond a size of five. */
  double excessOfMaximum(int size) {
    return switch (size) {
      case 1 -> 0;
      case 2 -> l2;
      case 3 -> (3 * l2 + l3) / 2;
      case 4 -> (9 * l2 + 5 * l3 + l4) / 5;
      case 5 -> (28 * l2 + 20 * l3 + 7 * l4 + l5) / 14;
      default -> Double.NaN;
    };
  }

  /** The unbiased probability-weighted moments b₀, b₁, … of the values less {@code origin}. */
  static double[] weightedMoments(double[] sorted, double origin, int count) {
    int n = sorted.length;
    double[] b = new double[count];
    for (int i = 0; i < n; i++) {
      double term = sorted[i] - origin;
      for (int r = 0; r < count; r++) {
        b[r] += term;
        term *= i - r;
      }
    }
    double divisor = 1;
    for (int r = 0; r < count; r++) {
      divisor *= n - r;
      b[r] = r < n ? b[r] / divisor : Double.NaN;
    }
    return b;
  }
}
