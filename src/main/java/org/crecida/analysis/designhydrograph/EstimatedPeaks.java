package org.crecida.analysis.designhydrograph;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.analysis.Output;
import org.crecida.study.Unit;

/** The peaks of the design events, by return period, and of the back test, by year. */
record EstimatedPeaks(Unit unit, SortedMap<Double, Double> design, SortedMap<Double, Double> past)
    implements Output {
  static EstimatedPeaks of(Design design) {
    return new EstimatedPeaks(
        design.floods().unit(Role.PEAK), known(design.events()), known(design.backTest()));
  }

  private static SortedMap<Double, Double> known(List<Response> floods) {
    SortedMap<Double, Double> peaks = new TreeMap<>();
    floods.forEach(one -> peaks.put(one.name(), one.value(Role.PEAK)));
    peaks.values().removeIf(peak -> !Double.isFinite(peak));
    return Collections.unmodifiableSortedMap(peaks);
  }
}
