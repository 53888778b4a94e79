package org.crecida.analysis.joint;

import static org.crecida.analysis.joint.JointAnalysis.INITIAL_ELEVATION;
import static org.crecida.analysis.joint.JointAnalysis.RESERVOIR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.crecida.text.Text;

/** Reads and checks a reservoir's table. */
final class ReservoirSettings {
  private static final Setting<Double> ELEVATION =
      Setting.required("joint.setting.elevation", Decimal.ANY);
  private static final Setting<Double> STORAGE =
      Setting.required("joint.setting.storage", Decimal.ANY);
  private static final Setting<Double> DISCHARGE =
      Setting.optional("joint.setting.discharge", Decimal.ANY);
  static final Group ROW = Group.of(ELEVATION, STORAGE, DISCHARGE);

  private ReservoirSettings() {}

  /** Without an initial elevation, floods find it full to the spillway's crest. */
  static Reservoir read(List<Settings> rows, Optional<Double> initial) {
    if (rows.size() < 2) {
      throw RESERVOIR.refuse("joint.refusal.few-rows", rows.size());
    }
    List<Level> levels = levels(rows);
    Level lowest = levels.get(0);
    if (lowest.discharge() != 0) {
      throw RESERVOIR.refuse("joint.refusal.first-discharge", Text.exact(lowest.discharge()));
    }
    for (int i = 1; i < levels.size(); i++) {
      requireRise(levels, i, Level::elevation, false, "joint.refusal.elevation");
      requireRise(levels, i, Level::storage, false, "joint.refusal.storage");
      requireRise(levels, i, Level::discharge, true, "joint.refusal.discharge");
    }
    double start = initial.orElse(Reservoir.crest(levels));
    double top = levels.get(levels.size() - 1).elevation();
    if (start < lowest.elevation() || start > top) {
      throw INITIAL_ELEVATION.refuse(
          "joint.refusal.initial-elevation",
          Text.exact(start),
          Text.exact(lowest.elevation()),
          Text.exact(top));
    }
    return new Reservoir(levels, start);
  }

  /** A blank discharge is none, in the rows up to the spillway's crest. */
  private static List<Level> levels(List<Settings> rows) {
    List<Level> levels = new ArrayList<>();
    boolean spilling = false;
    for (Settings row : rows) {
      int number = levels.size() + 1;
      if (row.find(DISCHARGE).isEmpty() && (spilling || number == rows.size())) {
        throw RESERVOIR.refuse("joint.refusal.no-discharge", number);
      }
      double discharge = row.find(DISCHARGE).orElse(0.0);
      spilling |= discharge > 0;
      levels.add(new Level(row.get(ELEVATION), row.get(STORAGE), discharge));
    }
    return levels;
  }

  private static void requireRise(
      List<Level> levels,
      int row,
      ToDoubleFunction<Level> column,
      boolean mayStay,
      String message) {
    double value = column.applyAsDouble(levels.get(row));
    double below = column.applyAsDouble(levels.get(row - 1));
    if (!(value > below || (mayStay && value == below))) {
      throw RESERVOIR.refuse(message, row + 1, Text.exact(value), Text.exact(below));
    }
  }
}
