package org.crecida.analysis.volumeduration;

import static org.crecida.analysis.volumeduration.VolumeSettings.DISCHARGE;
import static org.crecida.analysis.volumeduration.VolumeSettings.EXCLUDE_YEARS;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK_RATIO;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.BandedFit;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.AlternatingBlocks;
import org.crecida.hydrology.hydrograph.DurationCurve;
import org.crecida.result.Point;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.SharedDraws;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * The fits of every duration, and the way from the highest day to the peak.
 *
 * @param byDuration the duration 0 is the series of peaks, if there is one
 * @param ratio the peak over the 1-day mean; NaN if it is not given
 */
record DurationFits(
    VolumeRecord record, NavigableMap<Integer, BandedFit> byDuration, double ratio) {
  static DurationFits of(VolumeRecord record, Inputs inputs, Settings settings, Progress progress) {
    if (settings.given(PEAK) && settings.given(PEAK_RATIO)) {
      throw PEAK_RATIO.refuse("volume-duration.refusal.both-peaks");
    }
    double ratio =
        settings
            .find(PEAK_RATIO)
            .map(given -> given instanceof Double number ? number : fuller(record.gauge()))
            .orElse(Double.NaN);
    NavigableMap<Integer, BandedFit> fits = new TreeMap<>();
    SharedDraws shared = new SharedDraws();
    double parts = record.longest() + 1;
    for (int days = settings.given(PEAK) ? 0 : 1; days <= record.longest(); days++) {
      Gauge gauge = days == 0 ? peaks(record, inputs, settings) : record.maxima(days);
      try {
        Maxima maxima = Maxima.of(days == 0 ? PEAK : DISCHARGE, gauge);
        fits.put(
            days,
            new BandedFit(
                maxima,
                settings,
                settings.get(Common.RETURN_PERIODS),
                shared,
                progress.part(days / parts, (days + 1) / parts)));
      } catch (Refusal refusal) {
        throw refusal.within(name(days));
      }
    }
    return new DurationFits(record, fits, ratio);
  }

  static Text name(int days) {
    return days == 0
        ? Text.of("volume-duration.peaks")
        : Text.of(days == 1 ? "volume-duration.day" : "volume-duration.days", days);
  }

  BandedFit of(int days) {
    return Objects.requireNonNull(byDuration.get(days));
  }

  Optional<Gauge> peaks() {
    return Optional.ofNullable(byDuration.get(0)).map(fit -> fit.frequency().maxima().gauge());
  }

  /** The name of the model, if only one was asked for: there is then no rule of adoption. */
  Optional<Text> onlyModel() {
    return Optional.of(of(1).frequency())
        .filter(frequency -> frequency.isOfOneModel())
        .map(frequency -> frequency.fitted().get(0).name());
  }

  /** Each year's 1-day maximum as x and its peak as y, where it has both. */
  List<Point> pairs() {
    Map<Integer, Double> peaks = peaks().<Map<Integer, Double>>map(Gauge::byYear).orElse(Map.of());
    return record.used().stream()
        .flatMap(
            one ->
                Stream.ofNullable(peaks.get(one.year()))
                    .map(peak -> Point.of(one.highest(), peak).named(Text.year(one.year()))))
        .toList();
  }

  /** NaN without peaks. */
  double medianRatio() {
    return Descriptive.median(
        pairs().stream()
            .filter(one -> one.x() > 0)
            .mapToDouble(one -> Objects.requireNonNull(one.y()) / one.x())
            .toArray());
  }

  PeakKind peakKind() {
    return peaks()
        .map(gauge -> PeakKind.of(gauge.values()))
        .orElse(ratio > 1 ? PeakKind.INSTANTANEOUS : PeakKind.DAILY_MEAN);
  }

  /** The flood of one return period. */
  BlockFlood flood(double period, double position) {
    DurationCurve curve =
        DurationCurve.mending(
            IntStream.rangeClosed(1, record.longest())
                .mapToDouble(days -> of(days).frequency().at(period))
                .toArray());
    double peak = peaks().isPresent() ? of(0).frequency().at(period) : ratio * curve.added(1);
    return new BlockFlood(
        period,
        AlternatingBlocks.of(curve, position, peak),
        peak < curve.added(1),
        record.volume(record.longest(), curve.of(record.longest()).mended()));
  }

  private static Gauge peaks(VolumeRecord record, Inputs inputs, Settings settings) {
    Gauge peaks = inputs.series(PEAK, settings.get(PEAK), settings.get(EXCLUDE_YEARS));
    peaks.requireStep(PEAK, Step.ANNUAL);
    peaks.requireRecord(PEAK);
    peaks.requireUnitOf(PEAK, record.gauge());
    return peaks;
  }

  /** Fuller (1914), with the area in km². */
  private static double fuller(Gauge gauge) {
    Double area = gauge.station().areaKm2();
    if (area == null) {
      throw PEAK_RATIO.refuse("volume-duration.refusal.no-area", gauge.station().name());
    }
    return 1 + 2.66 * Math.pow(area, -0.3);
  }
}
