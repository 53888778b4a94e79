package org.crecida.analysis.floodpairs;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR_FROM;
import static org.crecida.analysis.reservoir.ReservoirSettings.canBeShared;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The settings of the two records, and of the floods and the reservoir that follow from them. */
public final class PairSettings {
  public static final Setting<String> SERIES_X =
      Setting.required("joint.setting.series_x", Reference.series(Step.ANNUAL));
  public static final Setting<String> SERIES_Y =
      Setting.required("joint.setting.series_y", Reference.series(Step.ANNUAL));
  public static final Setting<String> DESIGN_EVENT =
      Setting.optional(
          "joint.setting.design_event", OneOf.of("joint.design.", "and", "kendall", "or"));
  public static final Setting<List<Double>> Y_VALUES =
      Setting.of("joint.setting.y_values", ListOf.sorted(Decimal.ANY), List.of())
          .about(Scope.record(SERIES_Y));
  public static final Setting<Double> HYDROGRAPH_SHAPE =
      Setting.of(
          "joint.setting.hydrograph_shape",
          Decimal.between(GammaShape.FLATTEST, GammaShape.SLENDEREST),
          3.7);
  public static final Setting<Double> TIME_TO_PEAK =
      Setting.optional("joint.setting.time_to_peak_h", Decimal.POSITIVE)
          .about(Scope.station(SERIES_X));
  public static final Setting<List<Settings>> RESERVOIR =
      Setting.optional("joint.setting.reservoir", ListOf.of(ReservoirRows.ROW))
          .about(Scope.station(SERIES_X, SERIES_Y).inTheirUnits());
  public static final Setting<Double> INITIAL_ELEVATION =
      Setting.optional("joint.setting.initial_elevation", Decimal.ANY)
          .about(Scope.station(SERIES_X, SERIES_Y).inTheirUnits());

  public static final Setting<List<Settings>> NAMED_FLOODS =
      NamedFlood.setting(List.of(NamedPairs.X, NamedPairs.Y), SERIES_X, SERIES_Y);

  /** The weights of what this package warns of. */
  public static final Weights WEIGHTS =
      Weights.NONE
          .decisive(change(Common.EXCLUDE_YEARS), "largest-left-out", "exclusion-unused")
          .decisive(Remedy.start("screening"), "screening-failed", "not-random")
          .decisive(change(RESERVOIR), "above-table", "huge-storage")
          .decisive(change(TIME_TO_PEAK), "no-hydrograph")
          .notes("repeated-pair");

  private PairSettings() {}

  /** A type's own settings, and after them those of the hydrographs and the reservoir. */
  public static List<Setting<?>> withShaping(Setting<?>... own) {
    Stream<Setting<?>> shaping =
        Stream.of(
            HYDROGRAPH_SHAPE.when(FloodShaping::appliesTo).unless(setup -> setup.has(TIME_TO_PEAK)),
            TIME_TO_PEAK.when(FloodShaping::appliesTo),
            RESERVOIR_FROM.when(setup -> FloodShaping.appliesTo(setup) && canBeShared(setup)),
            RESERVOIR
                .when(setup -> FloodShaping.appliesTo(setup) || setup.has(RESERVOIR))
                .unless(setup -> setup.has(RESERVOIR_FROM)),
            INITIAL_ELEVATION.when(setup -> setup.has(RESERVOIR) || setup.has(RESERVOIR_FROM)));
    return Stream.concat(Stream.of(own), shaping).toList();
  }

  /** The two annual records, without the years that are left out. */
  public static YearlyPairs records(Inputs inputs, Settings settings) {
    Plausibility.requireDistinct(settings, List.of(SERIES_X, SERIES_Y));
    YearlyPairs records =
        new YearlyPairs(side(inputs, settings, SERIES_X), side(inputs, settings, SERIES_Y));
    inputs.paired(records.x().gauge(), records.y().gauge());
    inputs.nameUnits(
        setting -> unitOf(setting, records.x().gauge().unit(), records.y().gauge().unit()));
    return records;
  }

  /** Refuses storages that are impossible, and warns of those that are unlikely. */
  public static void checkReservoir(Settings settings, YearlyPairs records, Result.Builder result) {
    if (settings.find(RESERVOIR).isPresent() && settings.includes(Plausibility.CHECKS)) {
      ReservoirRows.checkedAgainst(settings.get(RESERVOIR), records.y().gauge())
          .ifPresent(result::warn);
    }
  }

  public static DesignFloods.Lead lead(Settings settings, List<Double> periods) {
    return new DesignFloods.Lead(
        JointEvent.valueOf(settings.find(DESIGN_EVENT).orElse("and").toUpperCase(Locale.ROOT)),
        Common.headline(settings, periods));
  }

  /** The unit of a setting or of a reservoir's column, if it follows those of x and y. */
  public static Optional<Text> unitOf(Setting<?> setting, Unit x, Unit y) {
    return switch (setting.key()) {
      case "elevation", "initial_elevation" -> Optional.of(FloodShaping.elevationUnit(y));
      case "storage", "y_values", "y" -> Optional.of(y.symbol());
      case "discharge", "x" -> Optional.of(x.symbol());
      default -> Optional.empty();
    };
  }

  private static YearlyPairs.Side side(Inputs inputs, Settings settings, Setting<String> series) {
    Gauge gauge = inputs.series(series, settings.get(series), settings.get(Common.EXCLUDE_YEARS));
    gauge.requireStep(series, Step.ANNUAL);
    gauge.requireRecord(series);
    return YearlyPairs.Side.of(series, gauge);
  }
}
