package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** Takes a study apart into its items, in order, and puts it together again. */
final class Items {
  private Items() {}

  /** The project's own item. */
  record Facts(String name, String description) {}

  static Map<ItemKey, Object> of(Study study) {
    Map<ItemKey, Object> items = new LinkedHashMap<>();
    items.put(ItemKey.PROJECT, new Facts(study.name(), study.description()));
    for (Station station : study.stations()) {
      items.put(ItemKey.station(station.id()), station.withSeries(List.of()));
      station.series().forEach(one -> items.put(ItemKey.series(station.id(), one.id()), one));
    }
    study.regions().forEach(one -> items.put(new ItemKey(ItemKey.Kind.REGION, one.id()), one));
    study.analyses().forEach(one -> items.put(new ItemKey(ItemKey.Kind.ANALYSIS, one.id()), one));
    study.files().forEach(one -> items.put(new ItemKey(ItemKey.Kind.FILE, one.path()), one));
    return items;
  }

  static Study study(Map<ItemKey, Object> items) {
    Map<String, List<Series>> series = new HashMap<>();
    items.forEach(
        (key, item) -> {
          if (item instanceof Series one) {
            series.computeIfAbsent(key.holder().id(), id -> new ArrayList<>()).add(one);
          }
        });
    Facts facts = all(items, Facts.class).get(0);
    return new Study(
        facts.name(),
        facts.description(),
        all(items, Station.class).stream()
            .map(station -> station.withSeries(series.getOrDefault(station.id(), List.of())))
            .toList(),
        all(items, Region.class),
        all(items, Analysis.class),
        all(items, Attachment.class));
  }

  /** The items that were added, changed or removed. */
  static Set<ItemKey> changed(Map<ItemKey, Object> before, Map<ItemKey, Object> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The old key, by the new, of each series that has another id and is otherwise the same. */
  static Map<ItemKey, ItemKey> renamed(Map<ItemKey, Object> before, Map<ItemKey, Object> after) {
    Map<ItemKey, ItemKey> renamed = new HashMap<>();
    pair(before, after, Series::isSameRecordAs, renamed);
    return renamed;
  }

  /** The same, and also each series that has another id and most of the same values. */
  static Map<ItemKey, ItemKey> renamedAndPerhapsEdited(
      Map<ItemKey, Object> before, Map<ItemKey, Object> after) {
    Map<ItemKey, ItemKey> renamed = renamed(before, after);
    pair(before, after, Items::sameRecord, renamed);
    return renamed;
  }

  /** Pairs each series that went with the first new one of its station that is alike. */
  private static void pair(
      Map<ItemKey, Object> before,
      Map<ItemKey, Object> after,
      BiPredicate<Series, Series> alike,
      Map<ItemKey, ItemKey> pairs) {
    before.forEach(
        (old, item) -> {
          if (item instanceof Series former
              && !after.containsKey(old)
              && !pairs.containsValue(old)) {
            after.keySet().stream()
                .filter(
                    key ->
                        key.holder().equals(old.holder())
                            && !before.containsKey(key)
                            && !pairs.containsKey(key))
                .filter(key -> after.get(key) instanceof Series now && alike.test(former, now))
                .findFirst()
                .ifPresent(key -> pairs.put(key, old));
          }
        });
  }

  private static boolean sameRecord(Series former, Series now) {
    if (former.step() != now.step() || former.variable() != now.variable()) {
      return false;
    }
    if (former.content() instanceof Observations from && now.content() instanceof Observations to) {
      Set<Observation> kept = new HashSet<>(to);
      return 2 * from.stream().filter(kept::contains).count() > from.size();
    }
    return former.content().equals(now.content());
  }

  private static <T> List<T> all(Map<ItemKey, Object> items, Class<T> type) {
    return items.values().stream().filter(type::isInstance).map(type::cast).toList();
  }
}
