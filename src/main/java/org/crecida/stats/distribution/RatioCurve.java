package org.crecida.stats.distribution;

import org.crecida.stats.LMoments;
import org.crecida.stats.StandardNormal;

/** The curve of L-kurtosis against L-skewness of each three-parameter family. */
public enum RatioCurve {
  GLO(Model.GLO_LMOM),
  GEV(Model.GEV_LMOM),
  LN3(Model.LN3_LMOM),
  PE3(Model.PE3_LMOM),
  GPA(Model.GPA_LMOM);

  /** The L-skewness of every Gumbel distribution. */
  public static final double GUMBEL_T3 = Math.log(9.0 / 8) / Math.log(2);

  /** The L-kurtosis of every Gumbel distribution. */
  public static final double GUMBEL_T4 = 16 - 10 * Math.log(3) / Math.log(2);

  private final Model model;

  RatioCurve(Model model) {
    this.model = model;
  }

  /** The family's fit by L-moments. */
  public Model model() {
    return model;
  }

  /** The L-kurtosis of the family's member that has this L-skewness; NaN if it has none. */
  public double t4(double t3) {
    return switch (this) {
      case GLO -> GeneralizedLogistic.lKurtosis(t3);
      case GPA -> t3 * (1 + 5 * t3) / (5 + t3);
      case GEV -> Gev.fit(standard(t3)).distribution().map(RatioCurve::ofGev).orElse(Double.NaN);
      case LN3, PE3 ->
          model
              .fit(standard(Math.abs(t3)))
              .distribution()
              .map(RatioCurve::integrated)
              .orElse(Double.NaN);
    };
  }

  private static LMoments standard(double t3) {
    return new LMoments(0, 1, t3, Double.NaN, Double.NaN);
  }

  private static double ofGev(Gev gev) {
    double k = gev.shape();
    return 6
        + (5 * Shapes.bend(Math.log(4), k) - 10 * Shapes.bend(Math.log(3), k))
            / Shapes.bend(Math.log(2), k);
  }

  /** λ4 by the trapezoidal rule in the normal variate, which converges fast on smooth tails. */
  private static double integrated(Distribution distribution) {
    double step = 0.25;
    double sum = 0;
    for (int i = -28; i <= 56; i++) {
      double z = i * step;
      double f = StandardNormal.cdf(z);
      double x =
          z < 0 ? distribution.quantile(f) : distribution.upperQuantile(StandardNormal.cdf(-z));
      sum += x * (((20 * f - 30) * f + 12) * f - 1) * Math.exp(StandardNormal.logDensity(z));
    }
    return sum * step;
  }
}
