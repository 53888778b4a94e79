package org.crecida.analysis.trend;

import static org.crecida.analysis.trend.TrendSettings.BY_COVARIATE;
import static org.crecida.analysis.trend.TrendSettings.COVARIATE;
import static org.crecida.analysis.trend.TrendSettings.COVARIATE_VALUES;
import static org.crecida.analysis.trend.TrendSettings.DRIVER;
import static org.crecida.analysis.trend.TrendSettings.STEP;
import static org.crecida.analysis.trend.TrendSettings.STEP_YEAR;
import static org.crecida.analysis.trend.TrendSettings.TIME;
import static org.crecida.analysis.trend.TrendSettings.TREND_UNTIL;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** What the distribution moves with: a number z for every year. */
sealed interface Driver {
  double at(int year);

  /** The name of z, with its unit. */
  Text label();

  /** Whether a year's z is known well enough for its flood to be fitted. */
  default boolean covers(int year) {
    return true;
  }

  /** The years since {@code origin}, which stop counting at {@code until}. */
  record Time(int origin, int until) implements Driver {
    @Override
    public double at(int year) {
      return Math.min(year, until) - origin;
    }

    @Override
    public Text label() {
      return Text.of("trend.z.time", origin);
    }
  }

  /** 0 before a year, and 1 from it on. */
  record Jump(int from) implements Driver {
    @Override
    public double at(int year) {
      return year < from ? 0 : 1;
    }

    @Override
    public Text label() {
      return Text.of("trend.z.step", from);
    }
  }

  /** Values by year: linear between them, and constant beyond the first and the last. */
  record Covariate(NavigableMap<Integer, Double> values, Text label) implements Driver {
    @Override
    public double at(int year) {
      int held = Math.max(values.firstKey(), Math.min(values.lastKey(), year));
      Map.Entry<Integer, Double> before = values.floorEntry(held);
      Map.Entry<Integer, Double> after = values.ceilingEntry(held);
      double share =
          (double) (held - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
      return before.getValue() + share * (after.getValue() - before.getValue());
    }

    @Override
    public boolean covers(int year) {
      return values.containsKey(year);
    }

    boolean isHeldIn(int year) {
      return year < values.firstKey() || year > values.lastKey();
    }
  }

  /** The driver that the settings describe, for a record that has values. */
  static Driver of(Inputs inputs, Settings settings, Gauge gauge) {
    requireOnlyFor(STEP, STEP_YEAR, settings);
    requireOnlyFor(TIME, TREND_UNTIL, settings);
    requireOnlyFor(BY_COVARIATE, COVARIATE, settings);
    requireOnlyFor(BY_COVARIATE, COVARIATE_VALUES, settings);
    return switch (settings.get(DRIVER)) {
      case STEP ->
          new Jump(
              settings
                  .find(STEP_YEAR)
                  .orElseThrow(() -> STEP_YEAR.refuse("trend.refusal.no-step")));
      case BY_COVARIATE -> covariate(inputs, settings, gauge);
      default -> time(settings, gauge.byYear());
    };
  }

  private static void requireOnlyFor(String driver, Setting<?> setting, Settings settings) {
    String chosen = settings.get(DRIVER);
    if (!chosen.equals(driver)
        && settings.find(setting).filter(value -> !value.equals(Map.of())).isPresent()) {
      throw setting.refuse(
          "trend.refusal.other-driver",
          Text.of("trend.driver." + driver),
          Text.of("trend.driver." + chosen));
    }
  }

  private static Driver time(Settings settings, SortedMap<Integer, Double> byYear) {
    int until = settings.find(TREND_UNTIL).orElse(Integer.MAX_VALUE);
    if (until < byYear.lastKey()) {
      throw TREND_UNTIL.refuse("trend.refusal.until", until, byYear.lastKey());
    }
    return new Time(byYear.firstKey(), until);
  }

  private static Driver covariate(Inputs inputs, Settings settings, Gauge floods) {
    Plausibility.requireDistinct(settings, List.of(TrendSettings.SERIES, COVARIATE));
    NavigableMap<Integer, Double> values = new TreeMap<>();
    Text label = Text.of("trend.z.covariate");
    String reference = settings.find(COVARIATE).orElse(null);
    if (reference != null) {
      Gauge gauge = inputs.series(COVARIATE, reference);
      gauge.requireStep(COVARIATE, Step.ANNUAL);
      gauge.requireRecord(COVARIATE);
      inputs.paired(floods, gauge);
      values.putAll(gauge.byYear());
      label =
          Text.of("analysis.gauge", gauge.station().name(), gauge.series().label())
              .withUnit(gauge.unit().symbol());
    }
    values.putAll(settings.get(COVARIATE_VALUES));
    if (values.isEmpty()) {
      throw COVARIATE.refuse("trend.refusal.no-covariate");
    }
    return new Covariate(values, label);
  }
}
