package org.crecida.analysis.designhydrograph;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.output.AnnualFloods;
import org.crecida.result.Point;

/**
 * What the analysis behind the peaks knows of the floods' shapes.
 *
 * @param flow which of a day's flows the peaks were taken from
 */
record MeasuredFloods(
    AnnualFloods events, ToDoubleFunction<AnnualFloods.DailyFlows> flow, boolean sediment) {

  static Optional<MeasuredFloods> behind(PastFloods floods, Inputs inputs) {
    Gauge peak = floods.gauge(Role.PEAK);
    ToDoubleFunction<AnnualFloods.DailyFlows> water =
        peak.series().id().equals("total_peak")
            ? AnnualFloods.DailyFlows::discharge
            : AnnualFloods.DailyFlows::direct;
    boolean sediment = floods.isSediment();
    return Optional.ofNullable(peak.producer())
        .flatMap(id -> inputs.analysis(HydrographSettings.PEAK, id).output(AnnualFloods.class))
        .map(
            events ->
                new MeasuredFloods(
                    events, sediment ? AnnualFloods.DailyFlows::sediment : water, sediment));
  }

  double timeToPeak() {
    return events.timeToPeak();
  }

  /** Sediment has no base taken off, so it is given a day more to fall to zero. */
  double baseTime() {
    return events.baseTime() + (sediment ? 1 : 0);
  }

  /** A year's daily ordinates, moved in time to peak at this hour. */
  List<Point> observed(int year, double peakHour) {
    double[] days =
        events.byYear().getOrDefault(year, List.of()).stream().mapToDouble(flow).toArray();
    int peak =
        IntStream.range(0, days.length).reduce((a, b) -> days[b] > days[a] ? b : a).orElse(0);
    return IntStream.range(0, days.length)
        .mapToObj(day -> Point.of(peakHour + 24 * (day - peak), days[day]))
        .toList();
  }
}
