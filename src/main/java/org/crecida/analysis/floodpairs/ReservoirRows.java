package org.crecida.analysis.floodpairs;

import static org.crecida.analysis.floodpairs.PairSettings.INITIAL_ELEVATION;
import static org.crecida.analysis.floodpairs.PairSettings.RESERVOIR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.crecida.result.Warning;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Reads and checks a reservoir's table. */
final class ReservoirRows {
  private static final Setting<Double> ELEVATION =
      Setting.required("joint.setting.elevation", Decimal.ANY);
  private static final Setting<Double> STORAGE =
      Setting.required("joint.setting.storage", Decimal.ANY);
  private static final Setting<Double> DISCHARGE =
      Setting.optional("joint.setting.discharge", Decimal.ANY);
  static final Group ROW = Group.of(ELEVATION, STORAGE, DISCHARGE);

  /** Lake Victoria, the largest that a dam regulates, has 68,800 km². */
  private static final double LARGEST_LAKE_KM2 = 70_000;

  private static final double MOST_FLOODS_STORED = 100;

  private ReservoirRows() {}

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

  /** Refuses storages that would need a lake larger than its basin, or than any in the world. */
  static void requireFits(List<Settings> rows, Gauge volumes) {
    List<Level> levels = levels(rows);
    Level lowest = levels.get(0);
    Level highest = levels.get(levels.size() - 1);
    double metres =
        (highest.elevation() - lowest.elevation())
            * (volumes.unit() == Unit.ACRE_FEET ? 0.3048 : 1);
    double lakeKm2 = (highest.storage() - lowest.storage()) * volumes.unit().metric() / metres;
    double most =
        Math.min(
            LARGEST_LAKE_KM2,
            Objects.requireNonNullElse(volumes.station().areaKm2(), LARGEST_LAKE_KM2));
    if (lakeKm2 > most) {
      throw RESERVOIR.refuse(
          most < LARGEST_LAKE_KM2
              ? "joint.refusal.lake-over-basin"
              : "joint.refusal.lake-too-large",
          lakeKm2,
          volumes.unit().symbol(),
          most);
    }
  }

  /** Storage in thousands or in m³ is not always impossible, but it swallows every flood. */
  static Optional<Warning> dwarfsFloods(List<Settings> rows, Gauge volumes) {
    double storage = rows.get(rows.size() - 1).get(STORAGE) - rows.get(0).get(STORAGE);
    double flood = Arrays.stream(volumes.values().values()).max().orElseThrow();
    return storage > MOST_FLOODS_STORED * flood
        ? Optional.of(
            Warning.of(
                "joint.warning.huge-storage",
                volumes.unit().amount(storage),
                volumes.unit().amount(flood),
                volumes.unit().symbol()))
        : Optional.empty();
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
