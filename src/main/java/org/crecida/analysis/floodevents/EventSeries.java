package org.crecida.analysis.floodevents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Table;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;

/** The columns of the table of events, as annual series for other analyses. */
final class EventSeries {
  private final Table events;
  private final YearConvention years;
  private final List<LocalDate> dates;
  private final List<Series> series = new ArrayList<>();

  private EventSeries(Table events, YearConvention years) {
    this.events = events;
    this.years = years;
    dates = events.cells("date").stream().map(LocalDate::parse).toList();
  }

  static Station of(Inputs inputs, Settings settings, Table events) {
    Gauge outlet = inputs.series(EventSettings.DISCHARGE, settings.get(EventSettings.DISCHARGE));
    EventSeries outputs = new EventSeries(events, FloodEvents.waterYears(settings));
    Set<LocalDate> peakDays = Set.copyOf(outputs.dates);
    Map<LocalDate, Set<String>> onPeakDay =
        outlet.values().stream()
            .filter(one -> peakDays.contains(one.day()))
            .collect(Collectors.toMap(Observation::day, Observation::flags));
    IntFunction<Set<String>> own = row -> onPeakDay.getOrDefault(outputs.dates.get(row), Set.of());
    IntFunction<Set<String>> peak = row -> with(own.apply(row), Flags.DAILY_MEAN);
    outputs.add("peak", outlet.unit(), peak);
    outputs.add("total_peak", outlet.unit(), peak);
    outputs.add("volume", FlowUnits.ofRate(outlet.unit()).orElseThrow().volume(), own);

    List<String> gauges = settings.get(EventSettings.RAIN_GAUGES);
    if (!gauges.isEmpty()) {
      List<String> filled = events.cells("rain_filled");
      outputs.add(
          "rain",
          inputs.series(EventSettings.RAIN_GAUGES, gauges.get(0)).unit(),
          row -> filled.get(row).equals("true") ? Set.of("filled") : Set.of());
    }
    if (settings.find(EventSettings.SEDIMENT).isPresent()) {
      outputs.add("sediment_yield", Unit.KILOTONNES, row -> Set.of());
      outputs.add("sediment_peak", Unit.KILOTONNES_PER_DAY, row -> Set.of(Flags.DAILY_MEAN));
    }
    return outlet.station().withSeries(outputs.series);
  }

  private void add(String column, Unit unit, IntFunction<Set<String>> flags) {
    double[] year = events.numbers("year");
    double[] value = events.numbers(column);
    Observations.Builder values = new Observations.Builder();
    for (int row = 0; row < value.length; row++) {
      if (!Double.isNaN(value[row])) {
        values.add(
            new Observation((int) year[row], dates.get(row), null, value[row], flags.apply(row)));
      }
    }
    series.add(Series.of(column, unit, Step.ANNUAL, values.build()).withYears(years));
  }

  private static Set<String> with(Set<String> flags, String another) {
    Set<String> all = new TreeSet<>(flags);
    all.add(another);
    return all;
  }
}
