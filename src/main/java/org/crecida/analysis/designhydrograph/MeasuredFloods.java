package org.crecida.analysis.designhydrograph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.floodevents.FloodEvents;
import org.crecida.result.Point;
import org.crecida.result.Result;

/**
 * What the {@code flood-events} analysis behind the peaks knows of the floods' shapes.
 *
 * @param column the column of its hydrographs that the peaks were taken from
 */
record MeasuredFloods(Result events, String column) {

  static Optional<MeasuredFloods> behind(PastFloods floods, Inputs inputs) {
    Gauge peak = floods.gauge(Role.PEAK);
    String water = peak.series().id().equals("total_peak") ? "discharge" : "direct";
    return Optional.ofNullable(peak.producer())
        .map(id -> inputs.analysis(HydrographSettings.PEAK, id))
        .filter(source -> source.type().equals(FloodEvents.KEY))
        .map(
            source ->
                new MeasuredFloods(source.result(), floods.isSediment() ? "sediment" : water));
  }

  double timeToPeak() {
    return summary("time_to_peak");
  }

  /** Sediment has no base taken off, so it is given a day more to fall to zero. */
  double baseTime() {
    return summary("base_time") + (column.equals("sediment") ? 1 : 0);
  }

  /** A year's daily ordinates, moved in time to peak at this hour. */
  List<Point> observed(int year, double peakHour) {
    double[] days =
        events
            .table("hydrographs")
            .orElseThrow()
            .where("year", String.valueOf(year))
            .numbers(column);
    int peak =
        IntStream.range(0, days.length).reduce((a, b) -> days[b] > days[a] ? b : a).orElse(0);
    return IntStream.range(0, days.length)
        .mapToObj(day -> Point.of(peakHour + 24 * (day - peak), days[day]))
        .toList();
  }

  private double summary(String time) {
    return events.table("summary").orElseThrow().numbers(time)[0];
  }
}
