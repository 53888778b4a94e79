package org.crecida.web.wizard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.engine.AnalysisTypes;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a draft is about: the first series or region that it reads.
 *
 * @param name the type's title with that series or region, or with the two stations of a pair
 * @param station the name of the series' station; empty for a region
 */
record Subject(Text name, String station) {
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
      if (setting.isInput()
          && !helping.contains(setting)
          && shape instanceof Reference reference
          && key.isPresent()) {
        Optional<Catalogue.Entry> entry = draft.catalogue().find(key.get());
        String station = entry.map(one -> one.station().name()).orElse("");
        // An output is named for its station, or names would grow with each analysis of a chain.
        Text about =
            entry.filter(Catalogue.Entry::output).isPresent()
                ? Text.literal(station)
                : reference.describe(key.get(), draft.study());
        Text both =
            Optional.ofNullable(draft.analysis().settings().get("series_y"))
                .flatMap(second -> draft.catalogue().find(second.toString()))
                .map(second -> second.station().name())
                .filter(other -> entry.isPresent() && !other.equals(station))
                .map(other -> Text.of("bivariate.pair", station, other))
                .orElse(about);
        return Optional.of(new Subject(Text.join(": ", List.of(type.title(), both)), station));
      }
    }
    return ofSeveralStations(type, draft);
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
    return Optional.of(new Subject(Text.join(": ", List.of(type.title(), about)), ""));
  }

  /** The name of an analysis that its author has not named. */
  static String defaultName(Draft draft) {
    return Words.of(
        of(draft).map(Subject::name).orElse(AnalysisTypes.title(draft.analysis().type())));
  }

  /** Rewords a name that was made from the former subject. A name of the author's own stays. */
  void rename(Draft draft, Subject former) {
    String given = draft.analysis().name();
    for (Locale locale : List.of(Languages.ENGLISH, Languages.SPANISH)) {
      String old = former.name.in(locale);
      if (given.equals(old) || given.equals(Text.of("wizard.copy-of", old).in(locale))) {
        draft.describe(name.in(locale), draft.analysis().notes(), draft.analysis().reasons());
        return;
      }
    }
  }

  /** Takes back, and returns, the years that were left out of another station's record. */
  List<Integer> readmitYears(Draft draft, Subject former) {
    if (station.isEmpty() || former.station.isEmpty() || station.equals(former.station)) {
      return List.of();
    }
    List<Integer> years = draft.value(Common.EXCLUDE_YEARS).orElse(List.of());
    if (!years.isEmpty()) {
      draft.set(Common.EXCLUDE_YEARS, null);
      years.forEach(year -> draft.setReason(String.valueOf(year), ""));
    }
    return years;
  }

  /** A value, or the item of a list of one; a longer list has no one subject. */
  private static @Nullable Object onlyItem(Object plain) {
    return plain instanceof List<?> list ? (list.size() == 1 ? list.get(0) : null) : plain;
  }
}
