package org.crecida.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReplicatesTest {

  private static List<Double> draws(Replicates replicates, int threads) {
    return Replicates.onThreads(threads, () -> replicates.map(Draws::uniform, share -> {}));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  @Test
  void theOutcomesDoNotDependOnTheThreadsOrOnHowManyFollow() {
    List<Double> alone = draws(new Replicates(1000, 7), 1);
    assertThat(draws(new Replicates(1000, 7), 5)).isEqualTo(alone).doesNotHaveDuplicates();
    assertThat(draws(new Replicates(10, 7), 2)).isEqualTo(alone.subList(0, 10));
  }

  @Test
  void neighbouringSeedsAndBranchesShareNoStream() {
    Replicates first = new Replicates(4000, 1);
    for (Replicates other : List.of(new Replicates(4000, 2), first.branch("other"))) {
      List<Double> both = new ArrayList<>(draws(first, 1));
      both.addAll(draws(other, 1));
      assertThat(new HashSet<>(both)).hasSize(8000);
      assertThat(Descriptive.correlation(array(draws(first, 1)), array(draws(other, 1))))
          .isCloseTo(0, within(0.06));
    }
  }

  @Test
  void progressRisesToOneOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Double> shares = new ArrayList<>();
    new Replicates(500, 1)
        .map(
            Draws::uniform,
            share -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              shares.add(share);
            });
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @Test
  void aProgressThatThrowsStopsEveryThread() {
    AtomicInteger done = new AtomicInteger();
    Replicates endless = new Replicates(Integer.MAX_VALUE, 1);
    assertThatThrownBy(
            () ->
                endless.run(
                    () -> (index, random) -> done.incrementAndGet(),
                    share -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(done.get()).isLessThan(endless.count());
  }

  @Test
  void aFailedReplicateReachesTheCallerUnwrapped() {
    Replicates.Worker failing =
        (index, random) -> {
          if (index == 777) {
            throw new ArithmeticException("replicate 777");
          }
        };
    assertThatThrownBy(() -> new Replicates(1000, 1).run(() -> failing, share -> {}))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("replicate 777");
  }
}
