package org.crecida.stats.copula;

/** C = 1 − S^(1/θ), with S = ū^θ + v̄^θ − (ūv̄)^θ, which ties the largest values together. */
record Joe(double theta) implements Copula {

  @Override
  public double cdf(Probability u, Probability v) {
    double overlap = rest(u) * rest(v);
    double logSum = overlap < 0.5 ? Math.log1p(-overlap) : theta * u.logComplement() + rise(u, v);
    return -Math.expm1(logSum / theta);
  }

  @Override
  public double bothExceeded(Probability u, Probability v) {
    return u.logComplement() < v.logComplement()
        ? bothExceeded(v, u)
        : v.complement() - u.complement() * Math.expm1(rise(u, v) / theta);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double low = theta * Math.min(u.logComplement(), v.logComplement());
    double high = theta * Math.max(u.logComplement(), v.logComplement());
    double logSum = high + Math.log(1 + Math.exp(low - high) - Math.exp(low));
    return (1 / theta - 2) * logSum
        + (theta - 1) * (u.logComplement() + v.logComplement())
        + Math.log(theta - 1 + Math.exp(logSum));
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    return Probability.ofLog((1 / theta - 1) * rise(u, v) + power(v).logComplement());
  }

  /** With the difference of digamma functions as an integral, which is smooth through θ = 2. */
  @Override
  public double tau() {
    double gap = 2 / theta - 1;
    double integral =
        UnitIntegral.COARSE.of(
            x ->
                x.value()
                    / x.complement()
                    * (gap == 0 ? x.log() : Math.expm1(gap * x.log()) / gap));
    return 1 + 2 * integral / theta;
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2, 1 / theta);
  }

  @Override
  public double kendallExceedance(Probability t) {
    Probability s = power(t);
    double slope = s.value() < 1e-17 ? 1 : -s.complement() * s.logComplement() / s.value();
    return KendallFunction.archimedean(this, t, t.complement() * slope / theta);
  }

  /** ū^θ. */
  private Probability power(Probability u) {
    return Probability.ofLog(theta * u.logComplement());
  }

  /** 1 − ū^θ. */
  private double rest(Probability u) {
    return -Math.expm1(theta * u.logComplement());
  }

  /** ln(S/ū^θ). */
  private double rise(Probability u, Probability v) {
    double gap = theta * (v.logComplement() - u.logComplement());
    return Math.max(0, gap) + Math.log1p(Math.exp(-Math.abs(gap)) * rest(gap > 0 ? v : u));
  }
}
