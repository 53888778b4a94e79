package org.crecida.analysis.output;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.Output;

/** Each year's measured flood, and the median of their times to peak and base times, in days. */
public record AnnualFloods(int timeToPeak, int baseTime, Map<Integer, List<DailyFlows>> byYear)
    implements Output {
  /** One day of a flood: its whole flow, its direct runoff, and its sediment or else NaN. */
  public record DailyFlows(double discharge, double direct, double sediment) {}

  public AnnualFloods {
    byYear = Map.copyOf(byYear);
  }
}
