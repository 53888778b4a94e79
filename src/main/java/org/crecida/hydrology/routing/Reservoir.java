package org.crecida.hydrology.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A reservoir as a flood finds it. Elevation and tabulated outflow are linear in storage between
 * the rows of its table, and follow the last segment above them. A free crest adds its own outflow.
 */
public final class Reservoir {
  private static final int MOST_ITERATIONS = 100;

  private final List<Level> levels;
  private final double[] elevations;
  private final double[] storages;
  private final double[] tabulated;
  private final double[] outflows;
  private final Polyline storageByElevation;
  private final Polyline elevationByStorage;
  private final Polyline tabulatedByStorage;
  private final @Nullable FreeCrest spillway;
  private final double top;
  private final double initialElevation;

  /** A row of the table. */
  public record Level(double elevation, double storage, double discharge) {}

  /** Elevation and storage must rise from row to row, and discharge start at 0 and never fall. */
  public Reservoir(List<Level> levels, double initialElevation) {
    this(levels, null, levels.get(levels.size() - 1).elevation(), initialElevation);
  }

  private Reservoir(List<Level> rows, @Nullable FreeCrest spillway, double top, double initial) {
    this.spillway = spillway;
    this.top = top;
    initialElevation = initial;
    levels =
        rows.stream()
            .map(
                row ->
                    new Level(
                        row.elevation(),
                        row.storage(),
                        row.discharge() + spilt(spillway, row.elevation())))
            .toList();
    elevations = rows.stream().mapToDouble(Level::elevation).toArray();
    storages = rows.stream().mapToDouble(Level::storage).toArray();
    tabulated = rows.stream().mapToDouble(Level::discharge).toArray();
    outflows = levels.stream().mapToDouble(Level::discharge).toArray();
    storageByElevation = new Polyline(rows, Level::elevation, Level::storage);
    elevationByStorage = new Polyline(rows, Level::storage, Level::elevation);
    tabulatedByStorage = new Polyline(rows, Level::storage, Level::discharge);
    boolean sound = rows.size() >= 2 && outflows[0] == 0;
    for (int i = 1; i < rows.size(); i++) {
      sound &=
          elevations[i] > elevations[i - 1]
              && storages[i] > storages[i - 1]
              && tabulated[i] >= tabulated[i - 1];
    }
    if (!(sound && initial >= elevations[0] && initial <= elevations[rows.size() - 1])) {
      throw new IllegalArgumentException("No reservoir at " + initial + ": " + rows);
    }
  }

  /** One whose outflow is the sum of its table's, a rating's and a free crest's. */
  public static Reservoir of(
      List<Level> table, Optional<Rating> rating, Optional<FreeCrest> spillway, double initial) {
    SortedSet<Double> corners = new TreeSet<>();
    table.forEach(row -> corners.add(row.elevation() + 0.0));
    rating.ifPresent(one -> one.rows().forEach(row -> corners.add(row.elevation() + 0.0)));
    spillway.ifPresent(one -> corners.add(one.elevation() + 0.0));
    Polyline storage = new Polyline(table, Level::elevation, Level::storage);
    Rating own = ratingOf(table);
    List<Level> rows = new ArrayList<>();
    Level below = new Level(Double.NaN, Double.NEGATIVE_INFINITY, 0);
    for (double h : corners) {
      double discharge = own.discharge(h) + rating.map(one -> one.discharge(h)).orElse(0.0);
      // Rounding must neither make two corners hold the same storage nor let the discharge fall.
      if (storage.exactlyAt(h) > below.storage()) {
        below = new Level(h, storage.exactlyAt(h), Math.max(below.discharge(), discharge));
        rows.add(below);
      }
    }
    double top = Math.min(own.top(), rating.map(Rating::top).orElse(own.top()));
    return new Reservoir(rows, spillway.orElse(null), top, initial);
  }

  /** The discharges of a table. */
  public static Rating ratingOf(List<Level> table) {
    return new Rating(
        table.stream().map(row -> new Rating.Row(row.elevation(), row.discharge())).toList());
  }

  /** The spillway's crest: the highest row with no outflow. */
  public static double crest(List<Level> levels) {
    return levels.stream()
        .filter(row -> row.discharge() == 0)
        .mapToDouble(Level::elevation)
        .max()
        .orElseThrow();
  }

  /** A row for each elevation at which a table or an outlet has a corner, with all the outflow. */
  public List<Level> levels() {
    return levels;
  }

  public double initialElevation() {
    return initialElevation;
  }

  /** The elevation above which one of its tables is extrapolated. */
  public double top() {
    return top;
  }

  public double initialStorage() {
    return storageByElevation.at(initialElevation);
  }

  /** The outflow of all its outlets at a level. */
  public double outflowAt(double elevation) {
    return outflow(storageByElevation.at(elevation));
  }

  /** The storage that no outlet can drain. */
  double deadStorage() {
    return storageByElevation.at(crest(levels));
  }

  double elevation(double storage) {
    return elevationByStorage.at(storage);
  }

  double outflow(double storage) {
    double outflow = Math.max(0, tabulatedByStorage.at(storage));
    return spillway == null ? outflow : outflow + spillway.discharge(elevation(storage));
  }

  /** The storage S at which S + weight·outflow(S) has this value: one step of modified Puls. */
  double storageAt(double indication, double weight) {
    if (indication <= storages[0]) {
      return indication;
    }
    int i =
        Polyline.segment(
            storages.length, row -> indication > storages[row] + weight * outflows[row]);
    double span = storages[i + 1] - storages[i];
    double slope = (tabulated[i + 1] - tabulated[i]) / span;
    double room = indication - storages[i] - weight * tabulated[i];
    double above = room / (1 + weight * slope);
    if (spillway != null) {
      // The equation is convex and this start lies above its root, so Newton's steps only descend.
      double rise = (elevations[i + 1] - elevations[i]) / span;
      double step = Double.POSITIVE_INFINITY;
      for (int n = 0; n < MOST_ITERATIONS && step > 1e-13 * span; n++) {
        double level = elevations[i] + rise * above;
        step =
            (above + weight * (slope * above + spillway.discharge(level)) - room)
                / (1 + weight * (slope + rise * spillway.slope(level)));
        above -= step;
      }
    }
    return storages[i] + above;
  }

  private static double spilt(@Nullable FreeCrest spillway, double level) {
    return spillway == null ? 0 : spillway.discharge(level);
  }
}
