package org.crecida.analysis.reservoir;

import java.util.List;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Shape;

/** The settings that describe a reservoir, and the one that takes it from another analysis. */
public final class ReservoirSettings {
  static final Setting<Double> ELEVATION =
      Setting.required("reservoir.setting.elevation", Decimal.ANY);
  static final Setting<Double> STORAGE = Setting.required("reservoir.setting.storage", Decimal.ANY);
  static final Setting<Double> DISCHARGE =
      Setting.optional("reservoir.setting.discharge", Decimal.ANY);
  static final Setting<Double> CREST_ELEVATION =
      Setting.required("reservoir.setting.crest_elevation", Decimal.ANY);
  static final Setting<Double> LENGTH =
      Setting.required("reservoir.setting.length", Decimal.POSITIVE);
  static final Setting<Double> COEFFICIENT =
      Setting.optional("reservoir.setting.coefficient", Decimal.POSITIVE);

  public static final Group ROW = Group.of(ELEVATION, STORAGE, DISCHARGE);
  public static final Setting<List<Settings>> RESERVOIR =
      optional("reservoir.setting.reservoir", ListOf.of(ROW));
  public static final Setting<Settings> SPILLWAY =
      optional("reservoir.setting.spillway", Group.of(CREST_ELEVATION, LENGTH, COEFFICIENT));
  public static final Setting<List<Settings>> OUTFLOW_TABLE =
      optional(
          "reservoir.setting.outflow_table",
          ListOf.of(Group.of(ELEVATION, Setting.required(DISCHARGE.message(), Decimal.ANY))));
  public static final Setting<Double> INITIAL_ELEVATION =
      optional("reservoir.setting.initial_elevation", Decimal.ANY);
  public static final Setting<Double> DESIGN_FLOOD_ELEVATION =
      optional("reservoir.setting.design_flood_elevation", Decimal.ANY);
  public static final Setting<Double> DAM_CREST_ELEVATION =
      optional("reservoir.setting.dam_crest_elevation", Decimal.ANY);

  /** Names the analysis that holds the reservoir. */
  public static final Setting<String> RESERVOIR_FROM =
      optional("reservoir.setting.reservoir_from", Reference.holding(RESERVOIR));

  /** For a type that was released with a reservoir of its own only. */
  public static final MethodChange SHARED =
      MethodChange.addition("reservoir.revision.shared").adding(RESERVOIR_FROM);

  /** All that the holder of a reservoir says of it. */
  public static final List<Setting<?>> HELD =
      List.of(
          RESERVOIR,
          SPILLWAY,
          OUTFLOW_TABLE,
          INITIAL_ELEVATION,
          DESIGN_FLOOD_ELEVATION,
          DAM_CREST_ELEVATION);

  private ReservoirSettings() {}

  /** Whether another analysis is named for the reservoir, or holds one that could be. */
  public static boolean canBeShared(Setup setup) {
    return setup.has(RESERVOIR_FROM)
        || (!setup.has(RESERVOIR)
            && setup.study().analyses().stream()
                .anyMatch(one -> one.settings().containsKey(RESERVOIR.key())));
  }

  /** A dam is the same whichever flood reaches it. */
  private static <T> Setting<T> optional(String message, Shape<T> shape) {
    return Setting.optional(message, shape).about(Scope.ANY_DATA);
  }
}
