package org.crecida.analysis.rainrecords;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;

/** The series that later analyses read. Each value keeps its own flags and gains its origin's. */
final class RecordOutputs {
  private RecordOutputs() {}

  static Station of(Gauge gauge, Result result) {
    Observations completed = completed(gauge, result.table("values").orElseThrow());
    Table annual = result.table("annual").orElseThrow();
    Map<Integer, List<Observation>> byYear =
        completed.stream().collect(Collectors.groupingBy(Observation::year));
    Series source = gauge.series();
    YearConvention years = gauge.step() == Step.ANNUAL ? source.years() : YearConvention.CALENDAR;
    List<Series> outputs = new ArrayList<>();
    outputs.add(like(source, "completed", gauge.step(), completed).withYears(years));
    outputs.add(
        Series.of(
                "annual-total",
                gauge.unit(),
                Step.ANNUAL,
                yearly(annual, "total", byYear, RecordOutputs::total))
            .withYears(years));
    if (gauge.step() == Step.DAILY) {
      outputs.add(
          like(
              source,
              "annual-max",
              Step.ANNUAL,
              yearly(annual, "max", byYear, RecordOutputs::wettest)));
    }
    return gauge.station().withSeries(outputs);
  }

  private static Series like(Series source, String id, Step step, Observations values) {
    Series series = Series.of(id, source.unit(), step, values);
    Integer duration = source.durationMin();
    return duration == null ? series : series.withDuration(duration);
  }

  private static Observations completed(Gauge gauge, Table table) {
    Span span = Span.of(gauge);
    double[] values = table.numbers("value");
    List<String> origins = table.cells("flag");
    Observations.Builder completed = new Observations.Builder();
    for (Observation one : gauge.values()) {
      int index = span.indexOf(one);
      boolean corrected = origins.get(index).equals(Origin.CORRECTED.key());
      completed.add(corrected ? one.withValue(values[index]).flagged(Origin.CORRECTED.key()) : one);
    }
    for (int index = 0; index < values.length; index++) {
      if (origins.get(index).equals(Origin.FILLED.key())) {
        Observation estimate =
            gauge.step() == Step.ANNUAL
                ? Observation.of(span.year(index), values[index])
                : Observation.on(span.date(index), values[index]);
        completed.add(estimate.flagged(Origin.FILLED.key()));
      }
    }
    return completed.build();
  }

  private static Observations yearly(
      Table annual,
      String column,
      Map<Integer, List<Observation>> byYear,
      BiFunction<List<Observation>, Double, Observation> summary) {
    double[] years = annual.numbers("year");
    double[] values = annual.numbers(column);
    return Observations.of(
        IntStream.range(0, years.length)
            .filter(row -> !Double.isNaN(values[row]))
            .mapToObj(
                row -> summary.apply(byYear.getOrDefault((int) years[row], List.of()), values[row]))
            .toList());
  }

  private static Observation total(List<Observation> year, double total) {
    Set<String> flags =
        year.stream().flatMap(one -> one.flags().stream()).collect(Collectors.toSet());
    return new Observation(year.get(0).year(), null, null, total, flags);
  }

  private static Observation wettest(List<Observation> year, double maximum) {
    return year.stream().filter(one -> one.value() == maximum).findFirst().orElseThrow();
  }
}
