package org.crecida.result;

import java.time.LocalDate;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A point of a trace.
 *
 * @param y null for a gap, which breaks a line; the lower edge of a band
 * @param z the upper edge of a band, or the value of a cell, from −1 to 1
 * @param label names the point in its tooltip, and on the chart if the trace is labelled
 */
public record Point(double x, @Nullable Double y, @Nullable Double z, @Nullable Text label) {
  public Point {
    y = finite(y);
    z = finite(z);
  }

  /** A point, or a gap if {@code y} is NaN. */
  public static Point of(double x, double y) {
    return new Point(x, y, null, null);
  }

  /** A point on a date axis. */
  public static Point on(LocalDate date, double y) {
    return of((double) date.toEpochDay(), y);
  }

  public static Point band(double x, double lower, double upper) {
    return new Point(x, lower, upper, null);
  }

  public Point named(Text name) {
    return new Point(x, y, z, name);
  }

  static @Nullable Double finite(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value : null;
  }
}
