package org.crecida.hydrology.routing;

import java.util.List;

/** Discharge against elevation: none below the first row, and the last segment above the last. */
public final class Rating {
  private final List<Row> rows;
  private final Polyline line;

  /** The discharge at one elevation. */
  public record Row(double elevation, double discharge) {}

  /** Two rows or more, of rising elevation, whose discharge starts at 0 and never falls. */
  public Rating(List<Row> rows) {
    this.rows = List.copyOf(rows);
    line = new Polyline(rows, Row::elevation, Row::discharge);
  }

  public List<Row> rows() {
    return rows;
  }

  public double discharge(double elevation) {
    return Math.max(0, line.exactlyAt(elevation));
  }

  /** The elevation of the last row. */
  public double top() {
    return rows.get(rows.size() - 1).elevation();
  }

  /** The highest elevation with no discharge; infinite if there never is any. */
  public double sill() {
    int dry = (int) rows.stream().filter(row -> row.discharge() == 0).count();
    return dry == rows.size() ? Double.POSITIVE_INFINITY : rows.get(dry - 1).elevation();
  }
}
