package org.crecida.stats.bivariate;

import java.util.Locale;
import org.crecida.stats.Roots;

/** The families of dependence, with the limits that every estimator keeps to. */
public enum DependenceFamily {
  LOGISTIC(1, 50),
  MIXED(0, 1);

  private final double independent;
  private final double strongest;

  DependenceFamily(double independent, double strongest) {
    this.independent = independent;
    this.strongest = strongest;
  }

  /** The name in project files and tables. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The association of independent variables, which is the least. */
  public double independent() {
    return independent;
  }

  /** The greatest association that an estimator gives. */
  public double strongest() {
    return strongest;
  }

  /** The member with this association, or with the nearest limit. */
  Dependence nearest(double association) {
    double within = Math.max(independent, Math.min(strongest, association));
    return this == LOGISTIC ? new Logistic(within) : new Mixed(within);
  }

  /** The member that gives Gumbel variables this Pearson's r (Gumbel and Mustafi 1967). */
  Dependence withCorrelation(double r) {
    if (r <= 0) {
      return nearest(independent);
    }
    if (this == LOGISTIC) {
      return nearest(1 / Math.sqrt(1 - r));
    }
    return nearest(2 * (1 - Math.cos(Math.PI * Math.sqrt(r / 6))));
  }

  /** The member with this Kendall's τ. */
  Dependence withTau(double tau) {
    if (tau <= 0 || tau >= nearest(strongest).tau()) {
      return nearest(tau <= 0 ? independent : strongest);
    }
    return nearest(
        this == LOGISTIC
            ? 1 / (1 - tau)
            : Roots.between(theta -> new Mixed(theta).tau() - tau, independent, strongest));
  }
}
