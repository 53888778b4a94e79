package org.crecida.bench;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.FitOptions;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Model;

/** A random record for {@code gumbel2-mle}. */
final class MixtureTrial implements MaximaReport.Trial {

  private static final List<Integer> LENGTHS = List.of(15, 15, 17, 20, 25, 30, 40, 50, 70, 100);
  private static final int STARTS = 40;

  private final double[] values;
  private final OptionalInt cyclonic;

  /** Half have two populations and half a GEV; a tenth fix the weight, and a fifth have ties. */
  MixtureTrial(RandomGenerator random) {
    int n = LENGTHS.get(random.nextInt(LENGTHS.size()));
    boolean mixed = random.nextBoolean();
    Gev first = new Gev(500, 150, mixed ? 0 : random.nextDouble(-0.4, 0.2));
    Gev second = new Gev(random.nextDouble(700, 2000), random.nextDouble(150, 700), 0);
    double share = mixed ? random.nextDouble(0.05, 0.4) : 0;
    double rounding = random.nextInt(5) == 0 ? 25 : 1;
    values = new double[n];
    Arrays.setAll(
        values,
        i ->
            rounding
                * Math.rint(
                    (Draws.uniform(random) < share ? second : first).draw(random) / rounding));
    Arrays.sort(values);
    cyclonic =
        random.nextInt(10) == 0
            ? OptionalInt.of(random.nextInt(3, n / 2 + 1))
            : OptionalInt.empty();
  }

  @Override
  public double product(LikelihoodSearch search) {
    FitOptions options = new FitOptions(PlottingPosition.CUNNANE, cyclonic, search);
    return Model.GUMBEL2_MLE
        .fit(Sample.of(values), options)
        .distribution()
        .map(this::logLikelihoodOf)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double logLikelihoodOf(Distribution fitted) {
    return Arrays.stream(values).map(fitted::logDensity).sum();
  }

  @Override
  public double bruteForce(RandomGenerator random) {
    return SimplexSearch.greatest(this::logLikelihood, () -> start(random), STARTS);
  }

  /** Each population starts on one of the values, the second most often on a large one. */
  private double[] start(RandomGenerator random) {
    double one = values[random.nextInt(values.length)] / 100;
    double other = values[values.length - (int) Math.pow(values.length, random.nextDouble())] / 100;
    return new double[] {
      Math.min(one, other),
      random.nextDouble(-1.5, 1),
      Math.sqrt(Math.abs(one - other)),
      random.nextDouble(-1.6, 0.8),
      random.nextDouble(-1.6, 1.6)
    };
  }

  private double logLikelihood(double[] point) {
    double n = values.length;
    double location = 100 * point[0];
    double scale = 100 * Math.exp(point[1]);
    double location2 = location + 100 * point[2] * point[2];
    double scale2 = scale * Math.pow(20, SimplexSearch.between(0, 1, point[3]));
    double weight =
        cyclonic.isPresent()
            ? 1 - cyclonic.getAsInt() / n
            : SimplexSearch.between(0.5, 1 - 3 / n, point[4]);
    double sum = 0;
    for (double x : values) {
      sum +=
          Math.log(
              weight * density(x, location, scale) + (1 - weight) * density(x, location2, scale2));
    }
    return sum;
  }

  private static double density(double x, double location, double scale) {
    double y = (x - location) / scale;
    return Math.exp(-y - Math.exp(-y)) / scale;
  }
}
