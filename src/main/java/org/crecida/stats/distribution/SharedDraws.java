package org.crecida.stats.distribution;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.crecida.stats.LMoments;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Pivot}s of several samples have in common when they draw the same uniforms: each
 * draw's L-moments, on a grid of skewness. Interpolating in it replaces a search for each sample.
 * The samples must take turns, though one sample's draws may run on several threads.
 */
public final class SharedDraws {
  // Past these limits things are made again, to the same end, rather than kept.
  private static final int MOST_GRIDS = 30_000;
  private static final int MOST_UNIFORMS = 2_000_000;

  private record Key(Family family, int size, double firstUniform) {}

  /** A standard sample with the wanted ratio of L-moments. */
  record Match(double skewness, double l1, double l2) {}

  private final Map<Key, Map<Integer, LMoments>> grids = new ConcurrentHashMap<>();
  private final Map<Key, DoubleFunction<LMoments>> samples = new ConcurrentHashMap<>();

  Grid of(Family family, double[] uniforms, Supplier<DoubleFunction<LMoments>> standardSample) {
    Key key = new Key(family, uniforms.length, uniforms[0]);
    boolean bySkew = family == Family.PE3 || family == Family.LP3 || family == Family.GAMMA;
    return new Grid(
        kept(grids, key, MOST_GRIDS, HashMap::new),
        () -> kept(samples, key, MOST_UNIFORMS / uniforms.length, standardSample),
        bySkew ? 0.2 : 0.05);
  }

  private static <T> T kept(Map<Key, T> store, Key key, int most, Supplier<T> make) {
    T value = store.get(key);
    if (value == null) {
      value = make.get();
      if (store.size() < most) {
        store.put(key, value);
      }
    }
    return value;
  }

  /** One draw's L-moments at the multiples of a step, each found when it is first needed. */
  static final class Grid {
    private final Map<Integer, LMoments> nodes;
    private final Supplier<DoubleFunction<LMoments>> sampling;
    private final double step;
    private @Nullable DoubleFunction<LMoments> standardSample;

    private Grid(
        Map<Integer, LMoments> nodes, Supplier<DoubleFunction<LMoments>> sampling, double step) {
      this.nodes = nodes;
      this.sampling = sampling;
      this.step = step;
    }

    /** By a cubic through the four nodes around the wanted ratio; empty near the range's ends. */
    Optional<Match> match(
        PivotFamily form, double guess, ToDoubleFunction<LMoments> ratio, double wanted) {
      if (!form.hasShape()) {
        return Optional.of(new Match(0, node(0).l1(), node(0).l2()));
      }
      int below = (int) Math.floor(guess / step);
      int way = 0;
      while ((below - 1) * step >= form.least() && (below + 2) * step <= form.most()) {
        if (way <= 0 && ratio.applyAsDouble(node(below)) > wanted) {
          way = -1;
        } else if (way >= 0 && ratio.applyAsDouble(node(below + 1)) < wanted) {
          way = 1;
        } else {
          return interpolated(below - 1, ratio, wanted);
        }
        below += way;
      }
      return Optional.empty();
    }

    private Optional<Match> interpolated(int first, ToDoubleFunction<LMoments> ratio, double at) {
      double[] ratios = new double[4];
      for (int i = 0; i < 4; i++) {
        ratios[i] = ratio.applyAsDouble(node(first + i));
      }
      // Where the ratio flattens, its inverse is too steep for a cubic.
      double bend = (ratios[3] - ratios[2]) / (ratios[1] - ratios[0]);
      if (!(bend > 2 / 3.0 && bend < 1.5)) {
        return Optional.empty();
      }
      double skewness = 0;
      double centre = 0;
      double logSpread = 0;
      for (int i = 0; i < 4; i++) {
        double weight = 1;
        for (int j = 0; j < 4; j++) {
          weight *= j == i ? 1 : (at - ratios[j]) / (ratios[i] - ratios[j]);
        }
        LMoments node = node(first + i);
        skewness += weight * (first + i) * step;
        centre += weight * node.l1();
        logSpread += weight * Math.log(node.l2());
      }
      return Optional.of(new Match(skewness, centre, Math.exp(logSpread)));
    }

    private LMoments node(int index) {
      return nodes.computeIfAbsent(index, at -> sample().apply(at * step));
    }

    private DoubleFunction<LMoments> sample() {
      if (standardSample == null) {
        standardSample = sampling.get();
      }
      return standardSample;
    }
  }
}
