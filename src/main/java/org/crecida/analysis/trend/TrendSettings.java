package org.crecida.analysis.trend;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.screening.ScreeningAnalysis;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.analysis.suggestion.FloodRecords;

/** The settings of {@code trend}. */
public final class TrendSettings {
  public static final String TIME = "time";
  public static final String BY_COVARIATE = "covariate";
  public static final String STEP = "step";
  static final String SUPPORTED = "supported";
  static final String LEAST_AIC = "least-aic";

  private static final Reference RECORD = Reference.series(FloodRecords::isAnnualRecord);

  public static final Setting<String> SERIES = Setting.required("trend.setting.series", RECORD);
  public static final Setting<String> DRIVER =
      Setting.of("trend.setting.driver", OneOf.of("trend.driver.", TIME, BY_COVARIATE, STEP), TIME);
  public static final Setting<Integer> STEP_YEAR = year("trend.setting.step_year");
  public static final Setting<String> COVARIATE =
      Setting.optional("trend.setting.covariate", RECORD).about(Scope.station(SERIES));
  public static final Setting<Map<Integer, Double>> COVARIATE_VALUES =
      Setting.of(
              "trend.setting.covariate_values",
              new MapOf<>("column.year", Whole.YEAR, "column.value", Decimal.between(-1e15, 1e15)),
              Map.of())
          .about(Scope.record(SERIES, COVARIATE));
  public static final Setting<Integer> TREND_UNTIL = year("trend.setting.trend_until");
  public static final Setting<List<String>> DISTRIBUTIONS =
      Setting.of(
          "trend.setting.distributions",
          new ListOf<>(
              new OneOf(TrendModel.FAMILY_IDS, ModelNames::ofFamily),
              1,
              ids -> ids.stream().distinct().toList()),
          TrendModel.FAMILY_IDS);
  public static final Setting<Boolean> VARY_SCALE =
      Setting.of("trend.setting.vary_scale", new Toggle(), false).about(Scope.ANY_DATA);
  public static final Setting<String> ADOPT =
      Setting.of(
          "trend.setting.adopt",
          new OneOf(
              Stream.concat(Stream.of(SUPPORTED, LEAST_AIC), TrendModel.all().map(TrendModel::id))
                  .toList(),
              TrendModel::nameOf),
          SUPPORTED);
  public static final Setting<Double> SIGNIFICANCE = ScreeningAnalysis.SIGNIFICANCE;
  public static final Setting<Integer> REFERENCE_YEAR = year("trend.setting.reference_year");
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 25, 50, 100, 500);
  public static final Setting<Integer> SERVICE_START = year("trend.setting.service_start");
  public static final Setting<Integer> SERVICE_LIFE =
      Setting.of("trend.setting.service_life", new Whole(1, 200), 50);
  public static final Setting<List<Double>> RISKS =
      Setting.of(
          "trend.setting.risks",
          ListOf.sorted(Decimal.POSITIVE.upTo(0.9999)),
          List.of(0.01, 0.05, 0.1, 0.5));
  public static final Setting<List<Double>> DESIGN_FLOWS =
      Setting.of("trend.setting.design_flows", ListOf.sorted(Decimal.POSITIVE), List.of())
          .about(Scope.station(SERIES).inTheirUnits());

  private TrendSettings() {}

  static List<Setting<?>> all() {
    Predicate<Setup> bandless = setup -> setup.is(Common.BOOTSTRAP_SAMPLES, 0);
    return List.of(
        SERIES,
        Common.EXCLUDE_YEARS.about(Scope.years(SERIES)),
        DRIVER,
        STEP_YEAR.when(setup -> setup.is(DRIVER, STEP)),
        COVARIATE.when(setup -> setup.is(DRIVER, BY_COVARIATE)),
        COVARIATE_VALUES.when(setup -> setup.is(DRIVER, BY_COVARIATE)),
        TREND_UNTIL.when(setup -> setup.is(DRIVER, TIME)),
        DISTRIBUTIONS,
        VARY_SCALE,
        ADOPT,
        SIGNIFICANCE,
        REFERENCE_YEAR,
        RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        SERVICE_START,
        SERVICE_LIFE,
        RISKS,
        DESIGN_FLOWS,
        Common.CONFIDENCE.unless(bandless),
        Common.BOOTSTRAP_SAMPLES,
        Common.SEED.unless(bandless));
  }

  private static Setting<Integer> year(String message) {
    return Setting.optional(message, Whole.YEAR).about(Scope.station(SERIES));
  }
}
