package org.crecida.analysis.thresholdpeaks;

import static org.crecida.analysis.thresholdpeaks.ThresholdSettings.PEAKS_PER_YEAR;
import static org.crecida.analysis.thresholdpeaks.ThresholdSettings.THRESHOLD;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.DailyFlow;
import org.crecida.hydrology.hydrograph.IndependentPeaks;
import org.crecida.study.DenseValues;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** All the independent peaks of a record, from which any threshold takes the higher ones. */
final class PeakSearch {
  private static final int FEWEST_PEAKS = 10;
  private static final int RAIN_SEPARATION = 2;
  private static final int SEPARATION_WITHOUT_AREA = 7;

  /** The thresholds scanned by default give 0.5, 1, 1.5… peaks a year, up to this many. */
  private static final int MOST_SCANNED = 8;

  final DailyRecord record;

  /** The least days between peaks, and the trough's ratio; both NaN if every day is a peak. */
  final double separation;

  final double troughRatio;

  private final int[] days;
  private final double[] ascending;

  PeakSearch(DailyRecord record, Settings settings) {
    this.record = record;
    DenseValues daily = record.daily();
    if (settings.get(ThresholdSettings.DECLUSTER)) {
      int apart = settings.find(ThresholdSettings.MIN_SEPARATION).orElse(usualSeparation(record));
      separation = apart;
      troughRatio = settings.get(ThresholdSettings.TROUGH_RATIO);
      days =
          IndependentPeaks.of(
              new DailyFlow(daily.first(), daily.last(), daily::at), apart, troughRatio);
    } else {
      separation = Double.NaN;
      troughRatio = Double.NaN;
      days =
          IntStream.rangeClosed(daily.first(), daily.last())
              .filter(day -> daily.at(day) > 0)
              .toArray();
    }
    ascending = Arrays.stream(days).mapToDouble(daily::at).sorted().toArray();
  }

  private static int usualSeparation(DailyRecord record) {
    if (!record.isDischarge()) {
      return RAIN_SEPARATION;
    }
    Double area = record.gauge().station().areaKm2();
    return area == null ? SEPARATION_WITHOUT_AREA : IndependentPeaks.usualSeparation(area);
  }

  /** The peaks above the threshold that the settings give or imply. */
  Peaks chosen(Settings settings) {
    boolean given = settings.find(THRESHOLD).isPresent();
    if (given && settings.given(PEAKS_PER_YEAR)) {
      throw THRESHOLD.refuse("threshold-peaks.refusal.both", Refusal.key(PEAKS_PER_YEAR.key()));
    }
    Unit unit = record.gauge().unit();
    if (ascending.length < FEWEST_PEAKS) {
      throw ThresholdSettings.SERIES.refuse(
          "threshold-peaks.refusal.no-peaks",
          record.gauge().cited(),
          ascending.length,
          FEWEST_PEAKS);
    }
    double rate = settings.get(PEAKS_PER_YEAR);
    double most = Math.floor(100 * (ascending.length - 1) / record.years()) / 100;
    Peaks peaks =
        above(
            settings
                .find(THRESHOLD)
                .or(() -> thresholdFor(rate))
                .orElseThrow(
                    () ->
                        PEAKS_PER_YEAR.refuse(
                            "threshold-peaks.refusal.rate",
                            ascending.length,
                            Text.exact(rate),
                            Text.exact(most))));
    Setting<?> cause = given ? THRESHOLD : PEAKS_PER_YEAR;
    if (peaks.count() < FEWEST_PEAKS) {
      throw cause.refuse(
          "threshold-peaks.refusal.few-peaks",
          peaks.count(),
          unit.amount(peaks.threshold()),
          FEWEST_PEAKS);
    }
    double largest = ascending[ascending.length - 1];
    if (ascending[ascending.length - peaks.count()] == largest) {
      throw cause.refuse("threshold-peaks.refusal.equal-peaks", unit.amount(largest));
    }
    return peaks;
  }

  /** The peaks above each threshold to be scanned that has enough of them, from the lowest up. */
  List<Peaks> scanned(Settings settings, Peaks inUse) {
    Stream<Double> asked =
        settings
            .find(ThresholdSettings.SCAN_THRESHOLDS)
            .map(List::stream)
            .orElseGet(
                () ->
                    IntStream.rangeClosed(1, 2 * MOST_SCANNED)
                        .boxed()
                        .flatMap(half -> thresholdFor(half / 2.0).stream()));
    return Stream.concat(asked, Stream.of(inUse.threshold()))
        .distinct()
        .sorted()
        .map(this::above)
        .filter(peaks -> peaks.count() >= FEWEST_PEAKS)
        .toList();
  }

  /** The highest peak that is left out at so many a year, if the record has one. */
  private Optional<Double> thresholdFor(double peaksPerYear) {
    long wanted = Math.round(peaksPerYear * record.years());
    return wanted < ascending.length
        ? Optional.of(ascending[ascending.length - 1 - (int) wanted])
        : Optional.empty();
  }

  private Peaks above(double threshold) {
    return new Peaks(
        record,
        threshold,
        Arrays.stream(days).filter(day -> record.daily().at(day) > threshold).boxed().toList());
  }
}
