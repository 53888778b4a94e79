package org.crecida.analysis.regional;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.stats.Descriptive;

/**
 * When in the year a station's floods come: the mean of their dates as points on the unit circle.
 */
record Season(Member station, List<LocalDate> dates, double x, double y) {
  /** Empty for a station with too few dated maxima to have a season. */
  static Optional<Season> of(Member station) {
    List<LocalDate> dates =
        station.gauge().values().stream().flatMap(one -> Stream.ofNullable(one.date())).toList();
    if (dates.size() < Members.SHORTEST) {
      return Optional.empty();
    }
    double[] angles = dates.stream().mapToDouble(Season::angle).toArray();
    return Optional.of(
        new Season(
            station,
            dates,
            Descriptive.mean(Arrays.stream(angles).map(Math::cos).toArray()),
            Descriptive.mean(Arrays.stream(angles).map(Math::sin).toArray())));
  }

  static double angle(LocalDate date) {
    return 2 * Math.PI * date.getDayOfYear() / date.lengthOfYear();
  }

  /** 1 when every flood falls on one day, and near 0 when they have no season. */
  double regularity() {
    return Math.hypot(x, y);
  }

  double meanDay() {
    double angle = Math.atan2(y, x);
    return (angle < 0 ? angle + 2 * Math.PI : angle) * 365 / (2 * Math.PI);
  }
}
