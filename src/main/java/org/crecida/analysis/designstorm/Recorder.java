package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.DepthShares;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Sample;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A recording gauge's depths by duration in minutes; there may be none.
 *
 * @param dayFactor multiplies its 24-hour depths, which may come from daily readings
 */
record Recorder(SortedMap<Double, GumbelFit> fits, double dayFactor) {
  /** Ratios are means over these, so that they do not depend on the return periods asked for. */
  static final List<Double> PERIODS = Settings.DEFAULTS.get(StormSettings.RETURN_PERIODS);

  static Recorder of(List<Gauge> records, List<Settings> published, Settings settings) {
    SortedMap<Double, GumbelFit> fits = new TreeMap<>();
    for (Gauge gauge : records) {
      Integer minutes = gauge.series().durationMin();
      if (minutes == null || minutes > DAY) {
        throw StormSettings.RECORDER.refuse(
            "design-storm.refusal.recorder-duration", gauge.cited(), Refusal.key("duration_min"));
      }
      add(fits, StormSettings.RECORDER, minutes, fit(gauge.values().values(), settings));
    }
    for (Settings row : published) {
      GumbelFit given = GumbelFit.given(StormSettings.published(row));
      add(fits, StormSettings.RECORDER_PARAMETERS, row.get(StormSettings.DURATION), given);
    }
    Setting<?> source =
        records.isEmpty() ? StormSettings.RECORDER_PARAMETERS : StormSettings.RECORDER;
    if (!fits.isEmpty() && !fits.containsKey(HOUR)) {
      throw source.refuse("design-storm.refusal.no-hour");
    }
    if (!fits.isEmpty()
        && !fits.containsKey(DAY)
        && settings.find(StormSettings.HOUR_RATIO).isEmpty()) {
      throw StormSettings.HOUR_RATIO.refuse("design-storm.refusal.no-day");
    }
    return new Recorder(fits, settings.get(StormSettings.RECORDER_INTERVAL_FACTOR));
  }

  /** The depth, or NaN for a duration that it lacks. */
  double depth(double minutes, double returnPeriod) {
    GumbelFit fit = fits.get(minutes);
    return fit == null ? Double.NaN : fit.depth(returnPeriod) * (minutes == DAY ? dayFactor : 1);
  }

  double ratio(double minutes, double over, double returnPeriod) {
    return depth(minutes, returnPeriod) / depth(over, returnPeriod);
  }

  double meanRatio(double minutes, double over) {
    return Descriptive.mean(PERIODS.stream().mapToDouble(t -> ratio(minutes, over, t)).toArray());
  }

  /** How far a ratio strays from its mean at any return period, as a share of that mean. */
  double spread(double minutes, double over) {
    double mean = meanRatio(minutes, over);
    return PERIODS.stream()
        .mapToDouble(t -> Math.abs(ratio(minutes, over, t) / mean - 1))
        .max()
        .orElseThrow();
  }

  /** The shares of the 24-hour depth by its own ratios or, without fits, by those given. */
  DepthShares shares(Settings settings) {
    SortedMap<Double, Double> toHour = new TreeMap<>();
    Optional<Double> hourRatio = settings.find(StormSettings.HOUR_RATIO);
    if (!fits.isEmpty()) {
      fits.keySet().forEach(minutes -> toHour.put(minutes, meanRatio(minutes, HOUR)));
      return DepthShares.of(toHour, hourRatio.orElseGet(() -> meanRatio(HOUR, DAY)));
    }
    toHour.putAll(settings.get(StormSettings.DURATION_RATIOS));
    Double stated = toHour.put(HOUR, 1.0);
    if (stated != null && stated != 1) {
      throw StormSettings.DURATION_RATIOS.refuse(
          "design-storm.refusal.hour-not-one", Text.exact(stated));
    }
    return hourRatio
        .map(ratio -> DepthShares.of(toHour, ratio))
        .orElseGet(() -> DepthShares.of(new TreeMap<>(), 1));
  }

  static GumbelFit fit(double[] maxima, Settings settings) {
    Sample sample = Sample.of(maxima);
    List<GumbelFit> fits = GumbelFit.alone(sample, ModelChoice.position(settings));
    return settings.get(StormSettings.MODEL).equals(StormSettings.BEST_FIT)
        ? GumbelFit.closest(fits, sample)
        : GumbelFit.named(GumbelFit.LIKELIHOOD, fits).orElseThrow();
  }

  private static void add(
      Map<Double, GumbelFit> fits, Setting<?> setting, double minutes, GumbelFit fit) {
    if (fits.put(minutes, fit) != null) {
      throw setting.refuse("design-storm.refusal.duration-twice", Text.exact(minutes));
    }
    double shortest = PERIODS.get(0);
    if (!(fit.depth(shortest) > 0)) {
      throw setting.refuse(
          "design-storm.refusal.no-depth",
          Text.of("design-storm.minutes", Text.exact(minutes)),
          Text.exact(shortest),
          fit.depth(shortest));
    }
  }
}
