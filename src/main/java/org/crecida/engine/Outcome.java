package org.crecida.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.Output;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.HydrographFiles;
import org.crecida.analysis.output.OutputSeries;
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
 * @param given all that it hands to other analyses
 */
public record Outcome(
    Analysis analysis,
    Study snapshot,
    Calculation calculation,
    @Nullable Station outputs,
    List<Output> given) {
  public Outcome {
    given = List.copyOf(given);
  }

  /** An outcome that gives nothing but its series, if any. */
  public Outcome(
      Analysis analysis, Study snapshot, Calculation calculation, @Nullable Station outputs) {
    this(
        analysis,
        snapshot,
        calculation,
        outputs,
        outputs == null ? List.of() : List.of(new OutputSeries(outputs)));
  }

  public Result result() {
    return calculation.result();
  }

  /** Its hydrographs as {@link HydrographFiles}; none if it gave none. */
  public Map<String, byte[]> hydrographFiles(Locale locale) {
    return output(DesignHydrographs.class)
        .map(given -> HydrographFiles.of(given, analysis.label(), locale))
        .orElse(Map.of());
  }

  /** Its output of this kind, if it gave one. */
  public <T extends Output> Optional<T> output(Class<T> kind) {
    return given.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
