package org.crecida.analysis.bulletin;

import java.util.List;
import org.crecida.analysis.evidence.FloodIntervals;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.stats.censored.ExpectedMoments;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;

/** The settings of {@code bulletin-17c}, besides those of the evidence. */
public final class BulletinSettings {
  static final String TEST = "mgbt";

  public static final Setting<String> SERIES =
      Setting.required(
          "bulletin-17c.setting.series",
          Reference.series(
              one ->
                  one.step() == Step.ANNUAL
                      && !(one.content() instanceof Summary)
                      && (one.variable() == Variable.DISCHARGE
                          || one.variable() == Variable.VOLUME)));
  public static final Setting<Object> LOW_OUTLIERS =
      Setting.of(
              "bulletin-17c.setting.low_outliers",
              new DecimalOrOption(
                  Decimal.POSITIVE, OneOf.of("bulletin-17c.low-outliers.", TEST, "none")),
              TEST)
          .about(Scope.record(SERIES));
  public static final Setting<String> SKEW =
      Setting.optional(
              "bulletin-17c.setting.skew",
              OneOf.of("bulletin-17c.skew.", "station", "weighted", "regional"))
          .about(Scope.station(SERIES));
  public static final Setting<Double> REGIONAL_SKEW =
      Setting.optional(
              "bulletin-17c.setting.regional_skew",
              Decimal.between(ExpectedMoments.LEAST_SKEW, -ExpectedMoments.LEAST_SKEW))
          .about(Scope.station(SERIES));
  public static final Setting<Double> REGIONAL_SKEW_MSE =
      Setting.optional("bulletin-17c.setting.regional_skew_mse", Decimal.between(0, 1e6))
          .about(Scope.station(SERIES));
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 25, 50, 100, 200, 500);
  public static final Setting<Double> CONFIDENCE =
      Setting.of("setting.confidence", Decimal.between(0.5, 0.99), 0.9);

  static final List<Setting<?>> ALL =
      List.of(
          SERIES,
          Common.EXCLUDE_YEARS.about(Scope.years(SERIES)),
          Threshold.SETTING.about(Scope.record(SERIES)),
          FloodIntervals.SETTING.about(Scope.record(SERIES)),
          LOW_OUTLIERS,
          SKEW,
          REGIONAL_SKEW,
          REGIONAL_SKEW_MSE,
          RETURN_PERIODS,
          Common.DESIGN_RETURN_PERIOD,
          CONFIDENCE);

  private BulletinSettings() {}
}
