package org.crecida.web.wizard;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.routing.RoutingAnalysis;
import org.crecida.analysis.routing.RoutingSettings;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.suggestion.FloodRecords;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Readers;
import org.crecida.study.Series;
import org.crecida.study.Sources;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Messages;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a draft is about: the first series or region that it reads.
 *
 * @param name the type's short title with that series or region, or with the two stations of a pair
 * @param stations the names of the stations whose series it reads; none for a region
 */
record Subject(Text name, List<String> stations) {
  private static final int MOST_NAMED = 3;

  /** Empty while the draft names neither a series nor a region. */
  static Optional<Subject> of(Draft draft) {
    AnalysisType type = AnalysisTypes.get(draft.analysis().type());
    // Lists after the first hold series that only help.
    List<Setting<?>> helping =
        type.settings().stream()
            .filter(setting -> setting.isInput() && setting.shape() instanceof ListOf)
            .skip(1)
            .toList();
    for (Setting<?> setting : type.settings()) {
      Optional<String> key = draft.plain(setting).map(Subject::onlyItem).map(Object::toString);
      Shape<?> shape = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
      if (setting.required() && shape instanceof Group) {
        // A table of many sites is about none of the stations that it reads.
        return Optional.empty();
      }
      if (setting.isInput()
          && !helping.contains(setting)
          && shape instanceof Reference reference
          && key.isPresent()) {
        Optional<Catalogue.Entry> entry = draft.catalogue().find(key.get());
        String station = entry.map(one -> one.station().name()).orElse("");
        // An output is named for its station, or names would grow with each analysis of a chain.
        Text about =
            entry.filter(one -> one.output() || goesWithoutSaying(one)).isPresent()
                ? Text.literal(station)
                : reference.kind() == null
                    ? reference.describe(key.get(), draft.study())
                    : placeOf(draft).orElse(reference.describe(key.get(), draft.study()));
        Optional<String> beside =
            Optional.ofNullable(draft.analysis().settings().get("series_y"))
                .flatMap(second -> draft.catalogue().find(second.toString()))
                .map(second -> second.station().name())
                .filter(other -> entry.isPresent() && !other.equals(station));
        Text both =
            beside
                .map(other -> Text.of("bivariate.pair", station, other))
                .or(
                    () ->
                        routedFlood(draft)
                            .map(
                                flood ->
                                    Text.join(
                                        " · ",
                                        List.of(
                                            entry.isPresent() ? Text.literal(station) : about,
                                            flood))))
                .orElse(about);
        List<String> stations =
            entry.isPresent()
                ? Stream.concat(Stream.of(station), beside.stream()).toList()
                : ofSeveralStations(type, draft).map(Subject::stations).orElse(List.of());
        return Optional.of(new Subject(Text.join(": ", List.of(shortTitle(type), both)), stations));
      }
    }
    return ofSeveralStations(type, draft);
  }

  /** One reservoir is tried with several floods, which a routing's name must tell apart. */
  private static Optional<Text> routedFlood(Draft draft) {
    if (!draft.analysis().type().equals(RoutingAnalysis.KEY)) {
      return Optional.empty();
    }
    if (draft.has(RoutingSettings.INFLOW_FROM)) {
      return draft
          .value(RoutingSettings.INFLOW_FROM)
          .flatMap(draft.study()::analysis)
          .flatMap(source -> AnalysisTypes.find(source.type()))
          .map(
              source ->
                  source.key().equals(RoutingAnalysis.KEY)
                      ? Text.of("wizard.flood.routed")
                      : shortTitle(source));
    }
    return draft.has(RoutingSettings.SCALE_TO)
        ? Optional.of(Text.of("wizard.flood.scaled"))
        : draft.value(RoutingSettings.RECORDED).map(series -> Text.of("wizard.flood.recorded"));
  }

  /** The one station that the nearest link of a draft's chain names, if there is such a link. */
  private static Optional<Text> placeOf(Draft draft) {
    Study study = draft.study();
    Analysis link = draft.analysis();
    for (Set<String> seen = new HashSet<>(); link != null && seen.add(link.id()); ) {
      Sources sources = Readers.sourcesOf(study, link);
      Object site = link.settings().get("station");
      if (site != null || sources.stations().size() == 1) {
        return study
            .station(site != null ? site.toString() : sources.stations().iterator().next())
            .map(one -> Text.literal(one.name()));
      }
      link = sources.analyses().stream().sorted().findFirst().flatMap(study::analysis).orElse(null);
    }
    return Optional.empty();
  }

  /** A list of many analyses tells them apart by their stations, which must stay in sight. */
  private static Text shortTitle(AnalysisType type) {
    String message = "wizard.short-title." + type.key();
    return Messages.has(message) ? Text.of(message) : type.title();
  }

  /**
   * Whether it is the series that a station's name alone stands for: its peaks, or its only one.
   */
  private static boolean goesWithoutSaying(Catalogue.Entry entry) {
    List<Series> all = entry.station().series();
    return all.size() == 1
        || all.stream()
            .filter(FloodRecords::isPeaks)
            .findFirst()
            .filter(peaks -> peaks.id().equals(entry.series().id()))
            .isPresent();
  }

  /** The stations of the first list of series that a draft reads. */
  private static Optional<Subject> ofSeveralStations(AnalysisType type, Draft draft) {
    List<String> names =
        type.settings().stream()
            .filter(setting -> setting.isInput() && setting.shape() instanceof ListOf)
            .limit(1)
            .flatMap(
                setting ->
                    draft.plain(setting).orElse(null) instanceof List<?> keys
                        ? keys.stream()
                        : Stream.empty())
            .flatMap(key -> draft.catalogue().find(key.toString()).stream())
            .map(entry -> entry.station().name())
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Text about =
        names.size() > MOST_NAMED
            ? Text.of("wizard.stations", names.size())
            : Text.join(", ", names);
    return Optional.of(new Subject(Text.join(": ", List.of(shortTitle(type), about)), names));
  }

  /** The name of an analysis that its author has not named. */
  static String defaultName(Draft draft) {
    return Words.of(
        of(draft).map(Subject::name).orElse(AnalysisTypes.title(draft.analysis().type())));
  }

  /**
   * A name that was given for the former subject. One that was made from it is made anew, and in
   * the author's own only the stations change.
   */
  String reworded(String given, Subject former) {
    if (equals(former)) {
      return given;
    }
    for (Locale locale : List.of(Languages.ENGLISH, Languages.SPANISH)) {
      String old = former.name.in(locale);
      if (given.equals(old) || given.equals(Text.of("wizard.copy-of", old).in(locale))) {
        return name.in(locale);
      }
    }
    List<String> arrived = stations.stream().filter(one -> !former.stations.contains(one)).toList();
    String instead = String.join(", ", arrived);
    return former.stations.stream()
        .filter(one -> !stations.isEmpty() && !stations.contains(one))
        .map(one -> Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(one) + "(?![\\p{L}\\d])"))
        .map(word -> word.matcher(given))
        .filter(Matcher::find)
        .findFirst()
        .map(
            found ->
                arrived.isEmpty()
                    ? Words.of(name)
                    : found.replaceAll(Matcher.quoteReplacement(instead)))
        .orElse(given);
  }

  /** Whether it reads none of the former's stations. */
  boolean hasLeft(Subject former) {
    return !former.stations.isEmpty() && Collections.disjoint(stations, former.stations);
  }

  /** A value, or the item of a list of one; a longer list has no one subject. */
  private static @Nullable Object onlyItem(Object plain) {
    return plain instanceof List<?> list ? (list.size() == 1 ? list.get(0) : null) : plain;
  }
}
