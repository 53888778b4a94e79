package org.crecida.stats.copula;

/** Frank's copula, which is its own survival copula and has no tail dependence. */
final class Frank implements Copula {
  /** A smaller θ is independence, which the formulas give to the last digit at the second value. */
  private static final double LEAST = 1e-4;

  private static final double INDEPENDENT = 1e-20;

  private final double theta;
  private final double rate;

  /** g(1). */
  private final double whole;

  Frank(double theta) {
    this.theta = theta;
    rate = Math.abs(theta) < LEAST ? INDEPENDENT : theta;
    whole = g(1);
  }

  @Override
  public double theta() {
    return theta;
  }

  @Override
  public double cdf(Probability u, Probability v) {
    double share = g(u.value()) * g(v.value()) / whole;
    return -(share < 0.5 ? Math.log1p(-share) : Math.log((below(u, v) + above(v)) / whole)) / rate;
  }

  @Override
  public double bothExceeded(Probability u, Probability v) {
    return cdf(u.opposite(), v.opposite());
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double sum = below(u, v) + above(v);
    return Math.log(rate * whole / (sum * sum)) - rate * (u.value() + v.value());
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    double below = below(u, v);
    double above = above(v);
    return Probability.of(below / (below + above), above / (below + above));
  }

  @Override
  public Probability conditionalQuantile(Probability h, Probability u) {
    return Probability.of(inverse(h, u), inverse(h.opposite(), u.opposite()));
  }

  @Override
  public double tau() {
    if (rate == INDEPENDENT) {
      return 0;
    }
    double size = Math.abs(rate);
    double debye = UnitIntegral.COARSE.of(t -> size * t.value() / Math.expm1(size * t.value()) - 1);
    return Math.signum(rate) * (1 + 4 * debye / size);
  }

  @Override
  public double kendallExceedance(Probability t) {
    double share = above(t) / whole;
    double log = share < 0.5 ? Math.log1p(-share) : Math.log(g(t.value()) / whole);
    return KendallFunction.archimedean(this, t, -Math.expm1(rate * t.value()) * log / rate);
  }

  private double inverse(Probability h, Probability u) {
    double rest = h.complement() * Math.exp(-rate * u.value());
    double bottom = h.value() * Math.exp(-rate) + rest;
    double gain = h.value() * whole / bottom;
    return (gain > -0.5 ? Math.log1p(gain) : Math.log((h.value() + rest) / bottom)) / rate;
  }

  private double below(Probability u, Probability v) {
    return Math.exp(-rate * u.value()) * g(v.value());
  }

  private double above(Probability v) {
    return Math.exp(-rate * v.value()) * g(v.complement());
  }

  private double g(double t) {
    return -Math.expm1(-rate * t);
  }
}
