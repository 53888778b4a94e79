package org.crecida.analysis.bayesian;

import java.util.List;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.Band;
import org.crecida.result.Point;
import org.crecida.stats.Descriptive;
import org.crecida.stats.posterior.Convergence;
import org.crecida.stats.posterior.Posterior;
import org.crecida.stats.posterior.PosteriorFamily;
import org.crecida.text.Text;

/**
 * One parameter's posterior.
 *
 * @param key {@code location}, {@code scale} or {@code shape}
 * @param density a histogram of all but the outermost draws
 * @param traces evenly spaced draws of each chain, against their number
 */
record Marginal(
    PosteriorFamily family,
    String key,
    double mode,
    double mean,
    double sd,
    double median,
    Band band,
    Convergence convergence,
    List<Point> density,
    List<List<Point>> traces) {

  private static final List<String> KEYS = List.of("location", "scale", "shape");
  private static final int BINS = 30;
  private static final int TRACED = 100;
  private static final double SHOWN = 0.998;

  static Marginal of(Posterior posterior, int parameter, double confidence) {
    double[] draws = posterior.sorted(parameter);
    return new Marginal(
        posterior.family(),
        KEYS.get(parameter),
        posterior.mode().parameters().get(parameter),
        Descriptive.mean(draws),
        Descriptive.sd(draws),
        Descriptive.quantileOfSorted(draws, 0.5),
        Band.of(draws, confidence),
        posterior.convergence().get(parameter),
        histogram(draws),
        posterior.traces(parameter).stream().map(Marginal::thinned).toList());
  }

  boolean isShape() {
    return key.equals("shape");
  }

  static Text name(String key) {
    return Text.of("column." + key);
  }

  private static List<Point> histogram(double[] draws) {
    Band range = Band.of(draws, SHOWN);
    double width = (range.upper() - range.lower()) / BINS;
    int[] counts = new int[BINS];
    for (double draw : draws) {
      if (draw >= range.lower() && draw < range.upper()) {
        counts[Math.min(BINS - 1, (int) ((draw - range.lower()) / width))]++;
      }
    }
    return IntStream.range(0, BINS)
        .mapToObj(
            i -> Point.of(range.lower() + (i + 0.5) * width, counts[i] / (width * draws.length)))
        .toList();
  }

  private static List<Point> thinned(double[] chain) {
    return IntStream.range(0, TRACED)
        .map(i -> i * chain.length / TRACED)
        .mapToObj(i -> Point.of(i + 1, chain[i]))
        .toList();
  }
}
