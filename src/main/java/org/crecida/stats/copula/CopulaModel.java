package org.crecida.stats.copula;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crecida.stats.Roots;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.distribution.Distribution;

/** Two marginal distributions of any kind, tied by a copula. */
public final class CopulaModel {
  private final Distribution x;
  private final Distribution y;
  private final Copula copula;

  /** All isolines share the ray of a position, and each costs several integrals. */
  private final Map<Double, Double> rays = new ConcurrentHashMap<>();

  public CopulaModel(Distribution x, Distribution y, Copula copula) {
    this.x = x;
    this.y = y;
    this.copula = copula;
  }

  public Distribution x() {
    return x;
  }

  public Distribution y() {
    return y;
  }

  public Copula copula() {
    return copula;
  }

  /** The chance of the event that a pair marks, also at and beyond the marginals' bounds. */
  public double probability(JointEvent event, double atX, double atY) {
    return copula.probability(event, inside(below(x, atX)), inside(below(y, atY)));
  }

  /** The y that is exceeded with this probability when x has its T-year value. */
  public double conditionalUpperQuantile(double exceedance, double returnPeriod) {
    return value(
        y,
        copula.conditionalQuantile(
            Probability.ofExceedance(exceedance), Probability.ofExceedance(1 / returnPeriod)));
  }

  /** The chance that a value is not exceeded. */
  public static Probability below(Distribution marginal, double value) {
    return Probability.of(marginal.cdf(value), marginal.exceedance(value));
  }

  /** The ray that has this share of all pairs below it. */
  double rayAt(double position) {
    return rays.computeIfAbsent(
        position, share -> Roots.ofRising(d -> copula.position(d) - share, 0, 1, -40, 40));
  }

  static double value(Distribution marginal, Probability below) {
    return below.value() < 0.5
        ? marginal.quantile(below.value())
        : marginal.upperQuantile(below.complement());
  }

  static Probability inside(Probability one) {
    double least = 1e-100;
    return Probability.of(Math.max(least, one.value()), Math.max(least, one.complement()));
  }
}
