package org.crecida.analysis;

import java.util.stream.Stream;
import org.crecida.study.Observations;
import org.crecida.study.Station;

/**
 * How a record was lengthened from a neighbour's.
 *
 * @param observed the station's record before that
 * @param effectiveYears the observed years that would give as good a mean as the extended record
 */
public record Extension(Gauge observed, Station neighbour, double effectiveYears) {
  /** The id of an extended series among the outputs of its analysis. */
  public static final String SERIES = "extended";

  /** Whether the value of this year is an estimate. */
  public boolean isEstimated(int year) {
    return Stream.concat(observed.values().stream(), observed.leftOut().stream())
        .noneMatch(one -> one.year() == year);
  }

  /**
   * What the values in use are worth. Each estimate that is left out takes its share of the gain.
   */
  int worth(Observations used, Observations leftOut) {
    long estimates = used.stream().filter(one -> isEstimated(one.year())).count();
    long dropped = leftOut.stream().filter(one -> isEstimated(one.year())).count();
    double gain = effectiveYears - observed.values().size();
    double kept = estimates == 0 ? 0 : gain * estimates / (estimates + dropped);
    return (int) Math.floor(used.size() - estimates + kept + 1e-9);
  }
}
