package org.crecida.analysis.output;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.study.Unit;

/**
 * The values adopted for one record, in its unit, at the return periods that the analysis lists.
 *
 * @param confidence the level of the bounds, from 0 to 1
 */
public record AdoptedCurve(Gauge gauge, double confidence, List<Quantile> quantiles)
    implements DesignCurve {
  /** The T-year value. Its bounds are NaN where there is no band. */
  public record Quantile(double returnPeriod, double value, double lower, double upper) {}

  public AdoptedCurve {
    quantiles = List.copyOf(quantiles);
  }

  @Override
  public Unit unit() {
    return gauge.unit();
  }

  /** Empty for a return period that the analysis does not list. */
  public Optional<Quantile> at(double returnPeriod) {
    return quantiles.stream().filter(one -> one.returnPeriod() == returnPeriod).findFirst();
  }
}
