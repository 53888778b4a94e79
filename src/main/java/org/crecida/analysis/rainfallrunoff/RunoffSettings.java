package org.crecida.analysis.rainfallrunoff;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.channel.ChannelSettings;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Words;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The settings of {@code rainfall-runoff}. The basin's facts hold for any storm. */
public final class RunoffSettings {
  static final String BY_CURVE_NUMBER = "curve-number";
  static final String BY_COEFFICIENT = "coefficient";
  static final String TEMEZ = "temez";

  private static final Decimal CURVE_NUMBERS = Decimal.between(30, 100);
  private static final Decimal SHARE_OF_ONE = Decimal.POSITIVE.upTo(1);

  public static final Setting<String> STATION =
      Setting.optional("rainfall-runoff.setting.station", Reference.STATION).about(Scope.members());
  public static final Setting<Double> AREA =
      fact("rainfall-runoff.setting.area_km2", Decimal.POSITIVE.upTo(1e7));
  public static final Setting<List<Settings>> CHANNEL_PROFILE =
      ChannelSettings.PROFILE.about(Scope.ANY_DATA);
  public static final Setting<Double> CHANNEL_LENGTH = ChannelSettings.LENGTH.about(Scope.ANY_DATA);
  public static final Setting<Double> CHANNEL_SLOPE = ChannelSettings.SLOPE.about(Scope.ANY_DATA);

  public static final Setting<Double> CURVE_NUMBER =
      fact("rainfall-runoff.setting.curve_number", CURVE_NUMBERS);
  public static final Setting<Double> COEFFICIENT =
      fact("rainfall-runoff.setting.runoff_coefficient", SHARE_OF_ONE);
  static final Setting<String> COVER_NAME =
      Setting.optional("rainfall-runoff.cover.name", new Words());
  static final Setting<Double> COVER_SHARE =
      Setting.required("rainfall-runoff.cover.share", Decimal.between(0, 1e15));
  static final Setting<Double> COVER_NUMBER =
      Setting.optional("rainfall-runoff.column.curve_number", CURVE_NUMBERS);
  static final Setting<Double> COVER_COEFFICIENT =
      Setting.optional("rainfall-runoff.column.runoff_coefficient", SHARE_OF_ONE);
  public static final Setting<List<Settings>> COVERS =
      Setting.of(
              "rainfall-runoff.setting.covers",
              ListOf.of(Group.of(COVER_NAME, COVER_SHARE, COVER_NUMBER, COVER_COEFFICIENT)),
              List.of())
          .about(Scope.ANY_DATA);
  public static final Setting<String> LOSSES =
      Setting.optional(
          "rainfall-runoff.setting.losses",
          OneOf.of("rainfall-runoff.losses.", BY_CURVE_NUMBER, BY_COEFFICIENT));
  public static final Setting<String> MOISTURE =
      Setting.of(
          "rainfall-runoff.setting.moisture",
          OneOf.of("rainfall-runoff.moisture.", "dry", "average", "wet"),
          "average");
  public static final Setting<Double> ABSTRACTION_RATIO =
      Setting.of("rainfall-runoff.setting.initial_abstraction_ratio", Decimal.between(0, 0.3), 0.2);

  public static final Setting<Double> BASIN_SLOPE =
      fact("rainfall-runoff.setting.basin_slope", Decimal.POSITIVE.upTo(2));
  public static final Setting<String> CONCENTRATION =
      Setting.optional(
          "rainfall-runoff.setting.concentration",
          OneOf.of("rainfall-runoff.concentration.", "kirpich", "scs-lag", TEMEZ, "given"));
  public static final Setting<Double> CONCENTRATION_HOURS =
      fact("rainfall-runoff.setting.concentration_h", Decimal.POSITIVE.upTo(10_000));

  public static final Setting<String> STORM =
      fact("rainfall-runoff.setting.storm", Reference.giving(DesignStorms.class));
  public static final Setting<Map<String, Double>> GAUGES =
      Setting.optional(
              "rainfall-runoff.setting.gauges",
              new MapOf<>(
                  "column.station", Reference.STATION, "column.weight", Decimal.between(0, 1e15)))
          .about(Scope.members());
  public static final Setting<List<Double>> RETURN_PERIODS =
      fact(
          "rainfall-runoff.setting.return_periods", ListOf.sorted(Common.RETURN_PERIOD).atLeast(1));
  public static final Setting<List<Double>> HYETOGRAPH =
      fact("rainfall-runoff.setting.hyetograph", ListOf.of(Decimal.between(0, 10_000)).atLeast(1));
  public static final Setting<Double> STEP =
      fact("rainfall-runoff.setting.step_min", Decimal.POSITIVE.upTo(1e6));
  public static final Setting<String> RAIN_UNIT =
      Setting.of(
          "rainfall-runoff.setting.rain_unit", new OneOf(List.of("mm", "in"), Text::literal), "mm");
  public static final Setting<Object> AREAL_REDUCTION =
      Setting.of(
          "rainfall-runoff.setting.areal_reduction",
          new DecimalOrOption(SHARE_OF_ONE, OneOf.of("rainfall-runoff.reduction.", TEMEZ, "uswb")),
          1.0);
  public static final Setting<String> UNIT_HYDROGRAPH =
      Setting.of(
          "rainfall-runoff.setting.unit_hydrograph",
          OneOf.of("rainfall-runoff.peak.", "scs", "triangular"),
          "scs");

  static final List<Setting<?>> ALL =
      List.of(
          STATION,
          AREA,
          CHANNEL_PROFILE,
          CHANNEL_LENGTH.unless(setup -> setup.has(CHANNEL_PROFILE)),
          CHANNEL_SLOPE.unless(setup -> setup.has(CHANNEL_PROFILE)),
          COVERS,
          CURVE_NUMBER.unless(setup -> setup.has(COVERS)),
          COEFFICIENT.unless(setup -> setup.has(COVERS)),
          LOSSES
              .when(RunoffSettings::hasCurveNumber)
              .when(setup -> setup.has(COEFFICIENT) || inCovers(setup, COVER_COEFFICIENT)),
          MOISTURE.when(RunoffSettings::hasCurveNumber),
          ABSTRACTION_RATIO.when(RunoffSettings::hasCurveNumber),
          BASIN_SLOPE,
          CONCENTRATION,
          CONCENTRATION_HOURS,
          STORM,
          GAUGES.when(setup -> setup.has(STORM)),
          RETURN_PERIODS.when(setup -> setup.has(STORM)),
          HYETOGRAPH.unless(setup -> setup.has(STORM)),
          STEP.unless(setup -> setup.has(STORM)),
          RAIN_UNIT.unless(setup -> setup.has(STORM)),
          AREAL_REDUCTION,
          UNIT_HYDROGRAPH);

  private RunoffSettings() {}

  /** Refuses a choice for want of other settings. */
  static Refusal lacking(Setting<?> choice, List<Setting<?>> needed) {
    return choice.refuse(
        "rainfall-runoff.refusal.lacks", needed.stream().map(RunoffSettings::cited).toList());
  }

  /** Refuses two settings of which one takes the other's place. */
  static Refusal both(Setting<?> one, Setting<?> other) {
    return one.refuse("rainfall-runoff.refusal.both", cited(other));
  }

  static Text cited(Setting<?> setting) {
    return Text.join(
        "", List.of(Text.of("difference.quoted", setting.label()), Refusal.key(setting.key())));
  }

  private static <T> Setting<T> fact(String message, Shape<T> shape) {
    return Setting.optional(message, shape).about(Scope.ANY_DATA);
  }

  private static boolean hasCurveNumber(Setup setup) {
    return setup.has(CURVE_NUMBER) || inCovers(setup, COVER_NUMBER);
  }

  private static boolean inCovers(Setup setup, Setting<Double> column) {
    return setup.value(COVERS).orElse(List.of()).stream().anyMatch(row -> row.given(column));
  }
}
