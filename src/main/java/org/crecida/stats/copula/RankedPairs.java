package org.crecida.stats.copula;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;

/** Pairs known by their ranks alone: u is a value's mean rank over n + 1, and v likewise. */
public final class RankedPairs {
  private final Margin first;
  private final Margin second;

  /** Each pair's place among the ascending values of either variable. */
  private final int[] firstPlaces;

  private final int[] secondPlaces;

  /** One variable's ascending values, as probabilities, and how many are at most each. */
  private static final class Margin {
    private final Probability[] levels;
    private final int[] upTo;

    Margin(double[] sorted) {
      int n = sorted.length;
      levels = new Probability[n];
      upTo = new int[n];
      int from = 0;
      for (int to = 1; to <= n; to++) {
        if (to == n || sorted[to] != sorted[from]) {
          Arrays.fill(levels, from, to, Probability.of((from + 1 + to) / 2.0 / (n + 1)));
          Arrays.fill(upTo, from, to, to);
          from = to;
        }
      }
    }

    /** Fewer values, evenly spread over these, so that they keep the share of ties. */
    Margin thinned(int count) {
      double step = (upTo.length - 1.0) / (count - 1);
      return new Margin(
          IntStream.range(0, count).mapToDouble(i -> upTo[(int) Math.round(i * step)]).toArray());
    }
  }

  private RankedPairs(Margin first, Margin second, double[] x, double[] y) {
    this.first = first;
    this.second = second;
    firstPlaces = places(x);
    secondPlaces = places(y);
  }

  public static RankedPairs of(double[] x, double[] y) {
    if (x.length != y.length || x.length < 2) {
      throw new IllegalArgumentException("Not pairs: " + x.length + " and " + y.length + " values");
    }
    return new RankedPairs(
        new Margin(Descriptive.sorted(x)), new Margin(Descriptive.sorted(y)), x, y);
  }

  public int size() {
    return firstPlaces.length;
  }

  public Probability u(int pair) {
    return first.levels[firstPlaces[pair]];
  }

  public Probability v(int pair) {
    return second.levels[secondPlaces[pair]];
  }

  /** Kendall's τ-b, in n·log n steps (Knight 1966). */
  public double tau() {
    return new KendallsCorrelation()
        .correlation(
            IntStream.range(0, size()).mapToDouble(i -> u(i).value()).toArray(),
            IntStream.range(0, size()).mapToDouble(i -> v(i).value()).toArray());
  }

  /** The upper-tail dependence of Capéraà, Fougères and Genest (1997), and 0 if it is negative. */
  public double upperTail() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += Math.abs(u(i).variate() - v(i).variate()) / 2;
    }
    return Math.max(0, 2 - Math.exp(sum / size()));
  }

  /** For each pair, the share of the pairs that exceed it in neither variable, in n·log n steps. */
  public double[] empirical() {
    int n = size();
    long[] order = new long[n];
    Arrays.setAll(order, i -> (long) firstPlaces[i] * n + i);
    Arrays.sort(order);
    // A Fenwick tree counts, by their second rank, the pairs that the first variable has reached.
    int[] tree = new int[n + 1];
    double[] shares = new double[n];
    int entered = 0;
    for (long key : order) {
      int pair = (int) (key % n);
      while (entered < first.upTo[firstPlaces[pair]]) {
        int place = secondPlaces[(int) (order[entered++] % n)];
        for (int at = second.upTo[place]; at <= n; at += at & -at) {
          tree[at]++;
        }
      }
      int count = 0;
      for (int at = second.upTo[secondPlaces[pair]]; at > 0; at -= at & -at) {
        count += tree[at];
      }
      shares[pair] = (double) count / n;
    }
    return shares;
  }

  public double logLikelihood(Copula copula) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += copula.logDensity(u(i), v(i));
    }
    return sum;
  }

  /** The sum of the squared differences between the empirical copula and this one. */
  public double cramerVonMises(Copula copula) {
    double[] empirical = empirical();
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double difference = empirical[i] - copula.cdf(u(i), v(i));
      sum += difference * difference;
    }
    return sum;
  }

  /** So many pairs from a copula, with the ties that these have (Kojadinovic 2017). */
  public RankedPairs simulate(Copula copula, int count, RandomGenerator random) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = Draws.uniform(random);
      y[i] = copula.draw(random, Probability.of(x[i])).logOdds();
    }
    return count == size()
        ? new RankedPairs(first, second, x, y)
        : new RankedPairs(first.thinned(count), second.thinned(count), x, y);
  }

  private static int[] places(double[] values) {
    double[] sorted = Descriptive.sorted(values);
    int[] places = new int[values.length];
    Arrays.setAll(places, i -> Arrays.binarySearch(sorted, values[i]));
    return places;
  }
}
