package org.crecida.stats.copula;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.crecida.stats.StandardNormal;
import org.jspecify.annotations.Nullable;

/** The copula of a bivariate normal distribution whose correlation is θ. */
final class Gaussian implements Copula {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(64);
  private static final double CANCELLED = 1e-4;

  private final double theta;
  private final double spread;

  /** Made when first needed, since a fit tries many values of θ for their densities alone. */
  private volatile @Nullable Arc fromIndependence;

  /**
   * The nodes of the integral of ∂C/∂θ between two values of asin θ (Drezner and Wesolowsky 1990).
   */
  private static final class Arc {
    private final double[] sines = new double[RULE.getNumberOfPoints()];
    private final double half;

    Arc(double from, double to) {
      half = (to - from) / 2;
      Arrays.setAll(sines, i -> Math.sin(from + half * (1 + RULE.getPoint(i))));
    }

    double integral(double p, double q) {
      double sum = 0;
      for (int i = 0; i < sines.length; i++) {
        double sine = sines[i];
        double apart = p - q * sine;
        sum += RULE.getWeight(i) * Math.exp(-(q * q + apart * apart / (1 - sine * sine)) / 2);
      }
      return sum * half / (2 * Math.PI);
    }
  }

  Gaussian(double theta) {
    this.theta = theta;
    spread = Math.sqrt(1 - theta * theta);
  }

  @Override
  public double theta() {
    return theta;
  }

  /** Where negative dependence cancels nearly all of uv, the integral starts from θ = −1. */
  @Override
  public double cdf(Probability u, Probability v) {
    Arc arc = fromIndependence;
    if (arc == null) {
      arc = new Arc(0, Math.asin(theta));
      fromIndependence = arc;
    }
    double product = u.value() * v.value();
    double cdf = product + arc.integral(score(u), score(v));
    return cdf >= CANCELLED * product
        ? cdf
        : Math.max(0, u.value() - v.complement())
            + new Arc(-Math.PI / 2, Math.asin(theta)).integral(score(u), score(v));
  }

  @Override
  public double bothExceeded(Probability u, Probability v) {
    return cdf(u.opposite(), v.opposite());
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double q = score(v);
    double z = (q - theta * score(u)) / spread;
    return (q * q - z * z) / 2 - Math.log(spread);
  }

  @Override
  public Probability conditional(Probability v, Probability u) {
    return ofScore((score(v) - theta * score(u)) / spread);
  }

  @Override
  public Probability conditionalQuantile(Probability h, Probability u) {
    return ofScore(theta * score(u) + spread * score(h));
  }

  @Override
  public double tau() {
    return 2 / Math.PI * Math.asin(theta);
  }

  private static double score(Probability u) {
    double tail = Math.max(Double.MIN_NORMAL, Math.min(u.value(), u.complement()));
    return u.value() < 0.5 ? StandardNormal.quantile(tail) : -StandardNormal.quantile(tail);
  }

  private static Probability ofScore(double z) {
    Probability tail = Probability.of(StandardNormal.cdf(-Math.abs(z)));
    return z < 0 ? tail : tail.opposite();
  }
}
