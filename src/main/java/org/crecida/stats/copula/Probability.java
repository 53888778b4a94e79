package org.crecida.stats.copula;

import java.util.function.DoubleUnaryOperator;
import org.crecida.stats.Roots;

/** A probability with its complement and their logarithms, so that neither tail loses digits. */
public record Probability(double value, double complement, double log, double logComplement) {
  /** The reduced variates between which roots are sought. */
  private static final double LOWEST_VARIATE = -40;

  private static final double HIGHEST_VARIATE = 600;

  /** From both sides, each computed in its own right. */
  public static Probability of(double value, double complement) {
    return value < complement
        ? new Probability(value, 1 - value, Math.log(value), Math.log1p(-value))
        : new Probability(
            1 - complement, complement, Math.log1p(-complement), Math.log(complement));
  }

  public static Probability of(double value) {
    return of(value, 1 - value);
  }

  /** The probability of staying below a level that is exceeded with this one. */
  public static Probability ofExceedance(double exceedance) {
    return of(1 - exceedance, exceedance);
  }

  static Probability ofLog(double log) {
    if (log < -0.5) {
      double value = Math.exp(log);
      return new Probability(value, 1 - value, log, Math.log1p(-value));
    }
    double complement = -Math.expm1(log);
    return new Probability(1 - complement, complement, log, Math.log(complement));
  }

  /** From Gumbel's reduced variate, −ln(−ln p). */
  static Probability ofVariate(double variate) {
    return ofLog(-Math.exp(-variate));
  }

  /** The reduced variate at which a rising function of it is 0; NaN if there is none. */
  static double variateWhere(DoubleUnaryOperator rising, double guess) {
    return Roots.ofRising(rising, guess, 0.5, LOWEST_VARIATE, HIGHEST_VARIATE);
  }

  double variate() {
    return -Math.log(-log);
  }

  /** The probability of the opposite event. */
  Probability opposite() {
    return new Probability(complement, value, logComplement, log);
  }

  /** The logarithm of the odds, kept finite, by which two probabilities compare in either tail. */
  double logOdds() {
    return Math.max(-1000, Math.min(1000, log - logComplement));
  }

  /** Whether it is neither 0 nor 1. */
  public boolean isUncertain() {
    return value > 0 && complement > 0;
  }
}
