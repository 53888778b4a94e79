package org.crecida.stats.bivariate;

import java.util.Locale;

/** The events that a pair (x, y) can mark, each of which gives it another return period. */
public enum JointEvent {
  /** Both values are exceeded. */
  AND,
  /** Either value is exceeded. */
  OR,
  /** A pair has a greater F(x, y) (Salvadori and De Michele 2004). */
  KENDALL;

  /** The name in project files and tables. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The event's probability at the reduced variates s and t. */
  double probability(Dependence dependence, double s, double t) {
    double exponent = dependence.exponent(s, t);
    return switch (this) {
      case AND -> ofBoth(Math.exp(-s), Math.exp(-t), exponent, dependence.overlap(s, t));
      case OR -> -Math.expm1(-exponent);
      case KENDALL ->
          -Math.expm1(-exponent) - (1 - dependence.tau()) * exponent * Math.exp(-exponent);
    };
  }

  /** Independence plus what dependence adds: both terms are positive, so nothing cancels. */
  static double ofBoth(double a, double b, double exponent, double overlap) {
    return Math.expm1(-a) * Math.expm1(-b) - Math.exp(-exponent) * Math.expm1(-overlap);
  }
}
