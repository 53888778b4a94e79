package org.crecida.hydrology.region;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.crecida.stats.Descriptive;

/** When in the year floods come: the mean of their dates as points on the unit circle. */
public record Seasonality(double x, double y) {

  public static Seasonality of(List<LocalDate> dates) {
    double[] angles = dates.stream().mapToDouble(Seasonality::angle).toArray();
    return new Seasonality(
        Descriptive.mean(Arrays.stream(angles).map(Math::cos).toArray()),
        Descriptive.mean(Arrays.stream(angles).map(Math::sin).toArray()));
  }

  /** In radians; 31 December completes the turn. */
  public static double angle(LocalDate date) {
    return 2 * Math.PI * date.getDayOfYear() / date.lengthOfYear();
  }

  /** 1 when every flood falls on one day, and near 0 when they have no season. */
  public double regularity() {
    return Math.hypot(x, y);
  }

  /** The day of a common year that the mean points to. */
  public double meanDay() {
    double angle = Math.atan2(y, x);
    return (angle < 0 ? angle + 2 * Math.PI : angle) * 365 / (2 * Math.PI);
  }
}
