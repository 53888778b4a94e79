package org.crecida.analysis.designhydrograph;

import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Triangle;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.text.Text;

/**
 * How a peak and a volume become a hydrograph.
 *
 * @param crestAbovePeak whether the peak is the mean of the highest 24 hours, and not an ordinate
 */
record Shaping(Triangle triangle, boolean crestAbovePeak) {
  static final MethodChange DAILY_MEANS_KEPT =
      MethodChange.correction(
          "design-hydrograph.change.daily-means-kept", Shaping::tookMeansForCrests);

  /**
   * Before it, one daily mean made all peaks count as such, and either kind could drive the other.
   */
  static final MethodChange MIXED_PEAKS =
      MethodChange.addition("design-hydrograph.change.mixed-peaks");

  private static final int MOST_STEPS = 5000;

  /** Empty if the times are unknown; refused unless they are whole steps with the peak inside. */
  static Optional<Shaping> of(
      Settings settings, PastFloods floods, Optional<MeasuredFloods> measured) {
    Optional<Double> toPeak =
        settings
            .find(HydrographSettings.TIME_TO_PEAK)
            .or(() -> measured.map(MeasuredFloods::timeToPeak));
    Optional<Double> base =
        settings
            .find(HydrographSettings.BASE_TIME)
            .or(() -> measured.map(MeasuredFloods::baseTime));
    if (toPeak.isPresent() != base.isPresent()) {
      throw (toPeak.isEmpty() ? HydrographSettings.TIME_TO_PEAK : HydrographSettings.BASE_TIME)
          .refuse("design-hydrograph.refusal.one-time");
    }
    // An ordinate of a daily step stands for its whole day; one of a finer step is an instant.
    boolean crestAbovePeak =
        settings.includes(DAILY_MEANS_KEPT)
            && (settings.includes(MIXED_PEAKS)
                ? floods.peaksAreMostlyDailyMeans()
                : floods.anyPeakIsDailyMean())
            && settings.get(HydrographSettings.TIME_STEP) < 24;
    return toPeak.map(
        days -> new Shaping(triangle(days, base.orElseThrow(), settings), crestAbovePeak));
  }

  Optional<Triangle.Shaped> shape(double peak, double daysAtPeak) {
    return crestAbovePeak
        ? triangle.withDailyMean(peak, daysAtPeak)
        : triangle.withCrest(peak, daysAtPeak);
  }

  private static Triangle triangle(double peakDays, double baseDays, Settings settings) {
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

  private static int wholeSteps(Setting<?> setting, double days, double stepHours) {
    double steps = 24 * days / stepHours;
    if (!(steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 1e-6)) {
      throw setting.refuse(
          "design-hydrograph.refusal.whole-steps", Text.exact(days), Text.exact(stepHours));
    }
    return (int) Math.rint(steps);
  }

  /** Revision 1 warns of it, unless the event that leads has no ordinates. */
  private static boolean tookMeansForCrests(Calculation run) {
    Result result = run.result();
    return result.warns("daily-mean-as-crest")
        || (result.warns("daily-means")
            && result.table("design").stream()
                .flatMap(design -> design.cells("status").stream())
                .anyMatch(status -> !status.equals("ok"))
            && Stream.of("hydrographs", "back_test_hydrographs", "forecast_hydrographs")
                .flatMap(key -> result.table(key).stream())
                .anyMatch(table -> table.rows().size() > 1 && table.numbers("hour")[1] < 24));
  }
}
