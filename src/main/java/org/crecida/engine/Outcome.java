package org.crecida.engine;

import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A finished analysis.
 *
 * @param snapshot the part of the study that it read, with the analyses that it depends on. Running
 *     the analysis on the snapshot gives the same calculation
 * @param outputs the series that other analyses can read, as the series of their station
 */
public record Outcome(
    Analysis analysis, Study snapshot, Calculation calculation, @Nullable Station outputs) {

  public Result result() {
    return calculation.result();
  }
}
