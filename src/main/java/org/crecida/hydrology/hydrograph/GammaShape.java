package org.crecida.hydrology.hydrograph;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Roots;

/**
 * A single-peaked flood of gamma form: peak·(r·e^(1−r))^shape, where r is the time over the time to
 * peak.
 *
 * @param timeToPeak in hours
 */
public record GammaShape(double peak, double timeToPeak, double shape) {
  /** Below this shape the recession lasts thousands of times the rise. */
  public static final double FLATTEST = 0.01;

  public static final double SLENDEREST = 1e9;

  /** The ordinates in each time to peak. */
  private static final int STEPS_TO_PEAK = 20;

  private static final double NEGLIGIBLE_SHARE = 0.001;

  /** The hydrograph of this shape that holds as much as {@code hours} at its peak would. */
  public static GammaShape withShape(double peak, double hours, double shape) {
    return new GammaShape(peak, hours / Math.exp(logWidth(shape)), shape);
  }

  /** The same for a given time to peak; empty if no usable shape does that. */
  public static Optional<GammaShape> withTimeToPeak(double peak, double hours, double timeToPeak) {
    double wanted = Math.log(hours / timeToPeak);
    double logShape =
        Roots.between(
            log -> logWidth(Math.exp(log)) - wanted, Math.log(FLATTEST), Math.log(SLENDEREST));
    return Double.isNaN(logShape)
        ? Optional.empty()
        : Optional.of(new GammaShape(peak, timeToPeak, Math.exp(logShape)));
  }

  /** Its ordinates, until the flow is negligible. */
  public Hydrograph hydrograph() {
    return Hydrograph.of(lastStep(), this::hours, this::flow);
  }

  /** The flow at a step, which need not be whole. */
  public double flow(double step) {
    double r = step / STEPS_TO_PEAK;
    return peak * Math.exp(shape * (Math.log(r) + 1 - r));
  }

  public double hours(double step) {
    return timeToPeak * step / STEPS_TO_PEAK;
  }

  /** The first step after the peak whose flow is at most a thousandth of it. */
  public int lastStep() {
    int step = STEPS_TO_PEAK + 1;
    while (flow(step) > NEGLIGIBLE_SHARE * peak) {
      step++;
    }
    return step;
  }

  /** The logarithm of volume/(peak·time to peak), which is e^s·Γ(s + 1)/s^(s+1). */
  private static double logWidth(double s) {
    // Stirling's series takes over where the three terms would cancel.
    return s < 1e4
        ? s + Gamma.logGamma(s + 1) - (s + 1) * Math.log(s)
        : Math.log(2 * Math.PI / s) / 2 + 1 / (12 * s);
  }
}
