package org.crecida.analysis.floodevents;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.DenseValues;

/**
 * How base flow behaves under a flood (Domínguez Esquivel 2000, eq. 3.18).
 *
 * @param rise its gain on the day after the peak
 * @param recession the share of it that is left after each later day
 */
record BaseFlow(DenseValues discharge, double rise, double recession) {
  private static final double USUAL_RECESSION = 0.9;

  /** Takes from the isolated floods whichever constant the settings do not give. */
  static BaseFlow of(DenseValues discharge, List<Flood> isolated, Settings settings) {
    double rise =
        isolated.stream()
            .mapToDouble(
                one ->
                    (discharge.at(one.end()) - discharge.at(one.start()))
                        / (one.end() - one.peak()))
            .average()
            .orElse(0);
    double recession =
        isolated.stream()
            .mapToDouble(one -> discharge.at(one.end() + 1) / discharge.at(one.end()))
            .filter(ratio -> ratio > 0 && ratio < 1)
            .average()
            .orElse(USUAL_RECESSION);
    return new BaseFlow(
        discharge,
        settings.find(EventSettings.BASE_FLOW_RISE).orElse(Math.max(0, rise)),
        settings.find(EventSettings.RECESSION_CONSTANT).orElse(recession));
  }

  /** The base flow on each day of a year's flood, carried through the floods before it. */
  List<Double> under(WaterYear year) {
    Flood flood = year.flood().orElseThrow();
    Flood first = year.earlier().isEmpty() ? flood : year.earlier().get(0);
    double level = year.adjustment().baseFlow().orElse(discharge.at(first.start()));
    for (Flood earlier : year.earlier()) {
      level = separate(earlier, level).get(earlier.baseTime());
    }
    return separate(flood, level);
  }

  private List<Double> separate(Flood flood, double level) {
    double atPeak = Math.min(level, discharge.at(flood.peak()));
    List<Double> base = new ArrayList<>();
    for (int day = flood.start(); day <= flood.end(); day++) {
      int after = day - flood.peak();
      double flow;
      if (after <= 0) {
        flow = level;
      } else if (flood.cut()) {
        flow = after == 1 ? atPeak + rise : recession * base.get(base.size() - 1);
      } else {
        double share = (double) after / (flood.end() - flood.peak());
        flow = (1 - share) * atPeak + share * discharge.at(flood.end());
      }
      base.add(Math.min(flow, discharge.at(day)));
    }
    return List.copyOf(base);
  }
}
