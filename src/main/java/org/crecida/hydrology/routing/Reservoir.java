package org.crecida.hydrology.routing;

import java.util.List;

/**
 * A reservoir with a free spillway, as a flood finds it. Elevation and outflow are linear in
 * storage between the rows of its table, and follow the last segment above them.
 */
public final class Reservoir {
  private final List<Level> levels;
  private final double[] elevations;
  private final double[] storages;
  private final double[] discharges;
  private final double initialElevation;

  /** A row of the table. */
  public record Level(double elevation, double storage, double discharge) {}

  /** Elevation and storage must rise from row to row, and discharge start at 0 and never fall. */
  public Reservoir(List<Level> levels, double initialElevation) {
    this.levels = List.copyOf(levels);
    this.initialElevation = initialElevation;
    elevations = levels.stream().mapToDouble(Level::elevation).toArray();
    storages = levels.stream().mapToDouble(Level::storage).toArray();
    discharges = levels.stream().mapToDouble(Level::discharge).toArray();
    boolean sound = levels.size() >= 2 && discharges[0] == 0;
    for (int i = 1; i < levels.size(); i++) {
      sound &=
          elevations[i] > elevations[i - 1]
              && storages[i] > storages[i - 1]
              && discharges[i] >= discharges[i - 1];
    }
    if (!(sound && initialElevation >= elevations[0] && initialElevation <= top())) {
      throw new IllegalArgumentException("No reservoir at " + initialElevation + ": " + levels);
    }
  }

  /** The spillway's crest: the highest row with no outflow. */
  public static double crest(List<Level> levels) {
    return levels.stream()
        .filter(row -> row.discharge() == 0)
        .mapToDouble(Level::elevation)
        .max()
        .orElseThrow();
  }

  public List<Level> levels() {
    return levels;
  }

  public double initialElevation() {
    return initialElevation;
  }

  /** The elevation of the last row. */
  public double top() {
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
}
