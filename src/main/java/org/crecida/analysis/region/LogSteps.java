package org.crecida.analysis.region;

import java.util.List;
import java.util.stream.IntStream;

/** The abscissas at which a curve is drawn on a logarithmic axis. */
public final class LogSteps {
  private LogSteps() {}

  /** Values in a constant ratio, both ends included. */
  public static List<Double> between(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> from * Math.pow(to / from, (double) i / steps))
        .toList();
  }
}
