package org.crecida.stats.copula;

import java.util.function.UnaryOperator;

/** 1 − K(t), the chance of a pair beyond the curve C = t. */
final class KendallFunction {
  private static final double NEGLIGIBLE_LEVEL = 1e-30;
  private static final double CANCELLED = 1e-6;

  private KendallFunction() {}

  /**
   * For an Archimedean copula, whose K(t) − t has a closed form. Without an upper tail that all but
   * equals 1 − t at rare levels, and the integral takes over.
   */
  static double archimedean(Copula copula, Probability t, double excess) {
    double exceedance = t.complement() - excess;
    return exceedance > CANCELLED * t.complement() ? exceedance : byIntegral(copula, t);
  }

  /**
   * For any copula. By symmetry it is twice the chance on one side of the curve's corner, less that
   * beyond the corner, which leaves out the steep end of the curve.
   */
  static double byIntegral(Copula copula, Probability t) {
    if (t.value() < NEGLIGIBLE_LEVEL || t.complement() == 0) {
      return t.complement();
    }
    Probability corner = where(w -> copula.level(w, w), t);
    double side =
        UnitIntegral.COARSE.of(
            share -> {
              Probability u =
                  Probability.of(
                      corner.value() + share.value() * corner.complement(),
                      share.complement() * corner.complement());
              return copula.conditional(where(v -> copula.level(u, v), t), u).complement();
            });
    return 2 * corner.complement() * side - copula.bothExceeded(corner, corner);
  }

  private static Probability where(UnaryOperator<Probability> level, Probability t) {
    return Probability.ofVariate(
        Probability.variateWhere(
            s -> level.apply(Probability.ofVariate(s)).logOdds() - t.logOdds(), t.variate()));
  }
}
