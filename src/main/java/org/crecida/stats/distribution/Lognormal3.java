package org.crecida.stats.distribution;

import java.util.Map;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.StandardNormal;

/** The three-parameter lognormal in Hosking's form, which allows either sign of skew. */
record Lognormal3(double location, double scale, double shape) implements Distribution {
  private static final GaussIntegrator UNIT_RULE = new GaussIntegratorFactory().legendre(20, 0, 1);

  public Lognormal3 {
    Shapes.check(location, scale, shape);
  }

  /** Fits by moments. */
  public static Fit<Lognormal3> fit(Moments sample) {
    double w = 2 * Math.sinh(FastMath.asinh(sample.skew() / 2) / 3);
    double k = -Math.signum(w) * Math.sqrt(Math.log1p(w * w));
    double scale = sample.sd() * (k == 0 ? 1 : Math.abs(k / w)) * Math.exp(-k * k / 2);
    return withMean(sample.mean(), scale, k);
  }

  /** Fits by L-moments (Hosking and Wallis 1997, appendix A.8), solving for the shape exactly. */
  public static Fit<Lognormal3> fit(LMoments sample) {
    double t3 = Math.abs(sample.t3());
    double v = Roots.ofRising(s -> lSkewness(s) - t3, 2.05 * t3, 0.05, 0, 8);
    double spread =
        v == 0 ? Math.sqrt(Math.PI) : v * Math.exp(-v * v / 2) / StandardNormal.erf(v / 2);
    return withMean(sample.l1(), sample.l2() * spread, sample.t3() > 0 ? -v : v);
  }

  private static Fit<Lognormal3> withMean(double mean, double scale, double k) {
    double location = mean + (k == 0 ? 0 : scale * Math.expm1(k * k / 2) / k);
    return Fit.of(3, () -> new Lognormal3(location, scale, k));
  }

  private static double lSkewness(double v) {
    if (v == 0) {
      return 0;
    }
    double end = v / 2;
    double integral =
        end
            * UNIT_RULE.integrate(
                s -> StandardNormal.erf(s * end / Math.sqrt(3)) * Math.exp(-s * s * end * end));
    return 6 * integral / (Math.sqrt(Math.PI) * StandardNormal.erf(end));
  }

  private double variate(double x) {
    return Shapes.unbend((x - location) / scale, shape);
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(variate(x));
  }

  @Override
  public double exceedance(double x) {
    return StandardNormal.cdf(-variate(x));
  }

  @Override
  public double logDensity(double x) {
    double y = variate(x);
    return Shapes.logDensity(StandardNormal.logDensity(y), y, scale, shape);
  }

  @Override
  public double quantile(double probability) {
    return location + scale * Shapes.bend(StandardNormal.quantile(probability), shape);
  }

  @Override
  public double upperQuantile(double exceedance) {
    return location + scale * Shapes.bend(-StandardNormal.quantile(exceedance), shape);
  }

  @Override
  public Map<String, Double> parameters() {
    return Shapes.named(location, scale, shape);
  }
}
