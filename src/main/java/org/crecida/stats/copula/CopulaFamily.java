package org.crecida.stats.copula;

import java.util.Locale;
import org.apache.commons.math3.util.FastMath;
import org.crecida.stats.Roots;

/** The six families, each with the range of its parameter. */
public enum CopulaFamily {
  GUMBEL_HOUGAARD(1.001, 20),
  CLAYTON(0.002, 40),
  FRANK(-80, 80),
  JOE(1.002, 40),
  GAUSSIAN(-0.997, 0.997),
  SURVIVAL_CLAYTON(0.002, 40);

  private final double least;
  private final double greatest;

  CopulaFamily(double least, double greatest) {
    this.least = least;
    this.greatest = greatest;
  }

  public static CopulaFamily byId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The name in project files and tables. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }

  /** Whether it can express negative dependence. */
  public boolean takesNegative() {
    return least < 0;
  }

  /** The member with this θ, which must be within the range. */
  public Copula with(double theta) {
    if (!(theta >= least && theta <= greatest)) {
      throw new IllegalArgumentException("θ of " + id() + " is out of range: " + theta);
    }
    return switch (this) {
      case GUMBEL_HOUGAARD -> new GumbelHougaard(theta);
      case CLAYTON -> new Clayton(theta);
      case FRANK -> new Frank(theta);
      case JOE -> new Joe(theta);
      case GAUSSIAN -> new Gaussian(theta);
      case SURVIVAL_CLAYTON -> new Survival(new Clayton(theta));
    };
  }

  /** The member that has this Kendall's τ, or else the nearest end of the range. */
  public Copula withTau(double tau) {
    double theta = Roots.between(at -> with(at).tau() - tau, least, greatest);
    return with(Double.isNaN(theta) ? (tau < with(least).tau() ? least : greatest) : theta);
  }

  /** The member of greatest pseudo-likelihood (Genest, Ghoudi and Rivest 1995). */
  public Copula likeliest(RankedPairs ranks) {
    return atStrength(
        Summit.of(
            at -> ranks.logLikelihood(atStrength(at)), strength(least), strength(greatest), 6));
  }

  /** A scale of θ on which the likelihood is about as wide at any dependence. */
  private double strength(double theta) {
    return this == GAUSSIAN ? FastMath.atanh(theta) : FastMath.asinh(theta);
  }

  private Copula atStrength(double strength) {
    double theta = this == GAUSSIAN ? Math.tanh(strength) : Math.sinh(strength);
    return with(Math.max(least, Math.min(greatest, theta)));
  }
}
