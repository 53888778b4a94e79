package org.crecida.analysis.output;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Output;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.study.Unit;

/**
 * The design flood of each return period, in rising order.
 *
 * @param unit that of the flows: a discharge, or a rate of sediment
 * @param peaks the kind of peak that the floods were estimated from
 */
public record DesignHydrographs(Unit unit, List<DesignFlood> floods, PeakKind peaks)
    implements Output {
  /** A return period with its hydrograph, unless the method could find none for it. */
  public record DesignFlood(double returnPeriod, Optional<Hydrograph> hydrograph) {}

  public DesignHydrographs {
    floods = List.copyOf(floods);
  }

  /** Floods whose peaks are instantaneous. */
  public DesignHydrographs(Unit unit, List<DesignFlood> floods) {
    this(unit, floods, PeakKind.INSTANTANEOUS);
  }

  public Optional<Hydrograph> at(double returnPeriod) {
    return floods.stream()
        .filter(one -> one.returnPeriod() == returnPeriod)
        .findFirst()
        .flatMap(DesignFlood::hydrograph);
  }
}
