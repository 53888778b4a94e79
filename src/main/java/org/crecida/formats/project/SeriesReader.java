package org.crecida.formats.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.study.Content;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;

/** Reads the entry of a series. */
final class SeriesReader {
  private static final List<String> CONTENT_KEYS = List.of("file", "summary", "maxima_of");
  private static final List<String> KEYS =
      Stream.of(
              List.of(
                  "id",
                  "name",
                  "variable",
                  "unit",
                  "duration_min",
                  "rejected",
                  "edited",
                  "source",
                  "min_coverage"),
              CONTENT_KEYS,
              SeriesFiles.KEYS)
          .flatMap(List::stream)
          .toList();

  private SeriesReader() {}

  static Series read(Entry entry, SeriesFiles files) {
    Series series = described(entry);
    return entry.find("file").isPresent()
        ? entry.build(() -> files.fill(series, entry).withEdited(reasons(entry, "edited")))
        : series;
  }

  /** The series as far as its entry tells, without the values of its file. */
  static Series described(Entry entry) {
    entry.allow(KEYS);
    if (CONTENT_KEYS.stream().filter(key -> entry.find(key).isPresent()).count() != 1) {
      throw entry.refuse("folder.refusal.content", entry.text("id"), CONTENT_KEYS);
    }
    return entry.build(
        () -> {
          Variable variable =
              entry.get("variable").oneOf(List.of(Variable.values()), Variable::key);
          return new Series(
              entry.get("id").text(),
              entry.get("unit").oneOf(variable.units(), Unit::key),
              entry.get("step").oneOf(List.of(Step.values()), Step::key),
              statedContent(entry),
              years(entry).orElse(YearConvention.CALENDAR),
              entry.find("duration_min").map(Entry::whole).orElse(null),
              reasons(entry, "rejected"),
              entry.find("source").map(Entry::text).orElse(entry.text("file")),
              entry.text("name"));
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

  private static Map<String, String> reasons(Entry entry, String key) {
    Map<String, String> reasons = entry.texts(key);
    for (String time : reasons.keySet()) {
      if (!time.matches("\\d{1,4}(-\\d\\d-\\d\\d)?")) {
        throw entry.get(key).refuse("folder.refusal.rejected-time", time);
      }
    }
    return reasons;
  }
}
