package org.crecida.stats.distribution;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.crecida.stats.StandardNormal;

/**
 * A family as {@link Pivot} works on it. Its one parameter of form, the skewness, rises with a
 * sample's L-skewness: it is −k in Hosking's families, and the skew in the gamma ones.
 *
 * @param variate turns a uniform into what {@code values} takes, once for each replicate
 * @param least the least skewness, equal to {@code most} in a family without a shape
 */
record PivotFamily(
    DoubleUnaryOperator variate, Values values, double least, double most, Member member) {

  /** Writes the standard sample of some variates at a skewness. */
  @FunctionalInterface
  interface Values {
    void fill(double[] variates, double skewness, double[] into);
  }

  /** Makes a member of the family. */
  @FunctionalInterface
  interface Member {
    Distribution of(double location, double scale, double skewness);
  }

  /** Empty for a family with more shapes than one. The logarithmic ones give their logarithm's. */
  static Optional<PivotFamily> of(Family family) {
    DoubleUnaryOperator normal = StandardNormal::quantile;
    DoubleUnaryOperator gumbel = Gumbel::reducedVariate;
    DoubleUnaryOperator exponential = u -> -Shapes.log1p(-u);
    Member pareto = (u, a, s) -> new GeneralizedPareto(u, a, -s);
    return Optional.ofNullable(
        switch (family) {
          case NORMAL, LN2 -> bent(normal, 0, 0, (u, a, s) -> new Normal(u, a));
          case GUMBEL -> bent(gumbel, 0, 0, (u, a, s) -> new Gumbel(u, a));
          case EXPONENTIAL -> bent(exponential, 0, 0, pareto);
          case GEV -> bent(gumbel, -3, 0.999, (u, a, s) -> new Gev(u, a, -s));
          case GLO ->
              bent(
                  u -> Math.log(u / (1 - u)),
                  -0.999,
                  0.999,
                  (u, a, s) -> new GeneralizedLogistic(u, a, -s));
          case GPA -> bent(exponential, -10, 0.999, pareto);
          case LN3 -> bent(normal, -4, 4, (u, a, s) -> new Lognormal3(u, a, -s));
          case PE3, LP3 -> new PivotFamily(normal, PivotFamily::pearson, -10, 10, Pearson3::new);
          case GAMMA ->
              new PivotFamily(
                  normal,
                  PivotFamily::gamma,
                  2 / Math.sqrt(500),
                  2 / Math.sqrt(0.02),
                  (u, mean, skew) -> new Gamma2(mean * skew * skew / 4, 4 / (skew * skew)));
          case KAPPA, WAKEBY, GUMBEL2 -> null;
        });
  }

  boolean hasShape() {
    return least < most;
  }

  private static PivotFamily bent(
      DoubleUnaryOperator variate, double least, double most, Member member) {
    return new PivotFamily(variate, PivotFamily::bend, least, most, member);
  }

  private static void bend(double[] variates, double skewness, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = Shapes.bend(variates[i], -skewness);
    }
  }

  private static void pearson(double[] normal, double skew, double[] into) {
    PearsonVariates.fill(normal, skew, into);
    bend(into, skew / 2, into);
  }

  /** The gamma distribution of mean 1. */
  private static void gamma(double[] normal, double skew, double[] into) {
    PearsonVariates.fill(normal, skew, into);
    for (int i = 0; i < into.length; i++) {
      into[i] = Math.exp(skew / 2 * into[i]);
    }
  }
}
