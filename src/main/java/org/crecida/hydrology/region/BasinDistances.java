package org.crecida.hydrology.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;

/** How unlike basins are in flood season and in the logarithm of area, each standardized. */
public final class BasinDistances {
  /** Distances that are equal on paper tie, whatever their last bits. */
  private static final double RESOLUTION = 1e-10;

  private final int basins;
  private final List<double[]> attributes = new ArrayList<>();

  /**
   * Basins are known by their place in both lists.
   *
   * @param areaWeight from 0, at which the areas may be NaN, to 1, at which no seasons are needed
   */
  public BasinDistances(List<Seasonality> seasons, double[] areas, double areaWeight) {
    basins = areas.length;
    if (areaWeight < 1) {
      standardize(
          1 - areaWeight,
          seasons.stream().mapToDouble(Seasonality::x).toArray(),
          seasons.stream().mapToDouble(Seasonality::y).toArray());
    }
    if (areaWeight > 0) {
      standardize(areaWeight, Arrays.stream(areas).map(Math::log).toArray());
    }
  }

  public double between(int one, int other) {
    return Math.sqrt(attributes.stream().mapToDouble(a -> Math.pow(a[one] - a[other], 2)).sum());
  }

  /** The basins nearest to one, without it. Ties keep their order. */
  public List<Integer> nearest(int centre, int count) {
    long[] ranks =
        IntStream.range(0, basins)
            .mapToLong(i -> Math.round(between(i, centre) / RESOLUTION))
            .toArray();
    return IntStream.range(0, basins)
        .filter(i -> i != centre)
        .boxed()
        .sorted(Comparator.comparingLong(i -> ranks[i]))
        .limit(count)
        .toList();
  }

  /** Scales coordinates so that their variances add up to the weight; constant ones drop out. */
  private void standardize(double weight, double[]... coordinates) {
    double variance = Arrays.stream(coordinates).mapToDouble(Descriptive::variance).sum();
    double factor = variance > RESOLUTION * RESOLUTION ? Math.sqrt(weight / variance) : 0;
    for (double[] values : coordinates) {
      attributes.add(Arrays.stream(values).map(value -> value * factor).toArray());
    }
  }
}
