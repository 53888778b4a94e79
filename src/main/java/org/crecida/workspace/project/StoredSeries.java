package org.crecida.workspace.project;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.crecida.study.Content;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a series, with its values in columns.
 *
 * @param dates an ISO date, a year and month, or nothing, for each value
 * @param flags by the index of the value, for those that have any
 * @param name not written if there is none, so that such a series keeps the digest that its runs
 *     name
 * @param edited likewise
 */
record StoredSeries(
    String id,
    String unit,
    String step,
    YearConvention convention,
    @Nullable Integer durationMin,
    Map<String, String> rejected,
    String source,
    @Nullable Summary summary,
    @Nullable MaximaOf maximaOf,
    List<Integer> years,
    List<String> dates,
    List<Double> values,
    Map<Integer, Set<String>> flags,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable String name,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable Map<String, String> edited) {

  static StoredSeries of(Series series) {
    Observations all = series.content() instanceof Observations values ? values : Observations.NONE;
    Map<Integer, Set<String>> flags = new TreeMap<>();
    List<String> dates = new ArrayList<>();
    for (Observation one : all) {
      if (!one.flags().isEmpty()) {
        flags.put(dates.size(), one.flags());
      }
      dates.add(Objects.toString(one.date(), Objects.toString(one.month(), "")));
    }
    return new StoredSeries(
        series.id(),
        series.unit().key(),
        series.step().key(),
        series.years(),
        series.durationMin(),
        series.rejected(),
        series.source(),
        series.content() instanceof Summary summary ? summary : null,
        series.content() instanceof MaximaOf maxima ? maxima : null,
        Arrays.stream(all.years()).boxed().toList(),
        dates,
        Arrays.stream(all.values()).boxed().toList(),
        flags,
        series.name(),
        series.edited());
  }

  Series series() {
    return new Series(
        id,
        Unit.withKey(unit).orElseThrow(),
        Step.withKey(step).orElseThrow(),
        content(),
        convention,
        durationMin,
        rejected,
        source,
        Objects.requireNonNullElse(name, ""),
        Objects.requireNonNullElse(edited, Map.of()));
  }

  private Content content() {
    if (summary != null) {
      return summary;
    }
    if (maximaOf != null) {
      return maximaOf;
    }
    Observations.Builder all = new Observations.Builder();
    for (int i = 0; i < values.size(); i++) {
      String date = dates.get(i);
      boolean hasDay = date.indexOf('-', 1) != date.lastIndexOf('-');
      all.add(
          new Observation(
              years.get(i),
              hasDay ? LocalDate.parse(date) : null,
              hasDay || date.isEmpty() ? null : YearMonth.parse(date),
              values.get(i),
              flags.getOrDefault(i, Set.of())));
    }
    return all.build();
  }
}
