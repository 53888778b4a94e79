package org.crecida.stats.distribution;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the first of some mixtures whose quantiles have the least squared errors. Each quantile is
 * a root to solve, so most mixtures get only a lower bound that takes a few; the lowest bound is
 * tightened until it is a whole sum.
 */
final class NearestMixture {
  /** More than rounding could add to a bound. */
  private static final double MARGIN = 1 + 1e-9;

  private final double[] sorted;
  private final double[] positions;

  /** Each rank's latest quantile. The longer the record, the nearer it is to the next mixture's. */
  private final double[] guesses;

  private double limit = Double.POSITIVE_INFINITY;

  private record Bound(int index, int detail, double squares) {}

  private NearestMixture(double[] sorted, double[] positions) {
    this.sorted = sorted;
    this.positions = positions;
    this.guesses = sorted.clone();
  }

  static Optional<GumbelMixture> among(
      List<GumbelMixture> mixtures, double[] sorted, double[] positions) {
    NearestMixture search = new NearestMixture(sorted, positions);
    int n = sorted.length;
    if (mixtures.isEmpty()) {
      return Optional.empty();
    }
    int likely = search.likely(mixtures);
    Bound first = new Bound(likely, n, search.squares(mixtures.get(likely), n));
    search.limit = MARGIN * first.squares();
    PriorityQueue<Bound> lowest =
        new PriorityQueue<>(Comparator.comparingDouble(Bound::squares).thenComparing(Bound::index));
    for (int i = 0; i < mixtures.size(); i++) {
      lowest.add(i == likely ? first : new Bound(i, 0, 0));
    }
    while (lowest.element().detail() < n) {
      Bound loose = lowest.remove();
      int detail = 12 * loose.detail() < n ? Math.max(1, 6 * loose.detail()) : n;
      double squares = search.squares(mixtures.get(loose.index()), detail);
      lowest.add(new Bound(loose.index(), detail, detail < n ? squares / MARGIN : squares));
    }
    return Optional.of(lowest.element())
        .filter(sum -> Double.isFinite(sum.squares()))
        .map(sum -> mixtures.get(sum.index()));
  }

  /** A good mixture, by steps that halve. Its sum lets those of the bad ones be cut short. */
  private int likely(List<GumbelMixture> mixtures) {
    int likely = 0;
    double lowest = squares(mixtures.get(0), 6);
    for (int step = Integer.highestOneBit(mixtures.size()); step > 0; step /= 2) {
      for (int i : new int[] {likely - step, likely + step}) {
        double bound = i >= 0 && i < mixtures.size() ? squares(mixtures.get(i), 6) : lowest;
        likely = bound < lowest ? i : likely;
        lowest = Math.min(lowest, bound);
      }
    }
    return likely;
  }

  /**
   * A lower bound of the sum, which is the sum itself if {@code detail} is the record's length and
   * it is not above the limit. The largest values err most, so that many of them are all solved;
   * further down ever more are skipped, and only bounded.
   */
  private double squares(GumbelMixture mixture, int detail) {
    int top = sorted.length - 1;
    double squares = 0;
    double above = Double.NaN;
    for (int last = top + 1; last > 0 && squares <= limit; ) {
      int rank = Math.max(0, last - 1 - Math.max(0, top - last) / detail);
      // A whole sum decides, so not even its rounding may depend on the mixtures before it.
      double quantile =
          detail > top
              ? mixture.quantile(positions[rank])
              : mixture.quantileNear(guesses[rank], positions[rank]);
      guesses[rank] = quantile;
      if (rank < last - 1) {
        squares += between(mixture, rank, quantile, last, above);
      }
      double error = sorted[rank] - quantile;
      squares += error * error;
      above = quantile;
      last = rank;
    }
    return squares;
  }

  /** From one solved rank to the next, the quantile rises at the inverse of the density. */
  private double between(GumbelMixture mixture, int from, double low, int to, double high) {
    double leastDensity = 0;
    double mostDensity = 0;
    for (int part = 0; part < 2; part++) {
      Gumbel one = part == 0 ? mixture.first() : mixture.second();
      double weight = part == 0 ? mixture.weight() : 1 - mixture.weight();
      double mode = Math.max(low, Math.min(high, one.location()));
      leastDensity += weight * Math.exp(Math.min(one.logDensity(low), one.logDensity(high)));
      mostDensity += weight * Math.exp(one.logDensity(mode));
    }
    double slowest = 1 / Math.max(mostDensity, 1e-200);
    double fastest = 1 / Math.max(leastDensity, 1e-200);
    double squares = 0;
    int group = 1 + (to - from) / 64;
    for (int i = from + 1; i < to; i += group) {
      int j = Math.min(to, i + group) - 1;
      double lower =
          Math.max(
              low + (positions[i] - positions[from]) * slowest,
              high - (positions[to] - positions[i]) * fastest);
      double upper =
          Math.min(
              low + (positions[j] - positions[from]) * fastest,
              high - (positions[to] - positions[j]) * slowest);
      double error = Math.max(0, Math.max(sorted[i] - upper, lower - sorted[j]));
      squares += (j - i + 1) * error * error;
    }
    return squares;
  }
}
