package org.crecida.stats.bivariate;

/** Gumbel's (1960) mixed dependence, ℓ = a + b − θab/(a + b); θ = 0 is independence. */
record Mixed(double theta) implements Dependence {

  public Mixed {
    if (!(theta >= 0 && theta <= 1)) {
      throw new IllegalArgumentException("The mixed model needs θ from 0 to 1, not " + theta);
    }
  }

  @Override
  public DependenceFamily family() {
    return DependenceFamily.MIXED;
  }

  @Override
  public double association() {
    return theta;
  }

  @Override
  public double tau() {
    if (theta < 1e-8) {
      return theta / 3;
    }
    return 8 * Math.atan(Math.sqrt(theta / (4 - theta))) / Math.sqrt(theta * (4 - theta)) - 2;
  }

  @Override
  public double exponent(double s, double t) {
    return Math.exp(-s) + Math.exp(-t) - overlap(s, t);
  }

  @Override
  public double overlap(double s, double t) {
    return theta / (Math.exp(s) + Math.exp(t));
  }

  @Override
  public double slope(double s, double t) {
    // 1 − θq², written so that it keeps its digits when θ and q are both near 1.
    return 1 - theta + theta * share(s, t) * (1 + share(t, s));
  }

  @Override
  public double logDensity(double s, double t) {
    double cross = 2 * theta * share(s, t) * share(t, s) / (Math.exp(-s) + Math.exp(-t));
    return -exponent(s, t) - s - t + Math.log(slope(s, t) * slope(t, s) + cross);
  }

  @Override
  public double logConditional(double s, double t) {
    double q = share(t, s);
    double logSlope = q < 0.5 ? Math.log1p(-theta * q * q) : Math.log(slope(s, t));
    return logSlope - Math.exp(-t) * (1 - theta + theta * q);
  }

  /** a/(a + b). */
  private static double share(double s, double t) {
    return 1 / (1 + Math.exp(s - t));
  }
}
