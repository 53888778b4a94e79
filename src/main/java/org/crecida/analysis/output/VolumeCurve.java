package org.crecida.analysis.output;

import java.util.List;
import org.crecida.study.Unit;

/** The T-year volumes of so many consecutive days, without their bounds. */
public record VolumeCurve(Unit unit, int days, List<AdoptedCurve.Quantile> quantiles)
    implements DesignCurve {

  public VolumeCurve {
    quantiles = List.copyOf(quantiles);
  }
}
