package org.crecida.web.wizard.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.floodevents.EventSettings;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.study.Attachment;
import org.crecida.study.Observation;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/**
 * What a field that picks from a list offers, by key, with each key's name.
 *
 * @param namesAny whether it can also name a key that is not on offer
 */
public record Options(List<String> keys, Function<String, Text> names, boolean namesAny) {
  public Options(List<String> keys, Function<String, Text> names) {
    this(keys, names, false);
  }

  /** The options of a choice, or the things in the study that a reference could name. */
  public static Options of(Shape<?> shape, Draft draft) {
    if (shape instanceof OneOf choice) {
      return new Options(choice.options(), choice.names());
    }
    if (shape.equals(Whole.MONTH)) {
      return new Options(
          IntStream.rangeClosed(1, 12).mapToObj(String::valueOf).toList(),
          month -> Whole.MONTH.describe(Integer.valueOf(month), draft.study()));
    }
    Reference reference = (Reference) shape;
    Study study = draft.study();
    Function<String, Text> names =
        key ->
            key.contains("/") && reference.target() != Reference.Target.FILE
                ? draft.catalogue().find(key).map(Catalogue.Entry::label).orElse(Text.literal(key))
                : reference.target() == Reference.Target.SERIES_OR_ID
                    ? Text.of("wizard.every-station", Series.nameOf(key))
                    : reference.describe(key, study);
    List<String> keys =
        switch (reference.target()) {
          case SERIES -> draft.catalogue().references(reference.offered());
          case SERIES_ID -> seriesIds(reference, draft);
          case SERIES_OR_ID ->
              Stream.concat(
                      draft.analysis().settings().containsKey("region")
                          ? seriesIds(reference, draft).stream()
                          : Stream.empty(),
                      draft.catalogue().references(reference.offered()).stream())
                  .toList();
          case REGION -> study.regions().stream().map(Region::id).toList();
          case STATION -> draft.stations().stream().map(Station::id).toList();
          case FILE -> study.files().stream().map(Attachment::path).toList();
          case ANALYSIS -> draft.catalogue().analyses(reference, draft.analysis().type());
        };
    return new Options(keys, names, true);
  }

  /** The key of the setting whose record offers the years: the only series, or the first of two. */
  static String leadingSeries(Draft draft) {
    return Stream.of("series_x", "discharge")
        .filter(draft.analysis().settings()::containsKey)
        .findFirst()
        .orElse("series");
  }

  /**
   * The years of the leading record, each with its value, or with the highest of its days or
   * months.
   */
  static Options years(Draft draft) {
    Map<Integer, Double> highest = new LinkedHashMap<>();
    YearConvention waterYears =
        new YearConvention(draft.value(EventSettings.WATER_YEAR_START_MONTH).orElse(1), false);
    draft
        .catalogue()
        .find(String.valueOf(draft.analysis().settings().get(leadingSeries(draft))))
        .ifPresent(
            entry -> {
              boolean daily = entry.series().step() == Step.DAILY;
              for (Observation one : entry.values()) {
                highest.merge(
                    daily ? waterYears.yearOf(one.day()) : one.year(), one.value(), Math::max);
              }
            });
    Map<String, Text> years = new LinkedHashMap<>();
    highest.forEach(
        (year, value) ->
            years.put(year.toString(), Text.of("engine.case", year, Text.exact(value))));
    return new Options(
        List.copyOf(years.keySet()), year -> years.getOrDefault(year, Text.literal(year)));
  }

  Options without(Set<String> others) {
    return new Options(
        keys.stream().filter(key -> !others.contains(key)).toList(), names, namesAny);
  }

  /** These options and any chosen key that is no longer among them, so that nothing is lost. */
  List<String> including(List<String> chosen) {
    return Stream.concat(keys.stream(), chosen.stream()).distinct().toList();
  }

  String name(@Nullable String key) {
    return key == null ? "" : keys.contains(key) || namesAny ? Words.of(names.apply(key)) : key;
  }

  private static List<String> seriesIds(Reference reference, Draft draft) {
    return draft.stations().stream()
        .flatMap(station -> station.series().stream())
        .filter(reference.offered())
        .map(Series::id)
        .distinct()
        .toList();
  }
}
