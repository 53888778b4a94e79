package org.crecida.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Summary;
import org.crecida.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A series as the API shows it, under the keys of {@code project.yaml}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record SeriesJson(
    String id,
    String name,
    String variable,
    String unit,
    String step,
    @JsonProperty("duration_min") @Nullable Integer durationMin,
    @JsonProperty("year_start_month") int yearStartMonth,
    @JsonProperty("year_named_by") String yearNamedBy,
    Map<String, String> rejected,
    String source,
    @Nullable Map<String, Double> summary,
    @JsonProperty("maxima_of") @Nullable String maximaOf,
    @JsonProperty("min_coverage") @Nullable Double minCoverage,
    @Nullable Iterable<Value> values) {

  /** One value; {@code used} is false if it is rejected or historic. */
  record Value(int year, @Nullable String date, double value, Set<String> flags, boolean used) {
    static Value of(Series series, Observation one) {
      return new Value(
          one.year(),
          Objects.toString(one.date(), Objects.toString(one.month(), null)),
          one.value(),
          one.flags(),
          series.setAside(one).isEmpty());
    }
  }

  static SeriesJson of(Series series) {
    return of(series, null);
  }

  /** The values are made as they are written, since there may be millions. */
  static SeriesJson withValues(Station station, Series series) {
    return of(series, () -> values(station, series).iterator());
  }

  static byte[] csv(Station station, Series series) {
    StringBuilder text = new StringBuilder("year,date,value,flags,used\n");
    values(station, series)
        .forEach(
            one ->
                text.append(
                        String.join(
                            ",",
                            String.valueOf(one.year),
                            Objects.toString(one.date, ""),
                            Numbers.plain(one.value),
                            cell(String.join(" ", one.flags)),
                            String.valueOf(one.used)))
                    .append('\n'));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A file's own flags stay text in a spreadsheet. */
  private static String cell(String flags) {
    String inert = flags.replaceFirst("^[=+@-]", "'$0");
    return inert.matches("[\\w -]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  private static Stream<Value> values(Station station, Series series) {
    return station.valuesOf(series).stream().map(one -> Value.of(series, one));
  }

  private static SeriesJson of(Series series, @Nullable Iterable<Value> values) {
    MaximaOf maxima = series.content() instanceof MaximaOf rule ? rule : null;
    return new SeriesJson(
        series.id(),
        series.name(),
        series.variable().key(),
        series.unit().key(),
        series.step().key(),
        series.durationMin(),
        series.years().startMonth(),
        series.years().namedByStart() ? "start" : "end",
        series.rejected(),
        series.source(),
        series.content() instanceof Summary summary ? summary.statistics() : null,
        maxima == null ? null : maxima.series(),
        maxima == null ? null : Double.valueOf(maxima.minCoverage()),
        values);
  }
}
