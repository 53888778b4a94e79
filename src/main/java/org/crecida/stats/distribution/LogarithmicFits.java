package org.crecida.stats.distribution;

import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;
import org.crecida.stats.StandardNormal;

/** Fits of the two-parameter lognormal and the log-Pearson III, in natural logarithms. */
final class LogarithmicFits {
  private LogarithmicFits() {}

  static Fit<Exponentiated> lognormal(Moments sample) {
    return lognormalOfMean(sample.mean(), Math.sqrt(Math.log1p(sample.cv() * sample.cv())));
  }

  static Fit<Exponentiated> lognormal(LMoments sample) {
    // 2·erf⁻¹(t2), written with the normal quantile.
    return lognormalOfMean(
        sample.l1(), -Math.sqrt(2) * StandardNormal.quantile((1 - sample.t2()) / 2));
  }

  static Fit<Exponentiated> lognormalByLikelihood(Sample sample) {
    Moments logs = Moments.of(sample.logarithms());
    double scale = logs.sd() * Math.sqrt(1 - 1.0 / sample.size());
    return Fit.of(2, () -> new Exponentiated(new Normal(logs.mean(), scale)));
  }

  private static Fit<Exponentiated> lognormalOfMean(double mean, double scale) {
    return Fit.of(
        2, () -> new Exponentiated(new Normal(Math.log(mean) - scale * scale / 2, scale)));
  }

  static Fit<Exponentiated> logPearsonByLogMoments(Sample sample) {
    Moments logs = Moments.of(sample.logarithms());
    return Fit.of(3, () -> new Exponentiated(new Pearson3(logs.mean(), logs.sd(), logs.skew())));
  }

  /** Matches the first three moments of the values themselves (Bobée 1975). */
  static Fit<Exponentiated> logPearsonByRealMoments(Sample sample) {
    double mean = sample.moments().mean();
    double squares = 0;
    double cubes = 0;
    for (int i = 0; i < sample.size(); i++) {
      double deviation = sample.value(i) / mean - 1;
      squares += deviation * deviation / sample.size();
      cubes += deviation * deviation * deviation / sample.size();
    }
    double second = Math.log1p(squares);
    double ratio = Math.log1p(3 * squares + cubes) / second;
    double b = Roots.ofRising(t -> cumulantRatio(t) - ratio, 0, 0.1, -1000, 1.0 / 3 - 1e-15);
    double variance = second * Shapes.throughZero(t -> t * t / secondCumulant(t), b);
    double location =
        Math.log(mean) + variance * Shapes.throughZero(t -> (t + Math.log1p(-t)) / (t * t), b);
    double scale = Math.sqrt(variance);
    return Fit.of(3, () -> new Exponentiated(new Pearson3(location, scale, 2 * b / scale)));
  }

  /** 2·ln(1 − b) − ln(1 − 2b), in a form that does not cancel. */
  private static double secondCumulant(double b) {
    return Math.log1p(b * b / (1 - 2 * b));
  }

  private static double cumulantRatio(double b) {
    return b == 0 ? 3 : Math.log1p(b * b * (3 - b) / (1 - 3 * b)) / secondCumulant(b);
  }
}
