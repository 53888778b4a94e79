package org.crecida.stats.bivariate;

/** Gumbel's (1960) logistic dependence, ℓ = (a^m + b^m)^(1/m); m = 1 is independence. */
public record Logistic(double m) implements Dependence {
  public static final Logistic INDEPENDENCE = new Logistic(1);

  public Logistic {
    if (!(m >= 1 && Double.isFinite(m))) {
      throw new IllegalArgumentException("The logistic model needs a finite m ≥ 1, not " + m);
    }
  }

  @Override
  public DependenceFamily family() {
    return DependenceFamily.LOGISTIC;
  }

  @Override
  public double association() {
    return m;
  }

  @Override
  public double tau() {
    return 1 - 1 / m;
  }

  @Override
  public double exponent(double s, double t) {
    return Math.exp(logExponent(s, t));
  }

  @Override
  public double overlap(double s, double t) {
    double low = Math.min(s, t);
    double high = Math.max(s, t);
    return m == 1
        ? 0
        : Math.max(0, Math.exp(-high) - Math.exp(-low) * Math.expm1(logRatio(low, high)));
  }

  @Override
  public double slope(double s, double t) {
    return Math.exp((1 - m) * logRatio(s, t));
  }

  @Override
  public double logDensity(double s, double t) {
    double log = logExponent(s, t);
    double exponent = Math.exp(log);
    return -exponent - m * (s + t + 2 * log) + log + Math.log(exponent + (m - 1));
  }

  @Override
  public double logConditional(double s, double t) {
    double w = logRatio(s, t);
    return -Math.exp(-s) * Math.expm1(w) - (m - 1) * w;
  }

  double logExponent(double s, double t) {
    return s < t ? logRatio(s, t) - s : logRatio(t, s) - t;
  }

  /** ln(ℓ/a). */
  private double logRatio(double s, double t) {
    return Math.max(0, s - t) + Math.log1p(Math.exp(-m * Math.abs(s - t))) / m;
  }
}
