package org.crecida.stats.posterior;

/** The variate y = −ln(1 − κw)/κ, which spreads a bounded variable w over the whole line. */
final class ReducedVariate {
  private static final double SMALL = 0.01;

  private ReducedVariate() {}

  /** y, which is infinite at the bound and beyond it. */
  static double of(double w, double kappa) {
    double z = kappa * w;
    if (Math.abs(z) < SMALL) {
      return w * (1 + z * series(z));
    }
    return z < 1 ? -Elementary.log(1 - z) / kappa : Math.copySign(Double.POSITIVE_INFINITY, w);
  }

  /** The w whose variate is y. */
  static double inverse(double y, double kappa) {
    double z = kappa * y;
    if (Math.abs(z) < 1e-3) {
      return y * (1 - z / 2 * (1 - z / 3 * (1 - z / 4 * (1 - z / 5))));
    }
    return (1 - Elementary.exp(-z)) / kappa;
  }

  /** (−ln(1 − z) − z)/z² for z below 1, which keeps its digits near 0. */
  static double remainder(double z) {
    return Math.abs(z) < SMALL ? series(z) : (-Elementary.log(1 - z) - z) / (z * z);
  }

  private static double series(double z) {
    return 0.5 + z * (1. / 3 + z * (0.25 + z * (0.2 + z * (1. / 6 + z * (1. / 7 + z / 8)))));
  }
}
