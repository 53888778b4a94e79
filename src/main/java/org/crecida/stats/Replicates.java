package org.crecida.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Repeats a simulation on all cores. Each replicate has a random stream of its own, fixed by the
 * seed and its index, so results do not depend on the number of threads.
 *
 * <p>Progress, from 0 to 1, is reported on the calling thread alone. Whatever it or a replicate
 * throws stops the work and reaches the caller, which is how a run is cancelled.
 */
public record Replicates(int count, long seed) {
  private static final ThreadLocal<Integer> THREADS =
      ThreadLocal.withInitial(() -> Runtime.getRuntime().availableProcessors());

  /** Computes replicates on one thread, so it may keep scratch arrays between them. */
  @FunctionalInterface
  public interface Worker {
    /** Computes one replicate and stores its outcome under {@code index}. */
    void compute(int index, RandomGenerator random);
  }

  public Replicates {
    if (count < 0) {
      throw new IllegalArgumentException("The number of replicates is negative: " + count);
    }
  }

  /** Does {@code work}, with all the replicates that it runs spread over this many threads. */
  public static <T> T onThreads(int threads, Supplier<T> work) {
    int before = THREADS.get();
    THREADS.set(Math.max(1, threads));
    try {
      return work.get();
    } finally {
      THREADS.set(before);
    }
  }

  /** As many replicates again, independent of these, for another purpose under the same seed. */
  public Replicates branch(String purpose) {
    return new Replicates(count, mix(mix(seed) ^ purpose.hashCode()));
  }

  /** The random stream of one replicate, from its start. */
  public RandomGenerator stream(int index) {
    return new SplittableRandom(mix(mix(seed) + index));
  }

  /** The outcome of every replicate, in order. */
  public <T> List<T> map(Function<RandomGenerator, T> replicate, DoubleConsumer progress) {
    List<T> outcomes = new ArrayList<>(Collections.<T>nCopies(count, null));
    run(() -> (index, random) -> outcomes.set(index, replicate.apply(random)), progress);
    return Collections.unmodifiableList(outcomes);
  }

  /** Runs every replicate, asking {@code workers} for one worker on each thread. */
  public void run(Supplier<? extends Worker> workers, DoubleConsumer progress) {
    new ReplicateRun(this, workers).complete(THREADS.get(), progress);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
