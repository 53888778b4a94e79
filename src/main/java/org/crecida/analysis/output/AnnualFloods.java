package org.crecida.analysis.output;

import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.Output;
import org.crecida.hydrology.hydrograph.Hydrograph;

/** Each year's measured flood, and the median of their times to peak and base times, in days. */
public record AnnualFloods(int timeToPeak, int baseTime, Map<Integer, Flows> byYear)
    implements Output {
  /**
   * A flood's whole flow, its direct runoff and, if every day has it, its sediment: daily means.
   */
  public record Flows(Hydrograph discharge, Hydrograph direct, Optional<Hydrograph> sediment) {}

  public AnnualFloods {
    byYear = Map.copyOf(byYear);
  }
}
