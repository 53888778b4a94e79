package org.crecida.stats.distribution;

import java.util.Optional;
import java.util.function.Supplier;

/** The outcome of fitting: a distribution, or the cause of the failure. */
public sealed interface Fit<D extends Distribution> {

  /** A fitted distribution and the number of parameters that were estimated. */
  record Solved<D extends Distribution>(D solution, int parameterCount) implements Fit<D> {}

  /** A fit that has no solution. */
  record Failed<D extends Distribution>(FitFailure cause) implements Fit<D> {}

  /** The distribution, or a failure when its constructor rejects the estimated parameters. */
  static <D extends Distribution> Fit<D> of(int parameterCount, Supplier<D> estimate) {
    try {
      return new Solved<>(estimate.get(), parameterCount);
    } catch (IllegalArgumentException rejected) {
      return failed(FitFailure.OUT_OF_RANGE);
    }
  }

  /** A fit that failed for this cause. */
  static <D extends Distribution> Fit<D> failed(FitFailure cause) {
    return new Failed<>(cause);
  }

  /** The distribution, unless the fit failed. */
  default Optional<D> distribution() {
    return this instanceof Solved<D> solved ? Optional.of(solved.solution()) : Optional.empty();
  }

  /** The cause, if the fit failed. */
  default Optional<FitFailure> failure() {
    return this instanceof Failed<D> failed ? Optional.of(failed.cause()) : Optional.empty();
  }

  /** The distribution, for callers whose own checks rule a failure out. */
  default D orElseThrow() {
    return distribution().orElseThrow(() -> new IllegalStateException("Not fitted: " + this));
  }
}
