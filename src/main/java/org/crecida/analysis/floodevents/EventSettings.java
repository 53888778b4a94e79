package org.crecida.analysis.floodevents;

import java.time.LocalDate;
import java.util.List;
import org.crecida.analysis.channel.ChannelSettings;
import org.crecida.analysis.setting.Day;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.setting.Whole;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;

/** The settings of {@code flood-events}. */
public final class EventSettings {
  public static final Setting<String> DISCHARGE =
      Setting.required(
          "flood-events.setting.discharge", Reference.series(Step.DAILY, Variable.DISCHARGE));
  public static final Setting<String> PEAK_DISCHARGE =
      Setting.optional(
              "flood-events.setting.peak_discharge",
              Reference.series(
                  series ->
                      series.step() != Step.MONTHLY
                          && series.variable() == Variable.DISCHARGE
                          && !(series.content() instanceof Summary)))
          .about(Scope.station(DISCHARGE));
  public static final Setting<String> SEDIMENT =
      Setting.optional(
              "flood-events.setting.sediment", Reference.series(Step.DAILY, Variable.SEDIMENT_RATE))
          .about(Scope.station(DISCHARGE));
  public static final Setting<Integer> WATER_YEAR_START_MONTH =
      Setting.of("flood-events.setting.water_year_start_month", Whole.MONTH, 1);
  public static final Setting<Double> MIN_COVERAGE =
      Setting.of("flood-events.setting.min_coverage", Decimal.between(0, 1), 0.9);

  public static final Setting<List<Settings>> CHANNEL_PROFILE =
      ChannelSettings.PROFILE.about(Scope.station(DISCHARGE));
  public static final Setting<Double> CHANNEL_LENGTH =
      ChannelSettings.LENGTH.about(Scope.station(DISCHARGE));
  public static final Setting<Double> CHANNEL_SLOPE =
      ChannelSettings.SLOPE.about(Scope.station(DISCHARGE));
  public static final Setting<Integer> RECESSION_DAYS =
      Setting.optional("flood-events.setting.recession_days", new Whole(1, 365))
          .about(Scope.station(DISCHARGE));
  public static final Setting<Integer> CONCENTRATION_DAYS =
      Setting.optional("flood-events.setting.concentration_days", new Whole(0, 365))
          .about(Scope.station(DISCHARGE));

  public static final Setting<List<String>> RAIN_GAUGES =
      Setting.of(
              "flood-events.setting.rain_gauges",
              ListOf.of(Reference.series(Step.DAILY, Variable.RAINFALL)),
              List.of())
          .about(Scope.station(DISCHARGE));
  public static final Setting<String> BASIN_OUTLINE =
      Setting.optional("flood-events.setting.basin_outline", Reference.FILE)
          .about(Scope.station(DISCHARGE));
  public static final Setting<List<Double>> WEIGHTS =
      Setting.of("flood-events.setting.weights", ListOf.of(Decimal.atLeast(0)), List.of())
          .about(Scope.record(DISCHARGE, RAIN_GAUGES).withoutUnits());
  public static final Setting<Double> MAX_DISTANCE =
      Setting.of("flood-events.setting.max_distance_km", Decimal.atLeast(0), 60.0);

  public static final Setting<Double> MIN_DIP =
      Setting.of("flood-events.setting.min_dip", Decimal.between(0, 1), 0.1);
  public static final Setting<Double> BASE_FLOW_RISE =
      Setting.optional("flood-events.setting.base_flow_rise", Decimal.atLeast(0))
          .about(Scope.record(DISCHARGE));
  public static final Setting<Double> RECESSION_CONSTANT =
      Setting.optional("flood-events.setting.recession_constant", Decimal.POSITIVE.upTo(1))
          .about(Scope.station(DISCHARGE));

  public static final Setting<Integer> YEAR =
      Setting.required("flood-events.override.year", Whole.YEAR);
  public static final Setting<LocalDate> START =
      Setting.optional("flood-events.override.start", new Day());
  public static final Setting<LocalDate> END =
      Setting.optional("flood-events.override.end", new Day());
  public static final Setting<LocalDate> STORM_START =
      Setting.optional("flood-events.override.storm_start", new Day());
  public static final Setting<Double> BASE_FLOW =
      Setting.optional("flood-events.override.base_flow", Decimal.atLeast(0))
          .about(Scope.ANY_DATA.inTheirUnits());
  public static final Setting<Boolean> EXCLUDE =
      Setting.optional("flood-events.override.exclude", new Toggle());
  public static final Setting<List<Settings>> OVERRIDES =
      Setting.of(
              "flood-events.setting.overrides",
              ListOf.of(Group.of(YEAR, START, END, STORM_START, BASE_FLOW, EXCLUDE)),
              List.of())
          .about(Scope.years(DISCHARGE).startingIn(WATER_YEAR_START_MONTH));

  static final List<Setting<?>> ALL =
      List.of(
          DISCHARGE,
          PEAK_DISCHARGE,
          SEDIMENT,
          WATER_YEAR_START_MONTH,
          MIN_COVERAGE,
          CHANNEL_PROFILE,
          CHANNEL_LENGTH.unless(setup -> setup.has(CHANNEL_PROFILE)),
          CHANNEL_SLOPE.unless(setup -> setup.has(CHANNEL_PROFILE)),
          RECESSION_DAYS,
          CONCENTRATION_DAYS,
          RAIN_GAUGES,
          BASIN_OUTLINE,
          WEIGHTS,
          MAX_DISTANCE.when(setup -> setup.count(RAIN_GAUGES) > 1),
          MIN_DIP,
          BASE_FLOW_RISE,
          RECESSION_CONSTANT,
          OVERRIDES);

  private EventSettings() {}
}
