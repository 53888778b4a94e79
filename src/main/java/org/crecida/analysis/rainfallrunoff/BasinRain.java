package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.AREAL_REDUCTION;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.GAUGES;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.HYETOGRAPH;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.RAIN_UNIT;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.RETURN_PERIODS;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.STEP;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.STORM;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.analysis.output.DesignStorms.RainGauge;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.ArealReduction;
import org.crecida.hydrology.rain.Hyetograph;
import org.crecida.hydrology.rain.RainBlocks;
import org.crecida.result.DesignValue;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * The storms that fall on the basin, in mm. All have the same blocks.
 *
 * @param unit the one in which the user gave them
 * @param points the storm at a point, by rising return period, which is NaN for a typed one
 * @param headline the return period that the answer opens with
 */
record BasinRain(Unit unit, Map<Double, RainBlocks> points, double arealFactor, double headline) {

  static BasinRain read(Inputs inputs, Settings settings, double area) {
    if (settings.find(STORM).isEmpty()) {
      return typed(settings).reduced(settings, area);
    }
    if (settings.find(HYETOGRAPH).isPresent()) {
      throw RunoffSettings.both(STORM, HYETOGRAPH);
    }
    return designed(inputs, settings).reduced(settings, area);
  }

  /** The blocks of any of the storms, for their number and length. */
  RainBlocks blocks() {
    return points.values().iterator().next();
  }

  private BasinRain reduced(Settings settings, double area) {
    Object rule = settings.get(AREAL_REDUCTION);
    double factor =
        rule instanceof Double given
            ? given
            : rule.equals(RunoffSettings.TEMEZ)
                ? ArealReduction.temez(area)
                : ArealReduction.weatherBureau(area, blocks().hours());
    return new BasinRain(unit, points, factor, headline);
  }

  private static BasinRain typed(Settings settings) {
    List<Double> depths =
        settings
            .find(HYETOGRAPH)
            .orElseThrow(
                () ->
                    STORM.refuse(
                        "rainfall-runoff.refusal.no-rain", RunoffSettings.cited(HYETOGRAPH)));
    for (Setting<?> idle : List.of(GAUGES, RETURN_PERIODS)) {
      if (settings.find(idle).isPresent()) {
        throw RunoffSettings.lacking(idle, List.of(STORM));
      }
    }
    Unit unit = Unit.withKey(settings.get(RAIN_UNIT)).orElseThrow();
    RainBlocks storm =
        new RainBlocks(
            settings.get(STEP) / 60,
            depths.stream().mapToDouble(one -> one * unit.metric()).toArray());
    if (!(storm.total() > 0)) {
      throw HYETOGRAPH.refuse("rainfall-runoff.refusal.all-zero");
    }
    return new BasinRain(unit, Map.of(Double.NaN, storm), 1, Double.NaN);
  }

  private static BasinRain designed(Inputs inputs, Settings settings) {
    Inputs.Upstream source = inputs.analysis(STORM, settings.get(STORM));
    DesignStorms storms =
        source
            .output(DesignStorms.class)
            .orElseThrow(() -> STORM.refuse("rainfall-runoff.refusal.not-a-storm", source.id()));
    Map<RainGauge, Double> weights = weights(settings, storms.gauges());
    List<List<Hyetograph.Burst>> reported =
        weights.keySet().stream().map(gauge -> storms.at(gauge, storms.returnPeriod())).toList();
    if (reported.stream().anyMatch(List::isEmpty)) {
      throw STORM.refuse("rainfall-runoff.refusal.no-hyetograph");
    }
    int blocks = reported.get(0).size();
    Map<Double, RainBlocks> points = new TreeMap<>();
    for (double period : settings.find(RETURN_PERIODS).orElse(List.of(storms.returnPeriod()))) {
      double[] depths = new double[blocks];
      weights.forEach(
          (gauge, weight) -> {
            List<Hyetograph.Burst> bursts = storms.at(gauge, period);
            double total = bursts.get(blocks - 1).cumulative();
            if (!(total > 0 && Double.isFinite(total))) {
              throw RETURN_PERIODS.refuse(
                  "rainfall-runoff.refusal.no-depth", gauge.name(), Text.exact(period));
            }
            for (int i = 0; i < blocks; i++) {
              depths[i] += weight * bursts.get(i).depth() * storms.unit().metric();
            }
          });
      points.put(period, new RainBlocks(storms.pattern().stepMinutes() / 60, depths));
    }
    return new BasinRain(
        storms.unit(),
        points,
        1,
        DesignValue.nearestPeriod(points.keySet(), storms.returnPeriod()));
  }

  /** The stations that count, with weights that add up to 1. */
  private static Map<RainGauge, Double> weights(Settings settings, List<RainGauge> gauges) {
    Text listed =
        Text.some(
            gauges.stream()
                .map(one -> Text.join("", List.of(one.name(), Refusal.key(one.station()))))
                .toList());
    Map<String, Double> given = settings.find(GAUGES).orElse(Map.of());
    if (given.isEmpty() && gauges.size() > 1) {
      throw new UnweightedStations(
          GAUGES.refuse("rainfall-runoff.refusal.several", listed), gauges);
    }
    if (given.isEmpty()) {
      return Map.of(gauges.get(0), 1.0);
    }
    for (String station : given.keySet()) {
      long found = gauges.stream().filter(one -> one.station().equals(station)).count();
      if (found != 1) {
        throw GAUGES.refuse(
            found == 0 ? "rainfall-runoff.refusal.stranger" : "rainfall-runoff.refusal.twice",
            station,
            listed);
      }
    }
    // In the storm's order, so that the order of the settings cannot reach the last digit.
    Map<RainGauge, Double> weights = new LinkedHashMap<>();
    gauges.forEach(one -> weights.put(one, given.getOrDefault(one.station(), 0.0)));
    weights.values().removeIf(weight -> weight == 0);
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (weights.isEmpty()) {
      throw GAUGES.refuse("rainfall-runoff.refusal.all-zero");
    }
    weights.replaceAll((gauge, weight) -> weight / sum);
    return weights;
  }
}
