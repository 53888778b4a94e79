package org.crecida.analysis.regional;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.hydrology.region.Seasonality;

/** The dates of a station's floods, and their mean. */
record Season(Member station, List<LocalDate> dates, Seasonality mean) {

  /** Empty for a station with too few dated maxima to have a season. */
  static Optional<Season> of(Member station) {
    List<LocalDate> dates =
        station.gauge().values().stream().flatMap(one -> Stream.ofNullable(one.date())).toList();
    return dates.size() < Members.SHORTEST
        ? Optional.empty()
        : Optional.of(new Season(station, dates, Seasonality.of(dates)));
  }
}
