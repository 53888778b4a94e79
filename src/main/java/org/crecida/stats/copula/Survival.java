package org.crecida.stats.copula;

/** The copula of 1 − u and 1 − v, which has the other's tails exchanged. */
record Survival(Copula turned) implements Copula {

  @Override
  public double theta() {
    return turned.theta();
  }

  @Override
  public double cdf(Probability u, Probability v) {
    return turned.bothExceeded(u.opposite(), v.opposite());
  }

  @Override
  public double bothExceeded(Probability u, Probability v) {
    return turned.cdf(u.opposite(), v.opposite());
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return turned.logDensity(u.opposite(), v.opposite());
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    return turned.conditional(v.opposite(), u.opposite()).opposite();
  }

  @Override
  public Probability conditionalQuantile(Probability h, Probability u) {
    return turned.conditionalQuantile(h.opposite(), u.opposite()).opposite();
  }

  @Override
  public double tau() {
    return turned.tau();
  }

  @Override
  public double upperTail() {
    return turned.lowerTail();
  }

  @Override
  public double lowerTail() {
    return turned.upperTail();
  }
}
