package org.crecida.analysis.trend;

import static org.crecida.analysis.trend.TrendSettings.SERIES;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.text.Text;

/**
 * A record with its driver.
 *
 * @param used the values of the years that the driver covers, zeros included
 * @param fitted those of them that are above 0
 */
record DrivenRecord(Gauge gauge, Driver driver, Observations used, Observations fitted) {
  static final int FEWEST_VALUES = 15;
  static final int FEWEST_BESIDE_STEP = 5;

  static DrivenRecord of(Inputs inputs, Settings settings) {
    Gauge gauge = inputs.series(SERIES, settings.get(SERIES), settings.get(Common.EXCLUDE_YEARS));
    gauge.requireStep(SERIES, Step.ANNUAL);
    gauge.requireObserved(SERIES);
    gauge.requireRecord(SERIES);
    gauge.requireNotNegative(SERIES);
    int positive = gauge.values().filter(one -> one.value() > 0).size();
    if (positive < FEWEST_VALUES) {
      throw SERIES.refuse("trend.refusal.short", gauge.cited(), positive, FEWEST_VALUES);
    }
    Driver driver = Driver.of(inputs, settings, gauge);
    Observations used = gauge.values().filter(one -> driver.covers(one.year()));
    DrivenRecord record =
        new DrivenRecord(gauge, driver, used, used.filter(one -> one.value() > 0));
    record.requireFittable(
        settings.find(TrendSettings.COVARIATE).isPresent()
            ? TrendSettings.COVARIATE
            : TrendSettings.COVARIATE_VALUES);
    return record;
  }

  private void requireFittable(Setting<?> covariate) {
    int n = fitted.size();
    if (n < FEWEST_VALUES) {
      throw covariate.refuse("trend.refusal.few-shared", n, FEWEST_VALUES);
    }
    double[] values = fitted.values();
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw SERIES.refuse("at-site.refusal.constant", gauge.cited(), Text.exact(values[0]));
    }
    if (driver instanceof Driver.Jump step && shorterPeriod() < FEWEST_BESIDE_STEP) {
      int[] years = fitted.years();
      throw TrendSettings.STEP_YEAR.refuse(
          "trend.refusal.step",
          step.from(),
          shorterPeriod(),
          FEWEST_BESIDE_STEP,
          years[FEWEST_BESIDE_STEP - 1] + 1,
          years[n - FEWEST_BESIDE_STEP]);
    }
    DoubleSummaryStatistics range = rangeOver(fitted);
    if (range.getMin() == range.getMax()) {
      throw covariate.refuse("trend.refusal.constant-covariate", Text.exact(range.getMin()));
    }
  }

  int firstYear() {
    return used.get(0).year();
  }

  int lastYear() {
    return used.get(used.size() - 1).year();
  }

  int zeros() {
    return used.size() - fitted.size();
  }

  double zeroShare() {
    return (double) zeros() / used.size();
  }

  /** The z of each fitted value. */
  double[] drivers() {
    return Arrays.stream(fitted.years()).mapToDouble(driver::at).toArray();
  }

  DoubleSummaryStatistics rangeOver(Observations some) {
    return Arrays.stream(some.years()).mapToDouble(driver::at).summaryStatistics();
  }

  /** How many fitted values lie on the shorter side of a step. */
  int shorterPeriod() {
    int before = fitted.filter(one -> driver.at(one.year()) == 0).size();
    return Math.min(before, fitted.size() - before);
  }

  /** The values that are dropped for want of a covariate. */
  Observations uncovered() {
    return gauge.values().filter(one -> !driver.covers(one.year()));
  }
}
