package org.crecida.analysis.thresholdpeaks;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.text.Text;

/** What limits the trust in a curve from peaks over a threshold. */
final class ThresholdWarnings {
  private static final int SHORT_RECORD = 10;
  private static final int FEW_PEAKS = 30;
  private static final double SEASONAL_BIAS = 0.05;
  private static final double INFINITE_VARIANCE = -0.5;

  private ThresholdWarnings() {}

  static void addTo(Result.Builder result, PeakFits fits, Settings settings) {
    List<Double> periods = settings.get(ThresholdSettings.RETURN_PERIODS);
    ofRecord(result, fits.peaks.record(), periods);
    ofPeaks(result, fits);
    ofFits(result, fits, settings.get(ThresholdSettings.ADOPT));
    List<Text> below =
        periods.stream().filter(t -> fits.peaks.exceedance(t) >= 1).map(Text::exact).toList();
    if (!below.isEmpty()) {
      result.warn("threshold-peaks.warning.below-threshold", Text.join("; ", below));
    }
    if (periods.stream().anyMatch(period -> fits.band(period).exists())) {
      result.warn("threshold-peaks.warning.band-not-calibrated");
    }
  }

  private static void ofRecord(Result.Builder result, DailyRecord record, List<Double> periods) {
    if (record.isDischarge()) {
      result.warn("threshold-peaks.warning.daily-means");
    }
    if (record.missingDays() > 0) {
      List<Text> gaps =
          record.gaps().stream()
              .map(
                  gap ->
                      gap.first() == gap.last()
                          ? Text.literal(DailyRecord.date(gap.first()).toString())
                          : Text.of(
                              "result.range",
                              DailyRecord.date(gap.first()),
                              DailyRecord.date(gap.last())))
              .toList();
      result.warn(
          "threshold-peaks.warning.gaps", Text.exact(record.missingDays()), Text.some(gaps));
    }
    Text years = Text.fixed(record.years(), 1);
    if (record.years() < SHORT_RECORD) {
      result.warn("threshold-peaks.warning.short-record", years, SHORT_RECORD);
    }
    if (Maxima.extrapolates(record.years(), Collections.max(periods))) {
      result.warn(
          "at-site.warning.extrapolation",
          Math.floor(10 * Maxima.RECORDS_REACHED * record.years()) / 10,
          years);
    }
  }

  private static void ofPeaks(Result.Builder result, PeakFits fits) {
    Peaks peaks = fits.peaks;
    List<LocalDate> besideGaps =
        peaks.days().stream().filter(peaks::isBesideGap).map(DailyRecord::date).toList();
    if (!besideGaps.isEmpty()) {
      result.warn("threshold-peaks.warning.peak-beside-gap", Text.some(besideGaps));
    }
    double seasonal = peaks.seasonalRate();
    if (Math.abs(seasonal - peaks.rate()) > SEASONAL_BIAS * peaks.rate()) {
      result.warn(
          "threshold-peaks.warning.seasonal-gaps",
          Text.twoDecimals(peaks.rate()),
          Text.twoDecimals(seasonal));
    }
    if (peaks.count() < FEW_PEAKS) {
      result.warn("threshold-peaks.warning.few-peaks", peaks.count(), FEW_PEAKS);
    }
    fits.failed("dispersion")
        .ifPresent(
            test ->
                result.warn(
                    test.statistic() > 1
                        ? "threshold-peaks.warning.not-poisson"
                        : "threshold-peaks.too-regular.not-poisson",
                    Text.twoDecimals(test.statistic()),
                    Text.pStatement(test.pValue())));
    fits.failed("serial")
        .ifPresent(
            test ->
                result.warn(
                    "threshold-peaks.warning.dependent-peaks",
                    Text.twoDecimals(test.statistic()),
                    Text.pStatement(test.pValue())));
  }

  private static void ofFits(Result.Builder result, PeakFits fits, String wanted) {
    if (fits.adopted.shape() <= INFINITE_VARIANCE) {
      result.warn("threshold-peaks.warning.heavy-tail", Text.twoDecimals(fits.adopted.shape()));
    }
    if (fits.find(PeakFits.PARETO).isEmpty()) {
      result.warn("threshold-peaks.warning.model-not-fitted");
    }
    if (!fits.adopted.model().equals(wanted)) {
      result.warn("threshold-peaks.warning.adoption-fallback");
    }
    fits.find(PeakFits.BY_L_MOMENTS)
        .filter(curve -> !curve.eligible())
        .ifPresent(
            curve ->
                result.warn(
                    "threshold-peaks.warning.support-excludes-data",
                    fits.peaks
                        .record()
                        .gauge()
                        .unit()
                        .amount(curve.fit().solution().upperBound())));
  }
}
