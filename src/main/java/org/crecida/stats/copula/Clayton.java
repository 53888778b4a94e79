package org.crecida.stats.copula;

/** C = (u^−θ + v^−θ − 1)^(−1/θ), which ties the smallest values together. */
record Clayton(double theta) implements Copula {

  @Override
  public double cdf(Probability u, Probability v) {
    return Math.exp(u.log() - drop(u, v));
  }

  /** Independence plus what dependence adds: both terms are positive. */
  @Override
  public double bothExceeded(Probability u, Probability v) {
    double product = u.value() * v.value();
    double overlap = Math.expm1(theta * u.log()) * Math.expm1(theta * v.log());
    double added =
        overlap < 0.5 ? product * Math.expm1(-Math.log1p(-overlap) / theta) : cdf(u, v) - product;
    return u.complement() * v.complement() + added;
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    // A fit calls this most, and needs only absolute precision, which exp and log give far sooner.
    double low = Math.min(u.log(), v.log());
    double high = Math.max(u.log(), v.log());
    double sum = 1 + Math.exp(theta * (low - high)) - Math.exp(theta * low);
    return Math.log(1 + theta)
        + (1 + 2 * theta) * (low - Math.log(sum) / theta)
        - (1 + theta) * (low + high);
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    return Probability.ofLog(-(1 + theta) * drop(u, v));
  }

  @Override
  public Probability conditionalQuantile(Probability h, Probability u) {
    double power = Math.log(Math.expm1(-theta / (1 + theta) * h.log())) - theta * u.log();
    return Probability.ofLog(
        -(Math.max(0, power) + Math.log1p(Math.exp(-Math.abs(power)))) / theta);
  }

  @Override
  public double tau() {
    return theta / (theta + 2);
  }

  @Override
  public double lowerTail() {
    return Math.pow(2, -1 / theta);
  }

  @Override
  public double kendallExceedance(Probability t) {
    return KendallFunction.archimedean(this, t, -t.value() * Math.expm1(theta * t.log()) / theta);
  }

  /** ln(u/C). */
  private double drop(Probability u, Probability v) {
    double gap = u.log() - v.log();
    double rest = -Math.expm1(theta * Math.max(u.log(), v.log()));
    return Math.max(0, gap) + Math.log1p(Math.exp(-theta * Math.abs(gap)) * rest) / theta;
  }
}
