package org.crecida.analysis.designhydrograph;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The settings of {@code design-hydrograph}. */
public final class HydrographSettings {
  static final String AUTO = "auto";

  static final String EXCLUDED = "excluded";
  static final String INCLUDED = "included";
  private static final int PAIRS = 3;
  private static final OneOf FORM =
      OneOf.of(
          "design-hydrograph.form.",
          AUTO,
          "linear",
          "logarithmic",
          "quadratic",
          "power",
          "exponential");

  public static final Setting<String> DRIVER =
      Setting.required("design-hydrograph.setting.driver", Reference.series(Step.ANNUAL));
  public static final Setting<String> VOLUME =
      Setting.required(
          "design-hydrograph.setting.volume", annual(Variable.VOLUME, Variable.SEDIMENT_YIELD));
  public static final Setting<String> PEAK =
      Setting.required(
          "design-hydrograph.setting.peak", annual(Variable.DISCHARGE, Variable.SEDIMENT_RATE));
  public static final Setting<String> BASE_FLOW =
      Setting.optional(
              "design-hydrograph.setting.base_flow",
              OneOf.of("design-hydrograph.base-flow.", EXCLUDED, INCLUDED))
          .about(Scope.record(VOLUME, PEAK));
  public static final Setting<String> DRIVER_FROM =
      Setting.optional(
              "design-hydrograph.setting.driver_from", Reference.giving(EstimatedPeaks.class))
          .about(Scope.station(DRIVER));
  public static final Setting<String> HYDROGRAPHS_FROM =
      Setting.optional(
              "design-hydrograph.setting.hydrographs_from", Reference.giving(EstimatedPeaks.class))
          .about(Scope.station(DRIVER));
  public static final Setting<Map<String, Settings>> PARAMETERS =
      Setting.of(
              "design-hydrograph.setting.parameters",
              new MapOf<>(
                  "design-hydrograph.column.pair",
                  OneOf.of(
                      "design-hydrograph.pair.", "driver-volume", "volume-peak", "driver-peak"),
                  "design-hydrograph.table.parameters",
                  ModelSettings.GIVEN_MODEL),
              Map.of())
          .about(Scope.record(DRIVER, VOLUME, PEAK));
  public static final Setting<String> FIRST_RESPONSE =
      Setting.of(
          "design-hydrograph.setting.first_response",
          OneOf.of("design-hydrograph.response.", AUTO, "volume", "peak"),
          AUTO);
  public static final Setting<String> FIRST_FORM =
      Setting.of("design-hydrograph.setting.first_form", FORM, AUTO);
  public static final Setting<String> SECOND_FORM =
      Setting.of("design-hydrograph.setting.second_form", FORM, AUTO);
  public static final Setting<Double> TIME_TO_PEAK =
      Setting.optional("design-hydrograph.setting.time_to_peak_days", Decimal.POSITIVE)
          .about(Scope.station(PEAK));
  public static final Setting<Double> BASE_TIME =
      Setting.optional("design-hydrograph.setting.base_time_days", Decimal.POSITIVE)
          .about(Scope.station(PEAK));
  public static final Setting<Double> TIME_STEP =
      Setting.of("design-hydrograph.setting.time_step_hours", Decimal.POSITIVE, 24.0);
  public static final Setting<String> SHAPE =
      Setting.of(
          "design-hydrograph.setting.shape",
          OneOf.of("design-hydrograph.shape.", "power", "scaled"),
          "power");
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 20, 50, 100, 500, 1000, 5000, 10000);
  public static final Setting<List<Double>> FORECASTS =
      Setting.of("design-hydrograph.setting.forecasts", ListOf.of(Decimal.ANY), List.of())
          .about(Scope.station(DRIVER).inTheirUnits());

  static final List<Setting<?>> ALL =
      List.of(
          DRIVER,
          VOLUME,
          PEAK,
          BASE_FLOW.unless(setup -> isOutput(setup, PEAK) && isOutput(setup, VOLUME)),
          DRIVER_FROM,
          ModelSettings.ESTIMATOR.unless(setup -> setup.count(PARAMETERS) == PAIRS),
          PARAMETERS,
          FIRST_RESPONSE,
          FIRST_FORM,
          SECOND_FORM,
          TIME_TO_PEAK,
          BASE_TIME,
          TIME_STEP.when(HydrographSettings::hasTimes),
          SHAPE.when(HydrographSettings::hasTimes),
          HYDROGRAPHS_FROM
              .when(HydrographSettings::hasTimes)
              .when(
                  setup ->
                      setup
                          .series(PEAK)
                          .filter(one -> one.variable() == Variable.SEDIMENT_RATE)
                          .isPresent())
              .unless(setup -> setup.has(DRIVER_FROM)),
          RETURN_PERIODS.unless(setup -> setup.has(DRIVER_FROM)),
          Common.DESIGN_RETURN_PERIOD,
          FORECASTS);

  private HydrographSettings() {}

  /** The times are given, or come with peaks that another analysis measured. */
  static boolean hasTimes(Setup setup) {
    return setup.has(TIME_TO_PEAK) || isOutput(setup, PEAK);
  }

  private static boolean isOutput(Setup setup, Setting<String> series) {
    return setup.study().analyses().stream()
        .anyMatch(other -> setup.value(series).orElse("").startsWith(other.id() + "/"));
  }

  private static Reference annual(Variable water, Variable sediment) {
    return Reference.series(
        series ->
            series.step() == Step.ANNUAL
                && (series.variable() == water || series.variable() == sediment));
  }
}
