package org.crecida.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crecida.study.Content;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Changes a series' facts, or makes one that needs no file: derived maxima, or statistics. */
final class SeriesPatch {
  private static final List<String> FACTS =
      List.of("name", "source", "duration_min", "rejected", "year_start_month", "year_named_by");
  private static final List<String> OF_MAXIMA = List.of("maxima_of", "min_coverage");
  private static final List<String> OF_SUMMARY = List.of("summary", "unit");

  private SeriesPatch() {}

  static Series apply(Station station, String id, Map<String, @Nullable Object> body) {
    Series old = station.series(id).orElseGet(() -> blank(station, id, body));
    Content content = old.content();
    Unit unit = old.unit();
    Patch patch;
    if (content instanceof MaximaOf rule) {
      patch = patch(body, OF_MAXIMA);
      content =
          new MaximaOf(
              patch.text("maxima_of", rule.series()),
              Objects.requireNonNullElse(
                  patch.number("min_coverage", rule.minCoverage()), MaximaOf.DEFAULT_COVERAGE));
    } else if (content instanceof Summary summary) {
      patch = patch(body, OF_SUMMARY);
      content = new Summary(patch.numbersByKey("summary", summary.statistics()));
      unit = unit(patch.text("unit", unit.key()));
    } else {
      patch = patch(body, List.of());
    }
    return new Series(
        id,
        unit,
        old.step(),
        content,
        years(patch, old.years()),
        patch.whole("duration_min", old.durationMin()),
        rejected(patch, old),
        patch.text("source", old.source()),
        patch.text("name", old.name()),
        old.edited());
  }

  static Unit unit(String key) {
    return Patch.oneOf("unit", key, List.of(Unit.values()), Unit::key);
  }

  private static Patch patch(Map<String, @Nullable Object> body, List<String> more) {
    return new Patch(body, Stream.concat(FACTS.stream(), more.stream()).toList());
  }

  private static Series blank(Station station, String id, Map<String, @Nullable Object> body) {
    if (body.get("summary") != null) {
      Patch patch = patch(body, OF_SUMMARY);
      return Series.of(
          id,
          unit(patch.text("unit", "")),
          Step.ANNUAL,
          new Summary(patch.numbersByKey("summary", Map.of())));
    }
    if (body.get("maxima_of") == null) {
      throw Refusal.of("api.refusal.new-series", id);
    }
    Series source =
        Patch.oneOf(
            "maxima_of",
            patch(body, OF_MAXIMA).text("maxima_of", ""),
            station.series(),
            Series::id);
    return new Series(
        id,
        source.unit(),
        Step.ANNUAL,
        new MaximaOf(source.id(), MaximaOf.DEFAULT_COVERAGE),
        YearConvention.CALENDAR,
        source.durationMin(),
        Map.of(),
        "");
  }

  private static YearConvention years(Patch patch, YearConvention old) {
    String namedBy = patch.text("year_named_by", old.namedByStart() ? "start" : "end");
    return new YearConvention(
        Objects.requireNonNullElse(patch.whole("year_start_month", old.startMonth()), 1),
        Patch.oneOf(
                "year_named_by",
                namedBy.isEmpty() ? "end" : namedBy,
                List.of("end", "start"),
                key -> key)
            .equals("start"));
  }

  private static Map<String, String> rejected(Patch patch, Series old) {
    Map<String, String> reasons = patch.textsByKey("rejected", old.rejected());
    for (String time : reasons.keySet()) {
      if (!time.matches("\\d{1,4}(-\\d\\d-\\d\\d)?")) {
        throw Patch.refusal("rejected", Text.of("folder.refusal.rejected-time", time));
      }
    }
    return reasons;
  }
}
