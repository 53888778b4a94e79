package org.crecida.analysis.routing;

import java.util.ArrayList;
import java.util.List;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.crecida.text.Text;

/**
 * One flood to be routed.
 *
 * @param period its return period, or NaN if it has none
 * @param points without the base flow, from hour 0
 * @param factor what a recorded or typed flood was scaled by, or NaN
 */
record InflowFlood(double period, Hydrograph points, double baseFlow, double factor) {
  private static final double SAME_HOUR = 1e-9;

  double peak() {
    return points.crest().flow() + baseFlow;
  }

  /** The area under it up to an hour that is not before its last point. */
  double flowHours(double until) {
    return points.flowHours() + baseFlow * until;
  }

  /** With the base flow, which alone goes on until this hour. */
  Hydrograph until(double hour) {
    List<Ordinate> all = new ArrayList<>();
    points.ordinates().forEach(one -> all.add(new Ordinate(one.hour(), one.flow() + baseFlow)));
    if (hour > points.end()) {
      all.add(new Ordinate(points.end(), baseFlow));
      all.add(new Ordinate(hour, baseFlow));
    }
    return new Hydrograph(all);
  }

  /** The flow at each step. At a jump it is the mean of both sides, which keeps the volume. */
  double[] sampled(Timing timing) {
    double[] flows = new double[timing.steps() + 1];
    for (int step = 0; step < flows.length; step++) {
      double next = points.nextHour(timing.hour(step) - SAME_HOUR);
      double hour = next <= timing.hour(step) + SAME_HOUR ? next : timing.hour(step);
      double before = step == 0 ? points.after(hour) : points.before(hour);
      double after = step == timing.steps() ? before : points.after(hour);
      flows[step] = baseFlow + (before + after) / 2;
    }
    return flows;
  }

  /** "100-year flood", or just "flood". */
  Text name() {
    return Double.isNaN(period)
        ? Text.of("routing.flood")
        : Text.of("routing.flood-of", Text.exact(period));
  }
}
