package org.crecida.stats.copula;

/** C = exp(−ℓ), with ℓ the θ-norm of a = −ln u and b = −ln v: the logistic model's copula. */
record GumbelHougaard(double theta) implements Copula {

  @Override
  public double cdf(Probability u, Probability v) {
    double a = -Math.min(u.log(), v.log());
    return Math.exp(-a * Math.exp(growth(a, -Math.max(u.log(), v.log()))));
  }

  /** Independence plus what dependence adds: both terms are positive. */
  @Override
  public double bothExceeded(Probability u, Probability v) {
    double a = -Math.min(u.log(), v.log());
    double b = -Math.max(u.log(), v.log());
    double excess = a * Math.expm1(growth(a, b));
    return u.complement() * v.complement() - Math.exp(-a - excess) * Math.expm1(excess - b);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double a = -Math.min(u.log(), v.log());
    double b = -Math.max(u.log(), v.log());
    double logRatio = Math.log(b / a);
    double growth = Math.log(1 + Math.exp(theta * logRatio)) / theta;
    double norm = a * Math.exp(growth);
    return a + b - norm + (theta - 1) * (logRatio - 2 * growth) + Math.log(1 + (theta - 1) / norm);
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    double growth = growth(-u.log(), -v.log());
    return Probability.ofLog(u.log() * Math.expm1(growth) - (theta - 1) * growth);
  }

  @Override
  public double tau() {
    return 1 - 1 / theta;
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2, 1 / theta);
  }

  @Override
  public double kendallExceedance(Probability t) {
    return KendallFunction.archimedean(this, t, -t.value() * t.log() / theta);
  }

  /** ln(ℓ/a). */
  private double growth(double a, double b) {
    double logRatio = Math.log(b / a);
    return Math.max(0, logRatio) + Math.log1p(Math.exp(-theta * Math.abs(logRatio))) / theta;
  }
}
