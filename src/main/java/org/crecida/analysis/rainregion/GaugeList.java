package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Station;
import org.crecida.study.Variable;

/** Reads the series of a setting that names them one by one, or by their id in a region. */
public final class GaugeList {
  private GaugeList() {}

  /** Rainfall series of one unit, each of another station; none if the setting is left out. */
  public static List<Gauge> read(
      Setting<List<String>> setting, Inputs inputs, Settings settings, Progress progress) {
    List<String> references =
        settings.find(setting).orElse(List.of()).stream()
            .flatMap(name -> references(name, setting, inputs, settings).stream())
            .toList();
    List<Gauge> gauges = new ArrayList<>();
    Set<String> stations = new HashSet<>();
    for (String reference : references) {
      Gauge gauge = inputs.series(setting, reference);
      if (!stations.add(gauge.station().id())) {
        throw setting.refuse("analysis.refusal.twice", gauge.station().name());
      }
      gauges.add(gauge);
      gauge.requireVariable(setting, Variable.RAINFALL);
      gauge.requireUnitOf(setting, gauges.get(0));
      gauge.requireNotNegative(setting);
      progress.accept(gauges.size() / (double) references.size());
    }
    return gauges;
  }

  private static List<String> references(
      String name, Setting<?> setting, Inputs inputs, Settings settings) {
    if (name.contains("/")) {
      return List.of(name);
    }
    String region =
        settings
            .find(RainRegion.REGION)
            .orElseThrow(() -> RainRegion.REGION.refuse("rain-region.refusal.no-region", name));
    List<Station> stations = inputs.region(RainRegion.REGION, region);
    if (stations.isEmpty()) {
      throw RainRegion.REGION.refuse("rain-region.refusal.empty-region", region);
    }
    List<String> lacking =
        stations.stream().filter(one -> one.series(name).isEmpty()).map(Station::id).toList();
    if (!lacking.isEmpty()) {
      throw setting.refuse("rain-region.refusal.lacking", name, region, lacking);
    }
    return stations.stream().map(station -> station.id() + "/" + name).toList();
  }
}
