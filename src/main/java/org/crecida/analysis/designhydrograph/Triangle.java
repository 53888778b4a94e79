package org.crecida.analysis.designhydrograph;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.Roots;
import org.crecida.text.Text;

/**
 * The time base of the hydrographs: a triangle that is bent or scaled to hold a given volume under
 * a given peak.
 *
 * @param rise the steps to the peak
 * @param steps the steps in the base time
 * @param scaled whether its sides are scaled, and not raised to a power
 */
record Triangle(int rise, int steps, double stepHours, boolean scaled) {
  private static final int MOST_STEPS = 5000;

  /** The triangle of these times; refused unless they are whole steps with the peak inside. */
  static Triangle of(double peakDays, double baseDays, Settings settings) {
    double step = settings.get(HydrographSettings.TIME_STEP);
    if (24 * baseDays / step > MOST_STEPS) {
      throw HydrographSettings.TIME_STEP.refuse(
          "design-hydrograph.refusal.many-steps",
          Text.exact(step),
          Text.exact(baseDays),
          Text.exact(MOST_STEPS));
    }
    int rise = wholeSteps(HydrographSettings.TIME_TO_PEAK, peakDays, step);
    int steps = wholeSteps(HydrographSettings.BASE_TIME, baseDays, step);
    if (rise >= steps) {
      throw HydrographSettings.TIME_TO_PEAK.refuse(
          "design-hydrograph.refusal.late-peak", Text.exact(peakDays), Text.exact(baseDays));
    }
    return new Triangle(rise, steps, step, settings.get(HydrographSettings.SHAPE).equals("scaled"));
  }

  /** The hour of a step, free of binary noise, since routing programs check that steps are even. */
  double hour(int step) {
    return BigDecimal.valueOf(stepHours).multiply(BigDecimal.valueOf(step)).doubleValue();
  }

  /**
   * The shape factor, or NaN if no shape of this kind has so much or so little volume.
   *
   * @param daysAtPeak the time in which the peak rate would deliver the volume
   */
  double factor(double daysAtPeak) {
    double sum = 24 * daysAtPeak / stepHours;
    if (scaled) {
      double factor = (sum - 1) / (total(1) - 1);
      double besidePeak = Math.max(height(rise - 1), height(rise + 1));
      return factor > 0 && factor * besidePeak <= 1 ? factor : Double.NaN;
    }
    return sum > 1 && sum < steps - 1
        ? Math.exp(Roots.ofRising(log -> sum - total(Math.exp(log)), 0, 1, -60, 60))
        : Double.NaN;
  }

  /** The ordinate at a step, as a share of the peak. */
  double share(int step, double factor) {
    if (step == rise) {
      return 1;
    }
    return scaled ? factor * height(step) : Math.pow(height(step), factor);
  }

  private double height(int step) {
    return Math.min((double) step / rise, (double) (steps - step) / (steps - rise));
  }

  private double total(double power) {
    return IntStream.range(1, steps).mapToDouble(step -> Math.pow(height(step), power)).sum();
  }

  private static int wholeSteps(Setting<?> setting, double days, double stepHours) {
    double steps = 24 * days / stepHours;
    if (!(steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 1e-6)) {
      throw setting.refuse(
          "design-hydrograph.refusal.whole-steps", Text.exact(days), Text.exact(stepHours));
    }
    return (int) Math.rint(steps);
  }
}
