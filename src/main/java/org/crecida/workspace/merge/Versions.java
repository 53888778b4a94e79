package org.crecida.workspace.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One thing as a person first saw it, as they want it, and as it is stored now. */
public record Versions<T>(T seen, T mine, T theirs) {

  public <R> Versions<R> map(Function<T, R> part) {
    return new Versions<>(part.apply(seen), part.apply(mine), part.apply(theirs));
  }

  public T of(Side side) {
    return side == Side.MINE ? mine : theirs;
  }

  public Versions<T> with(Side side, T value) {
    return side == Side.MINE
        ? new Versions<>(seen, value, theirs)
        : new Versions<>(seen, mine, value);
  }

  public Versions<T> withSeen(T value) {
    return new Versions<>(value, mine, theirs);
  }

  public boolean changedBy(Side side) {
    return !of(side).equals(seen);
  }

  /** The outcome, unless both sides changed it, each in its own way. */
  public Optional<T> agreed() {
    if (!changedBy(Side.MINE) || mine.equals(theirs)) {
      return Optional.of(theirs);
    }
    return changedBy(Side.THEIRS) ? Optional.empty() : Optional.of(mine);
  }

  /** The merge of a list without repeats: what either side added, less what either took out. */
  public static <K> List<K> members(Versions<List<K>> lists) {
    Versions<Set<K>> sets = lists.map(HashSet::new);
    return ordered(
        lists,
        key -> !sets.seen.contains(key) || (sets.mine.contains(key) && sets.theirs.contains(key)));
  }

  /**
   * The keys of both sides that are kept. They stand in the stored order unless this person moved
   * something; one that the other list alone has stays before what followed it there.
   */
  static <K> List<K> ordered(Versions<List<K>> lists, Predicate<K> kept) {
    Side leading =
        among(lists.mine, lists.seen).equals(among(lists.seen, lists.mine))
            ? Side.THEIRS
            : Side.MINE;
    Set<K> led = new LinkedHashSet<>(lists.of(leading));
    Map<K, List<K>> before = new HashMap<>();
    List<K> waiting = new ArrayList<>();
    for (K key : lists.of(leading.other())) {
      if (led.contains(key)) {
        before.put(key, waiting);
        waiting = new ArrayList<>();
      } else {
        waiting.add(key);
      }
    }
    Stream<K> placed =
        led.stream()
            .flatMap(
                key ->
                    Stream.concat(
                        before.getOrDefault(key, Collections.emptyList()).stream(),
                        Stream.of(key)));
    return Stream.concat(placed, waiting.stream()).filter(kept).toList();
  }

  private static <K> List<K> among(List<K> keys, Collection<K> others) {
    return keys.stream().filter(new HashSet<>(others)::contains).toList();
  }
}
