package org.crecida.analysis.rainfallrunoff;

import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The units of a result, which follow those of the rain. The work is done in mm, m³/s and hm³. */
record RunoffUnits(Unit depth, Unit flow, Unit volume) {

  static RunoffUnits of(Unit rain) {
    return rain == Unit.INCHES
        ? new RunoffUnits(rain, Unit.CUBIC_FEET_PER_SECOND, Unit.ACRE_FEET)
        : new RunoffUnits(rain, Unit.CUBIC_METRES_PER_SECOND, Unit.CUBIC_HECTOMETRES);
  }

  double depth(double millimetres) {
    return millimetres / depth.metric();
  }

  double flow(double metric) {
    return metric / flow.metric();
  }

  double volume(double metric) {
    return metric / volume.metric();
  }

  /** The flow for one unit of depth, from that for 1 mm. */
  double unitFlow(double metric) {
    return flow(metric) * depth.metric();
  }

  Text unitFlowSymbol() {
    return Text.of("rainfall-runoff.per", flow.symbol(), depth.symbol());
  }
}
