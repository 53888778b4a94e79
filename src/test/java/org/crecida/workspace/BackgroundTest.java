package org.crecida.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crecida.workspace.Background.Lane.APPROVING;
import static org.crecida.workspace.Background.Lane.COMPUTING;
import static org.crecida.workspace.Background.Lane.PRINTING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs last until the test releases them. The time-out only ends a test that would hang. */
@Timeout(120)
class BackgroundTest {
  private final Background background = new Background();
  private final BlockingQueue<Held> started = new LinkedBlockingQueue<>();
  private final List<Held> all = new ArrayList<>();
  private final Person ana = person("ana");
  private final Person luis = person("luis");

  private final class Held {
    private final CompletableFuture<String> released = new CompletableFuture<>();
    private final CompletableFuture<String> outcome = new CompletableFuture<>();
    private final Subscription job;

    Held(Person person, Background.Lane lane) {
      all.add(this);
      job =
          background.start(
              person,
              lane,
              progress -> {
                started.add(this);
                return released.join();
              },
              outcome::complete,
              outcome::completeExceptionally);
    }

    void finish() {
      released.complete("done");
    }
  }

  @AfterEach
  void releaseAll() {
    background.stop();
    all.forEach(Held::finish);
  }

  @Test
  void onePersonsLongWorkLeavesRoomForOthers() throws InterruptedException {
    List<Held> anas = Stream.generate(() -> new Held(ana, COMPUTING)).limit(20).toList();
    assertThat(List.of(started.take(), started.take())).hasSameElementsAs(anas.subList(0, 2));

    Held first = new Held(luis, COMPUTING);
    assertThat(started.take()).isSameAs(first);
    // His second would take the last place, which is kept for somebody who has none.
    new Held(luis, COMPUTING);
    Held evas = new Held(person("eva"), COMPUTING);
    assertThat(started.take()).isSameAs(evas);
  }

  @Test
  void anApprovalWaitsForNoComputingAndNoDownload() throws InterruptedException {
    fill(COMPUTING, 4);
    fill(PRINTING, 3);
    new Held(ana, COMPUTING);
    new Held(ana, PRINTING);

    Held approval = new Held(ana, APPROVING);
    assertThat(started.take()).isSameAs(approval);
    approval.finish();
    assertThat(approval.outcome.join()).isEqualTo("done");
  }

  @Test
  void aFullLaneIsServedByTurnsOfPeople() throws InterruptedException {
    Held last = fill(COMPUTING, 4);
    List<Held> anas = Stream.generate(() -> new Held(ana, COMPUTING)).limit(3).toList();
    List<Held> his = Stream.generate(() -> new Held(luis, COMPUTING)).limit(2).toList();

    List<Held> order = new ArrayList<>();
    while (order.size() < 5) {
      last.finish();
      last = started.take();
      order.add(last);
    }
    assertThat(order)
        .containsExactly(anas.get(0), his.get(0), anas.get(1), his.get(1), anas.get(2));
  }

  @Test
  void cancelledWorkNeverStartsOrGivesNoOutcome() throws InterruptedException {
    Held running = fill(COMPUTING, 4);
    Held waiting = new Held(ana, COMPUTING);
    Held next = new Held(ana, COMPUTING);

    waiting.job.close();
    running.job.close();
    running.finish();

    assertThat(started.take()).isSameAs(next);
    assertThat(running.outcome).isNotDone();
    assertThat(waiting.outcome).isNotDone();
  }

  @Test
  void cancelledWorkStopsAtItsNextProgressAndFreesItsPlace() throws InterruptedException {
    fill(COMPUTING, 3);
    CountDownLatch begun = new CountDownLatch(1);
    List<Object> told = new ArrayList<>();
    Subscription endless =
        background.<String>start(
            ana,
            COMPUTING,
            progress -> {
              begun.countDown();
              while (true) {
                progress.accept(0.5);
              }
            },
            told::add,
            told::add);
    begun.await();
    Held next = new Held(luis, COMPUTING);

    endless.close();

    assertThat(started.take()).isSameAs(next);
    assertThat(told).isEmpty();
  }

  static Stream<Throwable> failures() {
    return Stream.of(
        new IllegalStateException(),
        new StackOverflowError(),
        new AssertionError(),
        new NoClassDefFoundError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void anyFailureEndsInWords(Throwable failure) {
    assertThat(wordsFor(failure)).startsWith("Something went wrong on the server.");
  }

  @Test
  void wantOfMemoryIsNamedAndLosesNoPlace() {
    for (int more = 0; more < 3; more++) {
      assertThat(wordsFor(new OutOfMemoryError())).startsWith("The server ran out of memory.");
    }
    assertThat(wordsFor(new CompletionException(new OutOfMemoryError())))
        .startsWith("The server ran out of memory.");
  }

  @Test
  void awaitedWorkGivesItsValueOrItsOwnRefusal() {
    assertThat(background.await(ana, PRINTING, () -> "report")).isEqualTo("report");
    assertThatThrownBy(
            () ->
                background.await(
                    ana,
                    PRINTING,
                    () -> {
                      throw new NotFound();
                    }))
        .isInstanceOf(NotFound.class);
  }

  @Test
  void tickingOutlivesAFailure() throws InterruptedException {
    CountDownLatch twice = new CountDownLatch(2);
    Subscription ticking =
        background.every(
            Duration.ofMillis(1),
            () -> {
              twice.countDown();
              throw new NotFound();
            });
    twice.await();
    ticking.close();
    assertThat(twice.getCount()).isZero();
  }

  private String wordsFor(Throwable failure) {
    CompletableFuture<Refusal> told = new CompletableFuture<>();
    background.start(
        ana,
        COMPUTING,
        progress -> {
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        },
        found -> told.cancel(false),
        told::complete);
    return told.join().text().in(Languages.ENGLISH);
  }

  /** Starts one job each for so many other people, and returns the last. */
  private Held fill(Background.Lane lane, int people) throws InterruptedException {
    Held last = new Held(person("other"), lane);
    assertThat(started.take()).isSameAs(last);
    return people == 1 ? last : fill(lane, people - 1);
  }

  private static Person person(String name) {
    return new Person(UUID.randomUUID(), name, name);
  }
}
