package org.crecida.analysis.rainfallrunoff;

import java.util.List;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.text.Refusal;

/** Refuses a storm of several stations that have no weights. A wizard offers to give them some. */
public final class UnweightedStations extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<DesignStorms.RainGauge> stations;

  UnweightedStations(Refusal refusal, List<DesignStorms.RainGauge> stations) {
    super(refusal.text(), RunoffSettings.GAUGES.key());
    this.stations = stations;
  }

  public List<DesignStorms.RainGauge> stations() {
    return stations;
  }
}
