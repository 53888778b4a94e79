package org.crecida.analysis.joint;

import static org.crecida.analysis.joint.JointAnalysis.INITIAL_ELEVATION;
import static org.crecida.analysis.joint.JointAnalysis.RESERVOIR;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.text.Text;

/**
 * A reservoir with a free spillway. Elevation and outflow are linear in storage between the rows of
 * its table, and follow the last segment above them.
 */
final class Reservoir {
  private static final Setting<Double> ELEVATION =
      Setting.required("joint.setting.elevation", Decimal.ANY);
  private static final Setting<Double> STORAGE =
      Setting.required("joint.setting.storage", Decimal.ANY);
  private static final Setting<Double> DISCHARGE =
      Setting.required("joint.setting.discharge", Decimal.ANY);

  static final Group ROW = Group.of(ELEVATION, STORAGE, DISCHARGE);

  private final double[] elevations;
  private final double[] storages;
  private final double[] discharges;
  private final double initialElevation;

  /** A row of the table. */
  record Level(double elevation, double storage, double discharge) {}

  /** Checks the rows; without an initial elevation, floods find it full to the spillway's crest. */
  Reservoir(List<Settings> rows, Optional<Double> initial) {
    if (rows.size() < 2) {
      throw RESERVOIR.refuse("joint.refusal.few-rows", rows.size());
    }
    elevations = column(rows, ELEVATION);
    storages = column(rows, STORAGE);
    discharges = column(rows, DISCHARGE);
    if (discharges[0] != 0) {
      throw RESERVOIR.refuse("joint.refusal.first-discharge", Text.exact(discharges[0]));
    }
    int crest = 0;
    for (int i = 1; i < rows.size(); i++) {
      require(elevations[i] > elevations[i - 1], "joint.refusal.elevation", elevations, i);
      require(storages[i] > storages[i - 1], "joint.refusal.storage", storages, i);
      require(discharges[i] >= discharges[i - 1], "joint.refusal.discharge", discharges, i);
      crest = discharges[i] == 0 ? i : crest;
    }
    initialElevation = initial.orElse(elevations[crest]);
    if (initialElevation < elevations[0] || initialElevation > top()) {
      throw INITIAL_ELEVATION.refuse(
          "joint.refusal.initial-elevation",
          Text.exact(initialElevation),
          Text.exact(elevations[0]),
          Text.exact(top()));
    }
  }

  List<Level> levels() {
    return IntStream.range(0, elevations.length)
        .mapToObj(i -> new Level(elevations[i], storages[i], discharges[i]))
        .toList();
  }

  double initialElevation() {
    return initialElevation;
  }

  /** The elevation of the last row. */
  double top() {
    return elevations[elevations.length - 1];
  }

  double initialStorage() {
    return interpolate(elevations, storages, initialElevation);
  }

  double elevation(double storage) {
    return interpolate(storages, elevations, storage);
  }

  double outflow(double storage) {
    return Math.max(0, interpolate(storages, discharges, storage));
  }

  /** The storage S at which S + weight·outflow(S) has this value: one step of modified Puls. */
  double storageAt(double indication, double weight) {
    if (indication <= storages[0]) {
      return indication;
    }
    int i = 0;
    while (i < storages.length - 2 && indication > storages[i + 1] + weight * discharges[i + 1]) {
      i++;
    }
    double slope = (discharges[i + 1] - discharges[i]) / (storages[i + 1] - storages[i]);
    return storages[i] + (indication - storages[i] - weight * discharges[i]) / (1 + weight * slope);
  }

  private static double interpolate(double[] from, double[] to, double value) {
    int i = 0;
    while (i < from.length - 2 && value > from[i + 1]) {
      i++;
    }
    return to[i] + (value - from[i]) * (to[i + 1] - to[i]) / (from[i + 1] - from[i]);
  }

  private static double[] column(List<Settings> rows, Setting<Double> field) {
    return rows.stream().mapToDouble(row -> row.get(field)).toArray();
  }

  private static void require(boolean holds, String message, double[] column, int index) {
    if (!holds) {
      throw RESERVOIR.refuse(
          message, index + 1, Text.exact(column[index]), Text.exact(column[index - 1]));
    }
  }
}
