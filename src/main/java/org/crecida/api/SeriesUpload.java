package org.crecida.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.formats.Arrival;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.DataFiles;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Reads one series from a data file as the import page does, by the options of a call's query. */
final class SeriesUpload {
  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "file",
                  "unit",
                  "column",
                  "flag_column",
                  "source_station",
                  "role",
                  "replace",
                  "lang"),
              Arrays.stream(Hint.values()).map(Hint::key))
          .toList();

  private final Map<String, String[]> query;

  SeriesUpload(Map<String, String[]> query) {
    this.query = Map.copyOf(query);
    for (String key : query.keySet()) {
      if (!KEYS.contains(key)) {
        throw Patch.unknown(key, KEYS);
      }
    }
  }

  /** What messages call the file, and the series' source. */
  String file() {
    return find("file").orElse("API");
  }

  Edits.Wanted into(Study study, Station station, String id, byte[] content) {
    Optional<Series> old = station.series(id);
    boolean replacing =
        Boolean.parseBoolean(
            Patch.oneOf(
                "replace",
                find("replace").orElse("false"),
                List.of("true", "false"),
                word -> word));
    ReadOptions options = options(old);
    Reading reading = DataFiles.read(file(), content, options);
    FoundSeries found =
        reading.select(find("column").orElse(""), find("source_station").orElse(""));
    if (found.values().isEmpty()) {
      throw Refusal.of("formats.refusal.no-values", file());
    }
    List<Text> notes = new ArrayList<>(reading.notes());
    notes.addAll(reading.leftOutNotes(false));
    notes.addAll(found.notes());

    Optional<Unit> said = find("unit").map(SeriesPatch::unit);
    Unit stated = found.unit();
    if (stated == null) {
      stated = said.orElseThrow(() -> new Refusal(Text.of("api.refusal.unit", file()), "unit"));
      found = found.otherUnit().isEmpty() ? found.statedIn(stated) : found;
    }
    Unit kept = old.map(Series::unit).or(() -> said).orElse(stated);
    if (kept != stated) {
      notes.add(Text.of("folder.note.converted", file(), found.name(), stated.key(), kept.key()));
    }
    YearConvention years =
        Optional.ofNullable(found.years()).or(options::years).orElse(YearConvention.CALENDAR);
    if (options.years().filter(asked -> !asked.equals(years)).isPresent() && old.isEmpty()) {
      notes.add(Text.of("api.note.years", file(), years.label()));
    }
    Arrival arrival =
        new Arrival(
            found,
            id,
            kept,
            years,
            kept.variable() == Variable.RAINFALL ? found.durationMin() : null,
            file(),
            replacing);
    arrival
        .update(station)
        .ifPresent(
            update ->
                notes.add(
                    Text.of(
                        replacing ? "api.note.replaced" : "api.note.updated",
                        update.added(),
                        update.changed(),
                        update.kept())));
    return new Edits.Wanted(study.with(arrival.into(station)), notes);
  }

  private ReadOptions options(Optional<Series> old) {
    String column = find("column").orElse("");
    ReadOptions options =
        new ReadOptions(
                Map.of(), find("flag_column").map(flags -> Map.of(column, flags)).orElse(Map.of()))
            .wanting(column);
    for (Hint hint : Hint.values()) {
      String[] given = query.get(hint.key());
      options = options.with(hint, given == null ? null : String.join(" ", given));
    }
    for (String pair : query.getOrDefault("role", new String[0])) {
      int sign = pair.lastIndexOf('=');
      if (sign < 1) {
        throw Patch.refusal("role", Text.of("api.refusal.role", pair));
      }
      options =
          options.withRole(
              pair.substring(0, sign),
              Patch.oneOf(
                  "role", pair.substring(sign + 1), List.of(ColumnRole.values()), ColumnRole::key));
    }
    // A newer file's dates fall into the years that the record already has.
    YearConvention years =
        old.filter(one -> one.step() == Step.ANNUAL)
            .map(Series::years)
            .orElse(YearConvention.CALENDAR);
    return years.equals(YearConvention.CALENDAR)
        ? options
        : options
            .implying(Hint.YEAR_START_MONTH, String.valueOf(years.startMonth()))
            .implying(Hint.YEAR_NAMED_BY, years.namedByStart() ? "start" : "end");
  }

  private Optional<String> find(String key) {
    return Optional.ofNullable(query.get(key)).map(given -> given[0]).filter(one -> !one.isBlank());
  }
}
