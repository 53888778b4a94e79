package org.crecida.coverage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.crecida.analysis.region.Basins;
import org.crecida.stats.Draws;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Study;

/**
 * A true distribution of annual maxima, written apart from the product's. Shapes in Hosking's sign.
 */
record Parent(String name, DoubleUnaryOperator quantile) {
  static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  static Parent gumbel(double location, double scale) {
    return new Parent("Gumbel", p -> location - scale * Math.log(-Math.log(p)));
  }

  static Parent normal(double mean, double deviation) {
    return new Parent("normal", p -> mean + deviation * NORMAL.inverseCumulativeProbability(p));
  }

  static Parent exponential(double location, double scale) {
    return new Parent("exponential", p -> location - scale * Math.log1p(-p));
  }

  static Parent gev(double location, double scale, double k) {
    return shaped("GEV", location, scale, k, p -> -Math.log(-Math.log(p)));
  }

  static Parent logistic(double location, double scale, double k) {
    return shaped("generalized logistic", location, scale, k, p -> Math.log(p / (1 - p)));
  }

  static Parent pareto(double location, double scale, double k) {
    return shaped("generalized Pareto", location, scale, k, p -> -Math.log1p(-p));
  }

  static Parent lognormal(double location, double scale, double k) {
    return shaped("lognormal", location, scale, k, NORMAL::inverseCumulativeProbability);
  }

  static Parent pearson(double mean, double deviation, double skew) {
    GammaDistribution gamma = new GammaDistribution(null, 4 / (skew * skew), 1);
    return new Parent(
        "Pearson III, skew " + signed(skew),
        p ->
            mean
                + deviation
                    * (gamma.inverseCumulativeProbability(skew > 0 ? p : 1 - p) * skew / 2
                        - 2 / skew));
  }

  /** A share {@code weight} of the floods comes from a second Gumbel, which lies higher. */
  static Parent twoGumbels(
      double location, double scale, double weight, double location2, double scale2) {
    DoubleUnaryOperator cdf =
        x ->
            (1 - weight) * Math.exp(-Math.exp((location - x) / scale))
                + weight * Math.exp(-Math.exp((location2 - x) / scale2));
    return new Parent(
        "two Gumbels",
        p ->
            new BrentSolver()
                .solve(200, x -> cdf.applyAsDouble(x) - p, 0, location2 + 50 * scale2));
  }

  /** The distribution whose natural logarithms have this one. */
  Parent ofLogarithms() {
    return new Parent("log-" + name, quantile.andThen(Math::exp));
  }

  Parent withDryYears(double share) {
    return new Parent(
        name + ", " + Math.round(100 * share) + " % dry years",
        p -> p <= share ? 0 : quantile.applyAsDouble((p - share) / (1 - share)));
  }

  /** Beyond a return period, the GEV with the same value and slope there that ends at a limit. */
  Parent joined(double returnPeriod, double limit) {
    double join = 1 - 1 / returnPeriod;
    double room = limit - flood(returnPeriod);
    double slope =
        (quantile.applyAsDouble(join + 1e-8) - quantile.applyAsDouble(join - 1e-8)) / 2e-8;
    double k = -slope * join * Math.log(join) / room;
    return new Parent(
        name + ", with a limit",
        p ->
            p <= join
                ? quantile.applyAsDouble(p)
                : limit - room * Math.pow(Math.log(p) / Math.log(join), k));
  }

  Parent named(String other) {
    return new Parent(other, quantile);
  }

  double flood(double returnPeriod) {
    return quantile.applyAsDouble(1 - 1 / returnPeriod);
  }

  /** A study whose series {@code s/peak} is a record of this length. */
  Trial record(int years, RandomGenerator random) {
    double[] values =
        DoubleStream.generate(() -> Draws.uniform(random)).limit(years).map(quantile).toArray();
    return new Trial(Study.of("Coverage", List.of(station("s", values))));
  }

  /** A station whose series {@code peak} holds these annual maxima. */
  static Station station(String id, double[] values) {
    return Basins.station(id, Observations.annual(1950, values));
  }

  private static Parent shaped(
      String name, double location, double scale, double k, DoubleUnaryOperator variate) {
    return new Parent(
        name + ", k = " + signed(k),
        variate.andThen(y -> location - scale * Math.expm1(-k * y) / k));
  }

  private static String signed(double value) {
    return Double.toString(value).replace('-', '−');
  }
}
