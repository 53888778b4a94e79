package org.crecida.analysis.joint;

import static org.crecida.analysis.joint.JointAnalysis.INITIAL_ELEVATION;
import static org.crecida.analysis.joint.JointAnalysis.RESERVOIR;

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
      Setting.required("joint.setting.discharge", Decimal.ANY);
  static final Group ROW = Group.of(ELEVATION, STORAGE, DISCHARGE);

  private ReservoirSettings() {}

  /** Without an initial elevation, floods find it full to the spillway's crest. */
  static Reservoir read(List<Settings> rows, Optional<Double> initial) {
    if (rows.size() < 2) {
      throw RESERVOIR.refuse("joint.refusal.few-rows", rows.size());
    }
    List<Level> levels =
        rows.stream()
            .map(row -> new Level(row.get(ELEVATION), row.get(STORAGE), row.get(DISCHARGE)))
            .toList();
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
