package org.crecida.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The outcomes of a simulation, from which bands, medians and p-values are read.
 *
 * @param asked how many replicates were drawn
 * @param members the outcomes of those that had one, in order
 */
public record Ensemble<T>(int asked, List<T> members) {

  public Ensemble {
    if (members.size() > asked) {
      throw new IllegalArgumentException(members.size() + " outcomes of " + asked + " replicates");
    }
  }

  /** No simulation at all. */
  public static <T> Ensemble<T> none() {
    return new Ensemble<>(0, List.of());
  }

  /** Runs the replicates; one that gives nothing has failed. */
  public static <T> Ensemble<T> of(
      Replicates replicates,
      Function<RandomGenerator, Optional<T>> replicate,
      DoubleConsumer progress) {
    List<T> members = new ArrayList<>(Collections.<T>nCopies(replicates.count(), null));
    replicates.run(
        () -> (index, random) -> replicate.apply(random).ifPresent(one -> members.set(index, one)),
        progress);
    members.removeIf(Objects::isNull);
    return new Ensemble<>(replicates.count(), Collections.unmodifiableList(members));
  }

  public int failed() {
    return asked - members.size();
  }

  /** Whether more than 5 % of the replicates failed, so that the others may understate a spread. */
  public boolean troubled() {
    return 20L * failed() > asked;
  }

  /** Whether there are outcomes, from at least half of the replicates. */
  public boolean usable() {
    return asked > 0 && 2L * failed() <= asked;
  }

  /** One reading of each member, ascending, without those that are NaN. */
  public double[] sorted(ToDoubleFunction<T> reading) {
    double[] values = members.stream().mapToDouble(reading).toArray();
    Arrays.sort(values);
    int known = values.length;
    while (known > 0 && Double.isNaN(values[known - 1])) {
      known--;
    }
    return known == values.length ? values : Arrays.copyOf(values, known);
  }

  /** NaN without members. */
  public double median(ToDoubleFunction<T> reading) {
    return Descriptive.quantileOfSorted(sorted(reading), 0.5);
  }

  /** The Monte Carlo chance of a statistic as large as the one observed; NaN without members. */
  public double pValue(ToDoubleFunction<T> statistic, double observed) {
    long beyond = members.stream().filter(one -> statistic.applyAsDouble(one) >= observed).count();
    return members.isEmpty() ? Double.NaN : (1.0 + beyond) / (1 + members.size());
  }
}
