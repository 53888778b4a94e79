package org.crecida.analysis.thresholdpeaks;

import java.util.List;
import java.util.function.Predicate;
import org.crecida.analysis.floodevents.EventSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The settings of {@code threshold-peaks}. */
public final class ThresholdSettings {
  public static final Setting<String> SERIES =
      Setting.required(
          "threshold-peaks.setting.series",
          Reference.series(series -> series.step() == Step.DAILY && isFlowOrRain(series)));
  public static final Setting<Double> THRESHOLD =
      Setting.optional("threshold-peaks.setting.threshold", Decimal.atLeast(0))
          .about(Scope.record(SERIES));
  public static final Setting<Double> PEAKS_PER_YEAR =
      Setting.of("threshold-peaks.setting.peaks_per_year", Decimal.POSITIVE, 3.0);
  public static final Setting<Integer> MIN_SEPARATION =
      Setting.optional("threshold-peaks.setting.min_separation_days", new Whole(1, 36_525))
          .about(Scope.record(SERIES));
  public static final Setting<Double> TROUGH_RATIO =
      Setting.of("threshold-peaks.setting.trough_ratio", Decimal.POSITIVE.upTo(1), 0.75);
  public static final Setting<Boolean> DECLUSTER =
      Setting.of("threshold-peaks.setting.decluster", new Toggle(), true).about(Scope.ANY_DATA);
  public static final Setting<Integer> START_MONTH = EventSettings.WATER_YEAR_START_MONTH;
  public static final Setting<Double> MIN_COVERAGE =
      Setting.of(
          "threshold-peaks.setting.min_coverage", Decimal.between(0, 1), MaximaOf.DEFAULT_COVERAGE);
  public static final Setting<List<Double>> SCAN_THRESHOLDS =
      Setting.optional("threshold-peaks.setting.scan_thresholds", ListOf.sorted(Decimal.atLeast(0)))
          .about(Scope.record(SERIES));
  public static final Setting<String> ADOPT =
      Setting.of(
          "threshold-peaks.setting.adopt",
          new OneOf(PeakFits.MODELS, PeakFits::nameOf),
          PeakFits.PARETO);
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 25, 50, 100, 500, 1000);

  private ThresholdSettings() {}

  static List<Setting<?>> all() {
    Predicate<Setup> everyDay = setup -> setup.is(DECLUSTER, false);
    return List.of(
        SERIES,
        START_MONTH,
        MIN_COVERAGE,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES).startingIn(START_MONTH)),
        DECLUSTER,
        MIN_SEPARATION.unless(everyDay),
        TROUGH_RATIO.unless(everyDay),
        THRESHOLD,
        PEAKS_PER_YEAR.unless(setup -> setup.has(THRESHOLD)),
        SCAN_THRESHOLDS,
        ADOPT,
        RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        Common.CONFIDENCE);
  }

  static boolean isFlowOrRain(Series series) {
    return series.variable() == Variable.DISCHARGE || series.variable() == Variable.RAINFALL;
  }
}
