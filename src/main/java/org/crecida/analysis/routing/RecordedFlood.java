package org.crecida.analysis.routing;

import static org.crecida.analysis.routing.RoutingSettings.RECORDED;
import static org.crecida.analysis.routing.RoutingSettings.RECORDED_END;
import static org.crecida.analysis.routing.RoutingSettings.RECORDED_START;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.study.DenseValues;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** Some days of a record, each a block of its mean flow, so that the volume is that measured. */
record RecordedFlood(Gauge gauge, LocalDate start, LocalDate end, Hydrograph hydrograph) {
  /** Unless its dates are given, a flood lasts while the flow is above this share of its peak. */
  private static final double EDGE = 0.1;

  private static final int MOST_DAYS_EACH_SIDE = 15;
  private static final int MOST_DAYS = 366;

  /** The days asked for, or else those around the record's highest. */
  static RecordedFlood of(Gauge gauge, Settings settings) {
    gauge.requireStep(RECORDED, Step.DAILY);
    gauge.requireVariable(RECORDED, Variable.DISCHARGE);
    DenseValues days = DenseValues.of(gauge.values(), Step.DAILY);
    if (settings.given(RECORDED_START) != settings.given(RECORDED_END)) {
      throw (settings.given(RECORDED_START) ? RECORDED_END : RECORDED_START)
          .refuse("routing.refusal.one-date");
    }
    if (settings.given(RECORDED_START)) {
      return between(gauge, days, settings.get(RECORDED_START), settings.get(RECORDED_END));
    }
    int peak =
        IntStream.rangeClosed(days.first(), days.last())
            .filter(day -> days.at(day) > 0)
            .reduce((a, b) -> days.at(b) > days.at(a) ? b : a)
            .orElseThrow(() -> RECORDED.refuse("routing.refusal.no-flood", gauge.cited()));
    return between(gauge, days, edge(days, peak, -1), edge(days, peak, 1));
  }

  private static LocalDate edge(DenseValues days, int peak, int direction) {
    int day = peak;
    while (Math.abs(day - peak) < MOST_DAYS_EACH_SIDE
        && days.at(day) > EDGE * days.at(peak)
        && days.at(day + direction) >= 0) {
      day += direction;
    }
    return LocalDate.ofEpochDay(day);
  }

  private static RecordedFlood between(
      Gauge gauge, DenseValues days, LocalDate start, LocalDate end) {
    long length = end.toEpochDay() - start.toEpochDay() + 1;
    if (length < 1 || length > MOST_DAYS) {
      throw RECORDED_END.refuse("routing.refusal.dates", end, start, MOST_DAYS);
    }
    double[] means = new double[(int) length];
    for (int i = 0; i < length; i++) {
      long day = start.toEpochDay() + i;
      means[i] = day < days.first() || day > days.last() ? Double.NaN : days.at((int) day);
      if (!(means[i] >= 0)) {
        throw RECORDED_START.refuse(
            "routing.refusal.missing-day", gauge.cited(), start.plusDays(i));
      }
    }
    return new RecordedFlood(
        gauge,
        start,
        end,
        Hydrograph.of(2 * means.length - 1, i -> 24.0 * ((i + 1) >> 1), i -> means[i / 2]));
  }
}
