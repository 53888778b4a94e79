package org.crecida.formats.project;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crecida.formats.DataFiles;
import org.crecida.formats.DateOrder;
import org.crecida.formats.DecimalMark;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.study.Content;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;

/** Reads the series of a project, parsing each data file once. */
final class SeriesReader {
  private static final List<String> CONTENT_KEYS = List.of("file", "summary", "maxima_of");
  private static final List<String> KEYS =
      List.of(
          "id",
          "variable",
          "unit",
          "step",
          "duration_min",
          "file",
          "column",
          "flag_column",
          "source_station",
          "decimal",
          "date_order",
          "sheet",
          "summary",
          "maxima_of",
          "min_coverage",
          "year_start_month",
          "year_named_by",
          "rejected",
          "source");

  private record Request(String path, ReadOptions options) {}

  private final Folder folder;
  private final Map<String, Map<String, String>> flagColumns = new HashMap<>();
  private final Map<Request, Reading> readings = new HashMap<>();
  private final Set<Text> notes = new LinkedHashSet<>();

  /** A reader for these series, whose columns of flags it must know before it parses a file. */
  SeriesReader(Folder folder, List<Entry> all) {
    this.folder = folder;
    for (Entry series : all) {
      series
          .find("flag_column")
          .ifPresent(
              flags ->
                  flagColumns
                      .computeIfAbsent(series.text("file"), file -> new HashMap<>())
                      .put(series.text("column"), flags.text()));
    }
  }

  /** The path that an entry names, which must be a file of the folder. */
  static String pathOf(Entry file, Folder folder) {
    String path =
        Folder.inside(file.text())
            .orElseThrow(() -> file.refuse("folder.refusal.outside", file.text()));
    if (!folder.has(path)) {
      throw file.refuse("formats.refusal.no-file", file.text());
    }
    return path;
  }

  List<Text> notes() {
    return List.copyOf(notes);
  }

  Series read(Entry entry) {
    entry.allow(KEYS);
    if (CONTENT_KEYS.stream().filter(key -> entry.find(key).isPresent()).count() != 1) {
      throw entry.refuse("folder.refusal.content", entry.text("id"), CONTENT_KEYS);
    }
    return entry.build(
        () -> {
          Variable variable =
              entry.get("variable").oneOf(List.of(Variable.values()), Variable::key);
          Series series =
              new Series(
                  entry.get("id").text(),
                  entry.get("unit").oneOf(variable.units(), Unit::key),
                  entry.get("step").oneOf(List.of(Step.values()), Step::key),
                  statedContent(entry),
                  years(entry).orElse(YearConvention.CALENDAR),
                  entry.find("duration_min").map(Entry::whole).orElse(null),
                  rejected(entry),
                  entry.find("source").map(Entry::text).orElse(entry.text("file")));
          return entry.find("file").isPresent() ? filled(series, entry) : series;
        });
  }

  private static Content statedContent(Entry entry) {
    Optional<Entry> summary = entry.find("summary");
    if (summary.isPresent()) {
      Map<String, Double> statistics = new HashMap<>();
      summary.get().entries().forEach((key, value) -> statistics.put(key, value.number()));
      return summary.get().build(() -> new Summary(statistics));
    }
    return entry.find("maxima_of").isEmpty()
        ? Observations.NONE
        : new MaximaOf(
            entry.text("maxima_of"),
            Objects.requireNonNullElse(entry.number("min_coverage"), MaximaOf.DEFAULT_COVERAGE));
  }

  private static Optional<YearConvention> years(Entry entry) {
    Optional<Integer> month = entry.find("year_start_month").map(Entry::whole);
    Optional<String> namedBy =
        entry.find("year_named_by").map(by -> by.oneOf(List.of("end", "start"), key -> key));
    return month.map(start -> new YearConvention(start, namedBy.orElse("end").equals("start")));
  }

  private static Map<String, String> rejected(Entry entry) {
    Map<String, String> reasons = entry.texts("rejected");
    for (String time : reasons.keySet()) {
      if (!time.matches("\\d{1,4}(-\\d\\d-\\d\\d)?")) {
        throw entry.get("rejected").refuse("folder.refusal.rejected-time", time);
      }
    }
    return reasons;
  }

  private Series filled(Series series, Entry entry) {
    String path = pathOf(entry.get("file"), folder);
    ReadOptions options =
        new ReadOptions(
            entry
                .find("decimal")
                .map(mark -> mark.oneOf(List.of(DecimalMark.values()), DecimalMark::key))
                .orElse(null),
            entry
                .find("date_order")
                .map(order -> order.oneOf(List.of(DateOrder.values()), DateOrder::key))
                .orElse(null),
            entry.find("sheet").map(Entry::text).orElse(null),
            series.step(),
            series.step() == Step.ANNUAL ? years(entry).orElse(null) : null,
            flagColumns.getOrDefault(entry.text("file"), Map.of()));
    Reading reading =
        readings.computeIfAbsent(
            new Request(path, options),
            request -> DataFiles.read(path, folder.read(path), options));
    notes.addAll(reading.notes());
    String column = entry.text("column");
    List<FoundSeries> found =
        reading.series().stream()
            .filter(one -> column.isEmpty() || one.name().equals(column))
            .toList();
    if (found.size() != 1) {
      throw entry.refuse(
          "folder.refusal.choice",
          column,
          reading.series().stream().map(FoundSeries::name).toList());
    }
    return series.withContent(found.get(0).values());
  }
}
