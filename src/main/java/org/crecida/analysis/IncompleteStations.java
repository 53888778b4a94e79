package org.crecida.analysis;

import java.util.List;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Station;
import org.crecida.text.Refusal;

/**
 * Refuses stations whose own facts, such as the area, are missing or wrong. A wizard links to each.
 */
public final class IncompleteStations extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Station> stations;

  /** {@code cause} gets the stations' names as its argument. */
  public IncompleteStations(Setting<?> setting, String cause, List<Station> stations) {
    super(
        setting.refuse(cause, stations.stream().map(Station::name).toList()).text(), setting.key());
    this.stations = List.copyOf(stations);
  }

  public List<Station> stations() {
    return stations;
  }
}
