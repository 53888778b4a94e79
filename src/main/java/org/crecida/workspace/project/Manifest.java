package org.crecida.workspace.project;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.study.Study;

/** One state of a study: the digest of each of its items, in order. */
public record Manifest(List<Entry> entries) {

  /** An item with the digest of its content. */
  public record Entry(ItemKey key, String digest) {}

  public Map<ItemKey, String> digests() {
    return entries.stream().collect(Collectors.toMap(Entry::key, Entry::digest));
  }

  /** The entries of the items that {@code part} has, without the project's name and description. */
  public Manifest restrictedTo(Study part) {
    Set<ItemKey> keys = new HashSet<>(Items.of(part).keySet());
    keys.remove(ItemKey.PROJECT);
    return new Manifest(entries.stream().filter(entry -> keys.contains(entry.key())).toList());
  }
}
