package org.crecida.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Warning;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Refuses inputs that no river or storm can have, in the same way for every analysis. */
public final class Plausibility {
  /** These refusals and their kin. Every type that came before them lists it. */
  public static final MethodChange CHECKS = MethodChange.addition("analysis.revision.checks");

  /** The most rain that a day can hold, in mm. The record is 1,825 mm (La Réunion, 1966). */
  public static final double MOST_DAILY_RAIN = 2000;

  private static final int MINUTES_IN_DAY = 1440;
  private static final int MINUTES_IN_MONTH = 31 * MINUTES_IN_DAY;
  private static final int MINUTES_IN_YEAR = 366 * MINUTES_IN_DAY;

  /** With fewer samples than this beyond each of its bounds, a band varies much with the seed. */
  private static final int STEADY_TAIL = 5;

  private Plausibility() {}

  /**
   * Refuses a value that is negative or far above the world's record. A day's or a month's
   * discharge may be negative, where tides or backwater turn the flow.
   */
  public static void requirePossible(Setting<?> setting, Gauge gauge) {
    boolean mayTurn =
        gauge.step() != Step.ANNUAL
            && gauge.series().variable() == Variable.DISCHARGE
            && Arrays.stream(gauge.values().values()).anyMatch(value -> value > 0);
    if (!mayTurn) {
      gauge.requireNotNegative(setting);
    }
    requireAtMost(setting, gauge, most(gauge));
  }

  /** Refuses a value above {@code most}, which is in the metric unit of the series' variable. */
  public static void requireAtMost(Setting<?> setting, Gauge gauge, double most) {
    Unit unit = gauge.unit();
    double limit = most / unit.metric();
    double[] values = gauge.values().values();
    for (int at = 0; at < values.length; at++) {
      if (values[at] > limit) {
        throw setting.refuse(
            "analysis.refusal.impossible",
            gauge.cited(),
            unit.amount(values[at]),
            gauge.values().get(at).time(gauge.step()),
            unit.roughAmount(limit));
      }
    }
    for (String key : List.of("l1", "max")) {
      double value = gauge.summary().map(summary -> summary.get(key).orElse(0)).orElse(0.0);
      if (value > limit) {
        throw setting.refuse(
            "analysis.refusal.impossible",
            gauge.cited(),
            unit.amount(value),
            Summary.names(List.of(key)),
            unit.roughAmount(limit));
      }
    }
  }

  /** Refuses one series in two roles. */
  public static void requireDistinct(Settings settings, List<Setting<String>> roles) {
    Map<String, Setting<String>> taken = new HashMap<>();
    for (Setting<String> role : settings.includes(CHECKS) ? roles : List.<Setting<String>>of()) {
      Setting<String> first =
          settings.find(role).map(series -> taken.put(series, role)).orElse(null);
      if (first != null) {
        throw role.refuse("analysis.refusal.same-series", first.label(), Refusal.key(first.key()));
      }
    }
  }

  /** Refuses yearly totals of rain where maxima are wanted. */
  public static void requireRainMaxima(Setting<?> setting, Gauge gauge) {
    if (gauge.series().holdsRainTotals()) {
      throw setting.refuse("analysis.refusal.totals", gauge.cited());
    }
  }

  /**
   * Refuses a band with no sample beyond one of its bounds, and warns of one with few.
   *
   * @param samples the setting that counts them; 0 asks for no band
   */
  public static Optional<Warning> ofBand(Settings settings, Setting<Integer> samples) {
    int count = settings.get(samples);
    double confidence = settings.get(Common.CONFIDENCE);
    double least = Math.ceil(2 / (1 - confidence) - 1e-6);
    if (!settings.includes(CHECKS) || count == 0 || count >= STEADY_TAIL * least) {
      return Optional.empty();
    }
    Text level = Text.percent(confidence);
    Text steady = Text.exact(STEADY_TAIL * least);
    if (count < least) {
      throw samples.refuse(
          "analysis.refusal.few-samples", level, Text.exact(least), Text.exact(count), steady);
    }
    return Optional.of(
        Warning.of("analysis.warning.few-samples", level, Text.exact(count), steady));
  }

  /** In metric units. Flows and loads have several times those of the Amazon and the Huang He. */
  private static double most(Gauge gauge) {
    return switch (gauge.series().variable()) {
      case DISCHARGE -> 1e6;
      case VOLUME, SEDIMENT_YIELD, SEDIMENT_RATE -> 2e7;
      // The world's greatest rains grow as about the square root of duration (Jennings 1950).
      case RAINFALL -> {
        double days = (double) minutes(gauge.station(), gauge.series()) / MINUTES_IN_DAY;
        yield days == 1 ? MOST_DAILY_RAIN : 1.3 * MOST_DAILY_RAIN * Math.sqrt(days);
      }
    };
  }

  /** The time over which a series' depths of rain fell, or the longest that it may be. */
  private static int minutes(Station station, Series series) {
    Integer stated = series.durationMin();
    if (stated != null) {
      return stated;
    }
    Step step =
        series.content() instanceof MaximaOf rule
            ? station.series(rule.series()).map(Series::step).orElse(Step.ANNUAL)
            : series.step();
    return switch (step) {
      case DAILY -> MINUTES_IN_DAY;
      case MONTHLY -> MINUTES_IN_MONTH;
      case ANNUAL -> MINUTES_IN_YEAR;
    };
  }
}
