package org.crecida.web.wizard.rainrecords;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.rainrecords.RainRecords;
import org.crecida.study.Position;
import org.crecida.study.Series;
import org.crecida.study.Summary;
import org.crecida.text.Text;
import org.crecida.web.wizard.Catalogue.Entry;
import org.crecida.web.wizard.Draft;

/** The observed records of other stations that are like the one under study. */
final class Candidates {
  private static final int MOST_SUGGESTED = 10;

  private final Draft draft;
  private final Optional<Entry> studied;

  Candidates(Draft draft, String series) {
    this.draft = draft;
    studied = draft.catalogue().find(series);
  }

  /** Those without coordinates come last. */
  List<String> nearestFirst() {
    return studied.stream()
        .flatMap(
            own ->
                draft.catalogue().references(series -> alike(series, own.series())).stream()
                    .filter(
                        reference ->
                            !entry(reference).output()
                                && !entry(reference).station().id().equals(own.station().id())))
        .sorted(
            Comparator.comparingDouble(
                reference -> distanceKm(reference).orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }

  /**
   * The nearest within reach, one for each station: its series of the same id, if it has several.
   */
  List<String> suggested() {
    double farthest = draft.value(RainRecords.MAX_DISTANCE).orElse(Double.POSITIVE_INFINITY);
    String id = studied.map(own -> own.series().id()).orElse("");
    Map<String, String> byStation = new LinkedHashMap<>();
    for (String reference : nearestFirst()) {
      Entry entry = entry(reference);
      if (distanceKm(reference).orElse(0.0) <= farthest) {
        byStation.merge(
            entry.station().id(),
            reference,
            (first, later) -> entry.series().id().equals(id) ? later : first);
      }
    }
    return byStation.values().stream().limit(MOST_SUGGESTED).toList();
  }

  Text label(String reference) {
    Text name =
        draft
            .catalogue()
            .find(reference)
            .map(
                entry ->
                    Text.of("analysis.gauge", entry.owner(), Series.nameOf(entry.series().id())))
            .orElse(Text.literal(reference));
    return distanceKm(reference)
        .map(km -> Text.of("rain-records.offer.at-distance", name, Math.round(10 * km) / 10.0))
        .orElse(name);
  }

  private Optional<Double> distanceKm(String reference) {
    return studied.flatMap(
        own ->
            draft
                .catalogue()
                .find(reference)
                .flatMap(other -> Position.distanceKm(own.station(), other.station())));
  }

  private Entry entry(String reference) {
    return draft.catalogue().find(reference).orElseThrow();
  }

  private static boolean alike(Series one, Series own) {
    return one.unit() == own.unit()
        && one.step() == own.step()
        && !(one.content() instanceof Summary)
        && one.holdsRainMaxima() == own.holdsRainMaxima();
  }
}
