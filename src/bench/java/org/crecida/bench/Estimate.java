package org.crecida.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.crecida.stats.Replicates;

/** What two programs' fits are compared by: ln L, the 100-year value, and the GEV shapes' range. */
record Estimate(double logLikelihood, double flood, double leastShape, double greatestShape) {
  static final Estimate FAILED = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  boolean failed() {
    return Double.isNaN(logLikelihood);
  }

  /** Fits samples that are already drawn, spread over the threads as a bootstrap's are. */
  static <S, F> List<F> fitAll(List<S> samples, Function<S, F> fit) {
    List<F> fits = new ArrayList<>(Collections.<F>nCopies(samples.size(), null));
    new Replicates(samples.size(), 1)
        .run(() -> (index, random) -> fits.set(index, fit.apply(samples.get(index))), share -> {});
    return fits;
  }
}
