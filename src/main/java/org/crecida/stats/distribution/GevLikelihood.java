package org.crecida.stats.distribution;

import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Moments;
import org.crecida.stats.NewtonAscent;
import org.crecida.stats.Sample;

/** The GEV's log-likelihood of standardized values, in (location, ln scale, shape). */
final class GevLikelihood implements NewtonAscent.Objective {
  private static final double SHAPE_LIMIT = 0.99;
  private static final double[] LOWEST = {-1e3, -30, -1};
  private static final double[] HIGHEST = {1e3, 30, SHAPE_LIMIT};

  private final double[] values;

  GevLikelihood(double[] values) {
    this.values = values;
  }

  static Fit<Gev> maximize(Sample sample) {
    Moments moments = sample.moments();
    NewtonAscent ascent =
        new NewtonAscent(new GevLikelihood(sample.standardized()), LOWEST, HIGHEST, 0.25);
    double[] point = {-Gamma.GAMMA * Gumbel.SCALE_PER_SD, Math.log(Gumbel.SCALE_PER_SD), 0};
    if (!reachesMaximum(ascent, point)) {
      // The path from the Gumbel can pass a maximum by and end on a limit of the shape.
      Gev start = Gev.fit(sample.lmoments()).distribution().orElse(null);
      if (start == null) {
        return Fit.failed(FitFailure.NO_MAXIMUM);
      }
      point[0] = (start.location() - moments.mean()) / moments.sd();
      point[1] = Math.log(start.scale() / moments.sd());
      point[2] = coveringShape(start, sample);
      if (!reachesMaximum(ascent, point)) {
        return Fit.failed(FitFailure.NO_MAXIMUM);
      }
    }
    double location = moments.mean() + moments.sd() * point[0];
    return Fit.of(3, () -> new Gev(location, moments.sd() * Math.exp(point[1]), point[2]));
  }

  private static boolean reachesMaximum(NewtonAscent ascent, double[] point) {
    return ascent.climb(point) && Math.abs(point[2]) < SHAPE_LIMIT;
  }

  /** The start's shape, drawn towards 0 until every value lies well within the bound. */
  private static double coveringShape(Gev start, Sample sample) {
    double extreme = sample.value(start.shape() > 0 ? sample.size() - 1 : 0);
    double reach = start.shape() * (extreme - start.location()) / start.scale();
    return reach > 0.9 ? start.shape() * 0.9 / reach : start.shape();
  }

  /** With z = (x − u)/α and y = −ln(1 − kz)/k, a value adds −ln α − (1 − k)y − e^(−y). */
  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    double perScale = Math.exp(-point[1]);
    double k = point[2];
    double sum = 0;
    double byZ = 0;
    double zByZ = 0;
    double byK = 0;
    double byZz = 0;
    double zByZz = 0;
    double zzByZz = 0;
    double byZk = 0;
    double zByZk = 0;
    double byKk = 0;
    for (double value : values) {
      double z = (value - point[0]) * perScale;
      double w = k * z;
      if (!(w < 1)) {
        return Double.NEGATIVE_INFINITY;
      }
      double yz = 1 / (1 - w);
      // The closed forms of y and its derivatives in k cancel as kz nears 0.
      boolean series = Math.abs(w) < 1e-3;
      double y =
          series ? z * (1 + w * (0.5 + w * (1.0 / 3 + w * (0.25 + w * 0.2)))) : Math.log(yz) / k;
      double yk = series ? z * z * (0.5 + w * (2.0 / 3 + w * (0.75 + w * 0.8))) : (z * yz - y) / k;
      double ykk =
          series ? z * z * z * (2.0 / 3 + w * (1.5 + w * 2.4)) : (z * z * yz * yz - 2 * yk) / k;
      double tail = Math.exp(-y);
      double slope = tail - 1 + k;
      double lz = slope * yz;
      double lzz = (slope * k - tail) * yz * yz;
      double lzk = (1 - tail * yk + lz * z) * yz;
      sum -= (1 - k) * y + tail;
      byZ += lz;
      zByZ += z * lz;
      byK += y + slope * yk;
      byZz += lzz;
      zByZz += z * lzz;
      zzByZz += z * z * lzz;
      byZk += lzk;
      zByZk += z * lzk;
      byKk += (2 - tail * yk) * yk + slope * ykk;
    }
    gradient[0] = -byZ * perScale;
    gradient[1] = -values.length - zByZ;
    gradient[2] = byK;
    hessian[0][0] = byZz * perScale * perScale;
    hessian[1][0] = (zByZz + byZ) * perScale;
    hessian[1][1] = zzByZz + zByZ;
    hessian[2][0] = -byZk * perScale;
    hessian[2][1] = -zByZk;
    hessian[2][2] = byKk;
    return sum - values.length * point[1];
  }
}
