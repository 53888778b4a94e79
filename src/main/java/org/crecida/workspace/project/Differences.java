package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;

/** Compares two studies in words: for a conflict, the activity log, an old run and a reviewer. */
public final class Differences {
  private Differences() {}

  /** What turns {@code before} into {@code after}; empty if they are equal. */
  public static List<Difference> between(Study before, Study after) {
    Map<ItemKey, Object> old = Items.of(before);
    Map<ItemKey, Object> now = Items.of(after);
    Map<ItemKey, ItemKey> renamed = Items.renamedAndPerhapsEdited(old, now);
    List<Difference> differences = new ArrayList<>();
    for (ItemKey key : Items.changed(old, now)) {
      Object from = old.get(key);
      Object to = now.get(key);
      List<Text> changes;
      if (from != null && to != null) {
        changes = changes(from, to, before, after);
      } else if (!key.holder().equals(key)
          && old.containsKey(key.holder()) != now.containsKey(key.holder())) {
        changes = List.of(); // it came or went with its station
      } else if (renamed.containsValue(key)) {
        changes = List.of(); // it is listed under its new name
      } else if (to instanceof Series series
          && old.get(renamed.get(key)) instanceof Series former) {
        ChangeList list = new ChangeList();
        list.add(Text.of("difference.renamed-series", Series.nameOf(former.id())));
        SeriesChanges.list(former, series, list);
        changes = list.changes();

      } else if (to instanceof Series series) {
        changes = List.of(Text.of("difference.added-series", arrived(series)));
      } else if (to instanceof Station station && !seriesOf(station, after).isEmpty()) {
        changes =
            List.of(Text.of("difference.added-station", Text.join("; ", seriesOf(station, after))));
      } else {
        changes = List.of(Text.of(to == null ? "difference.removed" : "difference.added"));
      }
      Text subject = subject(key, to == null ? before : after);
      changes.forEach(change -> differences.add(new Difference(key, subject, change)));
    }
    return differences;
  }

  /**
   * The differences that concern these items, under any new name, or the stations that held them.
   */
  public static List<Difference> between(Study before, Study after, Set<ItemKey> items) {
    Set<ItemKey> concerned = new HashSet<>(items);
    items.stream()
        .map(ItemKey::holder)
        .filter(key -> key.kind() == ItemKey.Kind.STATION && after.station(key.id()).isEmpty())
        .forEach(concerned::add);
    Items.renamedAndPerhapsEdited(Items.of(before), Items.of(after)).entrySet().stream()
        .filter(renamed -> items.contains(renamed.getValue()))
        .forEach(renamed -> concerned.add(renamed.getKey()));
    return between(before, after).stream()
        .filter(difference -> concerned.contains(difference.item()))
        .toList();
  }

  /** An item's name, as its owners know it. */
  static String name(ItemKey key, Study study) {
    return switch (key.kind()) {
      case PROJECT -> study.name();
      case STATION -> study.station(key.id()).map(Station::name).orElse(key.id());
      case SERIES ->
          name(key.holder(), study)
              + " · "
              + series(key, study)
                  .map(Series::name)
                  .filter(own -> !own.isEmpty())
                  .orElse(key.seriesId());
      case REGION -> study.region(key.id()).map(Region::name).orElse(key.id());
      case ANALYSIS -> study.analysis(key.id()).map(Analysis::label).orElse(key.id());
      case FILE -> key.id();
    };
  }

  static Text subject(ItemKey key, Study study) {
    return Text.of(
        "difference.subject",
        key.kind().label(),
        key.kind() == ItemKey.Kind.SERIES
            ? Text.join(
                " · ",
                List.of(
                    name(key.holder(), study),
                    series(key, study).map(Series::label).orElse(Series.nameOf(key.seriesId()))))
            : name(key, study));
  }

  private static Optional<Series> series(ItemKey key, Study study) {
    return study.station(key.holder().id()).flatMap(station -> station.series(key.seriesId()));
  }

  /** Names a field of an item. */
  static Text within(Text subject, Text field) {
    return Text.join(": ", List.of(subject, field));
  }

  /** A new series: how much there is of it, and where it came from. */
  private static Text arrived(Series series) {
    return series.source().isEmpty()
        ? series.extent()
        : Text.of("difference.from", series.extent(), series.source());
  }

  private static List<Text> seriesOf(Station station, Study study) {
    return study.station(station.id()).stream()
        .flatMap(whole -> whole.series().stream())
        .map(series -> Text.of("difference.remark", series.label(), arrived(series)))
        .toList();
  }

  private static List<Text> changes(Object from, Object to, Study before, Study after) {
    ChangeList list = new ChangeList();
    if (from instanceof Items.Facts old && to instanceof Items.Facts now) {
      list.fact("difference.fact.name", old.name(), now.name());
      list.fact("difference.fact.description", old.description(), now.description());
    } else if (from instanceof Station old && to instanceof Station now) {
      station(old, now, list);
    } else if (from instanceof Series old && to instanceof Series now) {
      SeriesChanges.list(old, now, list);
    } else if (from instanceof Region old && to instanceof Region now) {
      region(old, now, before, after, list);
    } else if (from instanceof Analysis old && to instanceof Analysis now) {
      AnalysisChanges.list(old, now, before, after, list);
    }
    return list.changes().isEmpty() ? List.of(Text.of("difference.replaced")) : list.changes();
  }

  private static void station(Station old, Station now, ChangeList list) {
    list.fact("difference.fact.name", old.name(), now.name());
    list.fact("difference.fact.code", old.code(), now.code());
    list.fact("difference.fact.river", old.river(), now.river());
    list.fact("difference.fact.area", old.areaKm2(), now.areaKm2());
    list.fact("difference.fact.latitude", old.latitude(), now.latitude());
    list.fact("difference.fact.longitude", old.longitude(), now.longitude());
    list.fact("difference.fact.elevation", old.elevationM(), now.elevationM());
  }

  private static void region(Region old, Region now, Study before, Study after, ChangeList list) {
    list.fact("difference.fact.name", old.name(), now.name());
    List<String> joined = only(now, old, after);
    List<String> left = only(old, now, before);
    list.some("difference.stations-joined", joined);
    list.some("difference.stations-left", left);
    if (joined.isEmpty() && left.isEmpty() && !old.stations().equals(now.stations())) {
      list.add(Text.of("difference.stations-reordered"));
    }
  }

  private static List<String> only(Region region, Region other, Study study) {
    return study.stationsOf(region).stream()
        .filter(station -> !other.stations().contains(station.id()))
        .map(Station::name)
        .toList();
  }
}
