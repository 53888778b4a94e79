package org.crecida.workspace.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.study.Study;
import org.crecida.workspace.project.ItemKey;
import org.crecida.workspace.project.Manifest;

/**
 * What a run stands on: the whole study while it is pending or if it failed, or else the items that
 * it read.
 *
 * @param watched the stations of the regions that it read. A regional analysis looks through their
 *     series, so a new one may change its result
 * @param unread the series that those stations had, and that it did not read
 */
record Basis(Manifest items, Set<String> watched, Set<ItemKey> unread) {
  static final Basis NONE = frozen(new Manifest(List.of()));

  static Basis frozen(Manifest whole) {
    return new Basis(whole, Set.of(), Set.of());
  }

  static Basis read(Manifest whole, Study snapshot) {
    Manifest read = whole.restrictedTo(snapshot);
    Set<String> watched =
        snapshot.regions().stream()
            .flatMap(region -> region.stations().stream())
            .collect(Collectors.toSet());
    Set<ItemKey> unread = seriesOf(watched, whole.digests().keySet());
    unread.removeAll(read.digests().keySet());
    return new Basis(read, watched, unread);
  }

  /** The items by which a study with these digests would give the run other inputs. */
  Set<ItemKey> changedIn(Map<ItemKey, String> current) {
    Set<ItemKey> changed = seriesOf(watched, current.keySet());
    changed.removeAll(unread);
    for (Manifest.Entry entry : items.entries()) {
      if (entry.digest().equals(current.get(entry.key()))) {
        changed.remove(entry.key());
      } else {
        changed.add(entry.key());
      }
    }
    return changed;
  }

  private static Set<ItemKey> seriesOf(Set<String> stations, Set<ItemKey> keys) {
    return keys.stream()
        .filter(key -> key.kind() == ItemKey.Kind.SERIES && stations.contains(key.holder().id()))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
