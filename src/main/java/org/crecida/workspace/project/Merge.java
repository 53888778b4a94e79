package org.crecida.workspace.project;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crecida.study.Study;

/**
 * A three-way merge by item: what one person changed since they looked, laid over what is stored.
 */
final class Merge {
  private final Map<ItemKey, Object> seen;
  private final Map<ItemKey, Object> wanted;
  private final Map<ItemKey, Object> stored;
  private final Map<ItemKey, Object> merged = new LinkedHashMap<>();
  private final Set<ItemKey> contested = new HashSet<>();

  Merge(Study seen, Study wanted, Study stored) {
    this.seen = Items.of(seen);
    this.wanted = Items.of(wanted);
    this.stored = Items.of(stored);
    Set<ItemKey> mine = Items.changed(this.seen, this.wanted);
    Map<ItemKey, Object> items = new HashMap<>(this.stored);
    for (ItemKey key : mine) {
      take(key, items);
    }
    for (ItemKey key : List.copyOf(items.keySet())) {
      if (!items.containsKey(key.holder()) || (lost(key.holder()) && mine.contains(key))) {
        settleStray(key, items);
      }
    }
    order().forEach(key -> Optional.ofNullable(items.get(key)).ifPresent(v -> merged.put(key, v)));
  }

  /** The stored study with this person's changes, which win where both changed an item. */
  Study study() {
    return Items.study(merged);
  }

  /** The items that somebody else changed in another way meanwhile. */
  Set<ItemKey> contested() {
    return contested;
  }

  private void take(ItemKey key, Map<ItemKey, Object> items) {
    Object theirs = stored.get(key);
    Object mine = wanted.get(key);
    if (!Objects.equals(theirs, seen.get(key)) && !Objects.equals(theirs, mine)) {
      contested.add(key);
    }
    items.compute(key, (same, old) -> mine);
  }

  private boolean lost(ItemKey station) {
    return seen.containsKey(station) && !stored.containsKey(station);
  }

  /** One person removed a station while the other worked on a series of it. */
  private void settleStray(ItemKey key, Map<ItemKey, Object> items) {
    if (wanted.containsKey(key.holder())) {
      contested.add(key.holder());
      wanted.forEach(
          (other, item) -> {
            if (other.holder().equals(key.holder())) {
              items.put(other, item);
            }
          });
    } else {
      contested.add(key);
      items.remove(key);
    }
  }

  /** This person's order, unless somebody else has added, removed or moved something. */
  private Set<ItemKey> order() {
    Set<ItemKey> order = new LinkedHashSet<>();
    if (!List.copyOf(seen.keySet()).equals(List.copyOf(stored.keySet()))) {
      order.addAll(stored.keySet());
    }
    order.addAll(wanted.keySet());
    return order;
  }
}
