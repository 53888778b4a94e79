package org.crecida.stats.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.crecida.stats.LMoments;

/**
 * Where to climb the likelihood of two Gumbel populations from, so as to reach each kind of maximum
 * that it has. Their number does not grow with the record.
 */
final class GumbelMixtureStarts {

  private static final int SPLITS = 7;
  private static final double[] CLUSTER_RANKS = {0.05, 0.15, 0.25, 0.35, 0.5, 0.65};
  private static final double[] CLUSTER_WIDTHS = {0.15, 0.65};
  private static final double[] OUTLIER_WIDTHS = {0.3, 0.85};
  private static final double RANK_OF_MODE = Math.exp(-1);

  private GumbelMixtureStarts() {}

  /** The starts for sorted values. They may lie outside the limits of the search. */
  static List<GumbelMixture> of(double[] sorted, OptionalInt secondPopulation) {
    List<GumbelMixture> starts = new ArrayList<>();
    IntStream.concat(secondPopulation.stream(), sizesOfSplits(sorted.length))
        .distinct()
        .forEach(large -> GumbelMixtureFits.split(sorted, large).ifPresent(starts::add));
    Gumbel whole = Gumbel.fit(LMoments.of(sorted)).orElseThrow();
    addClusters(sorted, whole, starts);
    addOutliers(sorted, whole, starts);
    addBlends(whole, starts);
    return starts;
  }

  /** From the smallest second population to half the record, in geometric progression. */
  private static IntStream sizesOfSplits(int n) {
    double smallest = GumbelMixtureFits.SMALLEST_POPULATION;
    int largest = n / 2;
    return IntStream.range(0, SPLITS)
        .map(i -> (int) Math.round(smallest * Math.pow(largest / smallest, i / (SPLITS - 1.0))));
  }

  /** A narrow first population on a few close values, within a broad second one. */
  private static void addClusters(double[] sorted, Gumbel whole, List<GumbelMixture> starts) {
    for (double rank : CLUSTER_RANKS) {
      double centre = sorted[(int) (rank * sorted.length)];
      Gumbel broad = new Gumbel(Math.max(centre, whole.location()), 1.2 * whole.scale());
      for (double width : CLUSTER_WIDTHS) {
        starts.add(new GumbelMixture(new Gumbel(centre, width * whole.scale()), broad, 0.5));
      }
    }
  }

  /** Two populations that overlap, for a record that one Gumbel nearly fits. */
  private static void addBlends(Gumbel whole, List<GumbelMixture> starts) {
    double scale = whole.scale();
    Gumbel first = new Gumbel(whole.location() - 0.3 * scale, 0.8 * scale);
    for (double weight : new double[] {0.5, 0.9}) {
      Gumbel shifted = new Gumbel(first.location() + scale, first.scale());
      starts.add(new GumbelMixture(first, shifted, weight));
    }
    starts.add(new GumbelMixture(whole, new Gumbel(whole.location(), 2 * scale), 0.95));
  }

  /** A second population as narrow as the first, on the one, two or three largest values. */
  private static void addOutliers(double[] sorted, Gumbel whole, List<GumbelMixture> starts) {
    int n = sorted.length;
    for (int large = 1; large <= GumbelMixtureFits.SMALLEST_POPULATION; large++) {
      for (double width : OUTLIER_WIDTHS) {
        double scale = width * whole.scale();
        starts.add(
            new GumbelMixture(
                new Gumbel(sorted[(int) (RANK_OF_MODE * (n - large))], scale),
                new Gumbel(sorted[n - large], scale),
                1 - (double) large / n));
      }
    }
  }
}
