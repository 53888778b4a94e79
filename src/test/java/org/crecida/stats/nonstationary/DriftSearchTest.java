package org.crecida.stats.nonstationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;
import org.junit.jupiter.api.Test;

class DriftSearchTest {
  private static final int RECORDS = Integer.getInteger("records", 12);
  private static final int STARTS = 8;

  /** Short records with heavy or bounded tails, outliers, ties, steps and skewed covariates. */
  @Test
  void noSimplexFromRandomStartsFindsAHigherMaximum() {
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < RECORDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(15, 41);
      int kind = seed % 3;
      double[] z =
          IntStream.range(0, n)
              .mapToDouble(
                  i ->
                      kind == 0
                          ? (double) i / n
                          : kind == 1 ? (i < 5 ? 0 : 1) : Draws.exponential(random) / 3)
              .toArray();
      DriftingDistribution truth =
          new DriftingDistribution(
              Family.GEV,
              0,
              10,
              random.nextDouble(-3, 3),
              0,
              random.nextDouble(-1, 1),
              random.nextDouble(-0.5, 0.4));
      double[] x =
          Arrays.stream(z)
              .map(at -> Math.rint(20 * truth.at(at).upperQuantile(Draws.uniform(random))) / 20)
              .toArray();
      x[random.nextInt(n)] += seed % 4 == 0 ? 20 : 0;
      for (Family family : List.of(Family.GUMBEL, Family.GEV)) {
        List<DriftFit> fits =
            List.copyOf(DriftSearch.fit(family, DriftForm.LOCATION_SCALE, x, z).values());
        // A form is sought only if the one before it has a solution.
        for (int slopes = 1; slopes <= Math.min(2, fits.size()); slopes++) {
          double ours =
              slopes < fits.size() ? fits.get(slopes).logLikelihood() : Double.NEGATIVE_INFINITY;
          double brute = bruteForce(x, z, slopes, family == Family.GEV, random);
          if (brute > ours + 1e-3 && brute > fits.get(slopes - 1).logLikelihood()) {
            missed.add(
                "seed %d, %s, %d slopes: %f below %f".formatted(seed, family, slopes, ours, brute));
          }
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void theLognormalsTrendIsLeastSquaresWhereverItsDriverLies() {
    double[] x = new Gev(100, 30, -0.1).draw(new SplittableRandom(1), 30);
    double[] z = IntStream.range(0, 30).mapToDouble(i -> 1e6 + i).toArray();
    LeastSquaresLine line = LeastSquaresLine.fit(z, Arrays.stream(x).map(Math::log).toArray());

    DriftFit fit = DriftSearch.fit(Family.LN2, DriftForm.LOCATION, x, z).get(DriftForm.LOCATION);

    double scale = line.standardError() * Math.sqrt(28.0 / 30);
    assertThat(fit.estimates().get(1).value()).isCloseTo(line.slope(), withinPercentage(1e-6));
    assertThat(fit.estimates().get(2).value()).isCloseTo(scale, withinPercentage(1e-6));
    assertThat(fit.estimates().get(1).standardError())
        .isCloseTo(scale / Math.sqrt(line.squaresX()), withinPercentage(1e-6));
  }

  @Test
  void valuesOnALineHaveNoMaximum() {
    double[] z = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();

    assertThat(DriftSearch.fit(Family.GUMBEL, DriftForm.LOCATION_SCALE, z, z))
        .containsOnlyKeys(DriftForm.STATIONARY);
  }

  /** A product of Gumbels of one scale is a Gumbel, whose location is α·ln Σ exp(u/α). */
  @Test
  void aGumbelsDesignLifeLevelHasAClosedForm() {
    YearlyMaxima floods =
        new YearlyMaxima(new DriftingDistribution(Family.GUMBEL, 0, 100, 2, Math.log(30), 0, 0), 0);
    double[] z = IntStream.range(0, 80).asDoubleStream().toArray();
    double location =
        30 * Math.log(Arrays.stream(z).map(at -> Math.exp((100 + 2 * at) / 30)).sum());

    for (double risk : new double[] {1e-9, 0.05, 0.99}) {
      assertThat(floods.level(risk, z))
          .isCloseTo(new Gumbel(location, 30).upperQuantile(risk), within(1e-8));
    }
  }

  /** The highest maximum within the limits of the shape, on a likelihood written apart. */
  private static double bruteForce(
      double[] x, double[] z, int slopes, boolean gev, SplittableRandom random) {
    ObjectiveFunction likelihood =
        new ObjectiveFunction(
            p -> {
              double sum = 0;
              for (int i = 0; i < x.length; i++) {
                double logScale =
                    Math.max(-30, Math.min(30, p[2] + (slopes > 1 ? p[3] * z[i] : 0)));
                sum +=
                    new Gev(p[0] + p[1] * z[i], Math.exp(logScale), gev ? p[p.length - 1] : 0)
                        .logDensity(x[i]);
              }
              return gev && Math.abs(p[p.length - 1]) > 1 ? Double.NEGATIVE_INFINITY : sum;
            });
    int size = 2 + slopes + (gev ? 1 : 0);
    double best = Double.NEGATIVE_INFINITY;
    for (int start = 0; start < (gev ? STARTS : 2); start++) {
      double[] point = random.doubles(size, -0.3, 0.3).toArray();
      point[0] = Descriptive.median(x) + random.nextDouble(-2, 2);
      point[1] = random.nextDouble(-4, 4);
      point[2] = Math.log(Descriptive.sd(x)) + random.nextDouble(0, 1.5);
      try {
        PointValuePair found = new PointValuePair(point, Double.NEGATIVE_INFINITY);
        // A simplex can collapse on the way, so it starts again from where it ended.
        for (int pass = 0; pass < 2; pass++) {
          found =
              new SimplexOptimizer(0, 1e-7)
                  .optimize(
                      new MaxEval(3000),
                      likelihood,
                      GoalType.MAXIMIZE,
                      new InitialGuess(found.getPoint()),
                      new NelderMeadSimplex(size, 0.2));
        }
        if (!gev || Math.abs(found.getPoint()[size - 1]) < 0.98) {
          best = Math.max(best, found.getValue());
        }
      } catch (TooManyEvaluationsException unsettled) {
        // This start found no maximum.
      }
    }
    return best;
  }
}
