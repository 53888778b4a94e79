package org.crecida.analysis;

import java.util.function.DoubleConsumer;

/**
 * Takes the share of the work done, from 0 to 1, from any thread. It throws {@link
 * java.util.concurrent.CancellationException} once the user has cancelled; let that pass.
 */
public interface Progress extends DoubleConsumer {
  Progress IGNORED = share -> {};

  /** The progress of a stage that takes the whole from {@code from} to {@code to}. */
  default Progress part(double from, double to) {
    return share -> accept(from + share * (to - from));
  }
}
