package org.crecida.stats.copula;

import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;
import org.crecida.stats.bivariate.JointEvent;

/** The joint distribution of two uniform variables u and v, symmetric in them (Nelsen 2006). */
public interface Copula {

  /** Its parameter. */
  double theta();

  /** C(u, v): the chance that neither is exceeded. */
  double cdf(Probability u, Probability v);

  /** The chance that both are exceeded, with full precision in the far upper tail. */
  double bothExceeded(Probability u, Probability v);

  /** ln c(u, v). */
  double logDensity(Probability u, Probability v);

  /** h(v, u) = ∂C/∂u: the chance of staying below v when u occurs. */
  Probability conditional(Probability v, Probability u);

  /** Kendall's τ. */
  double tau();

  /** The limit of the chance that one is exceeded when the other is, as both grow rare. */
  default double upperTail() {
    return 0;
  }

  /** The same for the smallest values. */
  default double lowerTail() {
    return 0;
  }

  /** C(u, v) with its complement, which is the chance that either is exceeded. */
  default Probability level(Probability u, Probability v) {
    double either = u.complement() + v.complement() - bothExceeded(u, v);
    return either < 0.5 ? Probability.ofExceedance(either) : Probability.of(cdf(u, v));
  }

  /** The v at which h(v, u) has this value. */
  default Probability conditionalQuantile(Probability h, Probability u) {
    return Probability.ofVariate(
        Probability.variateWhere(
            t -> conditional(Probability.ofVariate(t), u).logOdds() - h.logOdds(), u.variate()));
  }

  /** 1 − K(t): the chance of a pair whose C is above t. */
  default double kendallExceedance(Probability t) {
    return KendallFunction.byIntegral(this, t);
  }

  /** The t at which 1 − K(t) has this value. */
  default Probability kendallLevel(double exceedance) {
    return Probability.ofVariate(
        Probability.variateWhere(
            s ->
                Math.log(
                    exceedance / Math.max(1e-300, kendallExceedance(Probability.ofVariate(s)))),
            -Math.log(exceedance) / 2));
  }

  /** The chance of the event that a pair marks. */
  default double probability(JointEvent event, Probability u, Probability v) {
    return switch (event) {
      case AND -> bothExceeded(u, v);
      case OR -> level(u, v).complement();
      case KENDALL -> kendallExceedance(level(u, v));
    };
  }

  /** The share of all pairs on the rays below ln(ln u/ln v) = d. */
  default double position(double d) {
    double power = Math.exp(-d);
    return UnitIntegral.FINE.of(u -> conditional(Probability.ofLog(power * u.log()), u).value());
  }

  /** A random v to go with u. */
  default Probability draw(RandomGenerator random, Probability u) {
    return conditionalQuantile(Probability.of(Draws.uniform(random)), u);
  }
}
