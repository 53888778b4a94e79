package org.crecida.analysis.routing;

import static org.crecida.analysis.reservoir.ReservoirSettings.DAM_CREST_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.DESIGN_FLOOD_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.HELD;
import static org.crecida.analysis.reservoir.ReservoirSettings.INITIAL_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.OUTFLOW_TABLE;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR_FROM;
import static org.crecida.analysis.reservoir.ReservoirSettings.SPILLWAY;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.output.DesignCurve;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.reservoir.ReservoirSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Day;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The settings of {@code routing}, besides those of its reservoir. */
public final class RoutingSettings {
  static final Setting<Double> HOUR = Setting.required("routing.setting.hour", Decimal.ANY);
  static final Setting<Double> FLOW = Setting.required("routing.setting.flow", Decimal.atLeast(0));
  static final Setting<Double> TRAVEL_TIME =
      Setting.required("routing.setting.k_h", Decimal.POSITIVE);
  static final Setting<Double> WEIGHT =
      Setting.required("routing.setting.x", Decimal.between(0, 0.5));
  static final Setting<Integer> SUBREACHES =
      Setting.of("routing.setting.subreaches", new Whole(1, 100), 1);

  public static final Setting<String> INFLOW_FROM =
      optional("routing.setting.inflow_from", Reference.giving(DesignHydrographs.class));
  public static final Setting<List<Settings>> INFLOW =
      optional("routing.setting.inflow", ListOf.of(Group.of(HOUR, FLOW)));
  public static final Setting<String> UNIT =
      Setting.of(
          "routing.setting.unit",
          new OneOf(List.of("m3/s", "cfs"), key -> Unit.withKey(key).orElseThrow().symbol()),
          "m3/s");
  public static final Setting<String> RECORDED =
      optional("routing.setting.recorded", Reference.series(Step.DAILY, Variable.DISCHARGE));
  public static final Setting<LocalDate> RECORDED_START =
      Setting.optional("routing.setting.recorded_start", new Day()).about(Scope.record(RECORDED));
  public static final Setting<LocalDate> RECORDED_END =
      Setting.optional("routing.setting.recorded_end", new Day()).about(Scope.record(RECORDED));
  public static final Setting<String> SCALE_TO =
      optional("routing.setting.scale_to", Reference.giving(DesignCurve.class));
  public static final Setting<List<Double>> RETURN_PERIODS =
      optional("routing.setting.return_periods", ListOf.sorted(Common.RETURN_PERIOD).atLeast(1));
  public static final Setting<Double> DESIGN_RETURN_PERIOD =
      optional("routing.setting.design_return_period", Common.RETURN_PERIOD);
  public static final Setting<Double> BASE_FLOW =
      Setting.of("routing.setting.base_flow", Decimal.atLeast(0), 0.0);
  public static final Setting<Settings> REACH =
      optional("routing.setting.reach", Group.of(TRAVEL_TIME, WEIGHT, SUBREACHES));
  public static final Setting<Double> INITIAL_OUTFLOW =
      optional("routing.setting.initial_outflow", Decimal.atLeast(0));
  public static final Setting<Double> DURATION =
      optional("routing.setting.duration_h", Decimal.POSITIVE);
  public static final Setting<Double> STEP = optional("routing.setting.step_h", Decimal.POSITIVE);

  private RoutingSettings() {}

  /** Whether the flood is set to pass a reservoir, typed here or elsewhere. */
  public static boolean hasReservoir(Setup setup) {
    return setup.has(RESERVOIR) || setup.has(RESERVOIR_FROM);
  }

  static List<Setting<?>> all() {
    Predicate<Setup> taken = setup -> setup.has(INFLOW_FROM);
    Predicate<Setup> typed = setup -> setup.has(INFLOW);
    Predicate<Setup> recorded = setup -> setup.has(RECORDED);
    Predicate<Setup> designed = taken.or(setup -> setup.has(SCALE_TO));
    Predicate<Setup> reach = setup -> setup.has(REACH);
    Predicate<Setup> own = setup -> setup.has(RESERVOIR);
    return List.of(
        INFLOW_FROM.unless(typed.or(recorded)),
        RECORDED.unless(taken.or(typed)),
        RECORDED_START.when(recorded),
        RECORDED_END.when(recorded),
        INFLOW.unless(taken.or(recorded)),
        UNIT.when(typed),
        SCALE_TO.when(typed.or(recorded)),
        RETURN_PERIODS.when(designed),
        DESIGN_RETURN_PERIOD.when(designed),
        BASE_FLOW,
        RESERVOIR_FROM.when(ReservoirSettings::canBeShared).unless(reach),
        RESERVOIR.unless(reach.or(setup -> setup.has(RESERVOIR_FROM))),
        SPILLWAY.when(own),
        OUTFLOW_TABLE.when(own),
        INITIAL_ELEVATION.when(RoutingSettings::hasReservoir),
        unlessHeld(DESIGN_FLOOD_ELEVATION),
        unlessHeld(DAM_CREST_ELEVATION),
        REACH.unless(RoutingSettings::hasReservoir),
        INITIAL_OUTFLOW.when(reach),
        DURATION,
        STEP);
  }

  /** Refuses all but one inflow and one way for it, and whatever belongs to another. */
  static void requireOneOfEach(Settings settings) {
    requireOne(settings, "routing.refusal.no-inflow", INFLOW_FROM, RECORDED, INFLOW);
    requireOne(settings, "routing.refusal.no-way", RESERVOIR, RESERVOIR_FROM, REACH);
    onlyWith(settings, List.of(INFLOW), UNIT);
    onlyWith(settings, List.of(RECORDED), RECORDED_START, RECORDED_END);
    onlyWith(settings, List.of(INFLOW, RECORDED), SCALE_TO);
    onlyWith(settings, List.of(INFLOW_FROM, SCALE_TO), RETURN_PERIODS, DESIGN_RETURN_PERIOD);
    onlyWith(settings, List.of(REACH), INITIAL_OUTFLOW);
    HELD.forEach(setting -> onlyWith(settings, List.of(RESERVOIR, RESERVOIR_FROM), setting));
  }

  private static void requireOne(Settings settings, String none, Setting<?>... options) {
    List<Setting<?>> given = Stream.of(options).filter(settings::given).toList();
    if (given.isEmpty()) {
      throw options[0].refuse(none);
    }
    if (given.size() > 1) {
      throw given.get(1).refuse("routing.refusal.both", cited(given.get(0)));
    }
  }

  private static void onlyWith(Settings settings, List<Setting<?>> owners, Setting<?>... parts) {
    for (Setting<?> part : parts) {
      if (settings.given(part) && owners.stream().noneMatch(settings::given)) {
        throw part.refuse("routing.refusal.only-with", cited(owners.get(0)));
      }
    }
  }

  private static Text cited(Setting<?> setting) {
    return Text.join("", List.of(setting.label(), Refusal.key(setting.key())));
  }

  /** A level that the reservoir's holder has is not asked for again. */
  private static Setting<Double> unlessHeld(Setting<Double> level) {
    return level
        .when(RoutingSettings::hasReservoir)
        .unless(
            setup ->
                setup
                    .value(RESERVOIR_FROM)
                    .flatMap(setup.study()::analysis)
                    .filter(holder -> holder.settings().containsKey(level.key()))
                    .isPresent());
  }

  private static <T> Setting<T> optional(String message, Shape<T> shape) {
    return Setting.optional(message, shape).about(Scope.ANY_DATA);
  }
}
