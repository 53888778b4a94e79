package org.crecida.stats.censored;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Intervals with their counts. Equal ones are held once, so that work on the sample does not grow
 * with the years that lie below one threshold.
 */
public record CensoredSample(List<Group> groups) {
  /** So many values that lie in one interval. */
  public record Group(Interval interval, int count) {
    public Group {
      if (count < 1) {
        throw new IllegalArgumentException("A group of " + count + " values");
      }
    }
  }

  public CensoredSample {
    Map<Interval, Integer> counts = new LinkedHashMap<>();
    groups.forEach(group -> counts.merge(group.interval(), group.count(), Integer::sum));
    groups =
        counts.entrySet().stream().map(one -> new Group(one.getKey(), one.getValue())).toList();
  }

  public static <T> CensoredSample of(
      Collection<T> items, Function<T, Interval> interval, ToIntFunction<T> count) {
    return new CensoredSample(
        items.stream()
            .map(item -> new Group(interval.apply(item), count.applyAsInt(item)))
            .toList());
  }

  /** How many values there are, exact or not. */
  public int size() {
    return groups.stream().mapToInt(Group::count).sum();
  }

  /** The values that are known exactly, each as often as it occurs. */
  public double[] exact() {
    return groups.stream()
        .filter(group -> group.interval().isExact())
        .flatMapToDouble(
            group -> DoubleStream.generate(group.interval()::lower).limit(group.count()))
        .toArray();
  }

  /** The groups that are not exact. */
  public List<Group> censored() {
    return groups.stream().filter(group -> !group.interval().isExact()).toList();
  }

  /** The sample with each interval changed. */
  public CensoredSample map(UnaryOperator<Interval> change) {
    return of(groups, group -> change.apply(group.interval()), Group::count);
  }
}
