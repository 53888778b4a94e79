package org.crecida.workspace;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crecida.analysis.Progress;
import org.crecida.text.Refusal;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Does all the work that somebody waits for, save runs, which have a durable queue.
 *
 * <p>Each {@link Lane} has its own places, so one kind of work never holds up another. Within a
 * lane people take turns. A person has at most two places, and never takes the last free one as
 * their second. No thread is interrupted, since H2 closes its file when one that is using it is:
 * cancelled work stops when it next reports its progress.
 */
@Component
public class Background {
  private static final int MOST_PER_PERSON = 2;

  private final ExecutorService threads = Executors.newCachedThreadPool(daemons("background-"));
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(daemons("clock-"));
  private final Map<Lane, Turns> lanes = new EnumMap<>(Lane.class);

  /** A kind of work, with the number of its jobs that run at once. */
  public enum Lane {
    /** Wizards' evidence and recomputed runs. */
    COMPUTING(4),
    APPROVING(2),
    /** Reports, workbooks and archives for download. */
    PRINTING(3),
    /** Telling open pages of changes. */
    NOTIFYING(8);

    private final int places;

    Lane(int places) {
      this.places = places;
    }
  }

  public Background() {
    for (Lane lane : Lane.values()) {
      lanes.put(lane, new Turns(lane.places));
    }
  }

  /**
   * Does work in its turn, and then calls {@code done} or {@code failed} on its thread. Closing the
   * subscription cancels it, and neither is then called.
   */
  public <T> Subscription start(
      Person person,
      Lane lane,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<Refusal> failed) {
    Turns turns = Objects.requireNonNull(lanes.get(lane));
    Job job = new Job(person.id(), progress -> done.accept(ended(work, progress)), failed);
    turns.add(job);
    return () -> turns.cancel(job);
  }

  /** Does short work that has no outcome. A failure is only logged. */
  public void start(Person person, Lane lane, Runnable work) {
    start(
        person,
        lane,
        progress -> {
          work.run();
          return true;
        },
        ended -> {},
        logged -> {});
  }

  /** Does work in its turn while the calling thread waits, and throws what the work throws. */
  public <T> T await(Person person, Lane lane, Supplier<T> work) {
    CompletableFuture<T> outcome =
        CompletableFuture.supplyAsync(work, task -> start(person, lane, task));
    try {
      return outcome.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /** Calls {@code tick}, which must be quick, with this pause between calls, until it is closed. */
  public Subscription every(Duration pause, Runnable tick) {
    ScheduledFuture<?> ticking =
        clock.scheduleWithFixedDelay(
            () -> tick(tick), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    return () -> ticking.cancel(false);
  }

  /** Calls {@code tick} at once, on the one thread that {@link #every} uses. */
  public void soon(Runnable tick) {
    if (!clock.isShutdown()) {
      clock.execute(() -> tick(tick));
    }
  }

  @PreDestroy
  void stop() {
    clock.shutdown();
    lanes.values().forEach(Turns::cancelAll);
  }

  private static void tick(Runnable tick) {
    try {
      tick.run();
    } catch (RuntimeException | Error failure) {
      Failures.explain(failure); // thrown on, it would end the ticking in silence
    }
  }

  private static <T> T ended(Function<Progress, T> work, Progress progress) {
    progress.accept(0);
    T found = work.apply(progress);
    progress.accept(1);
    return found;
  }

  private static ThreadFactory daemons(String prefix) {
    CustomizableThreadFactory factory = new CustomizableThreadFactory(prefix);
    factory.setDaemon(true);
    return factory;
  }

  private static final class Job implements Progress {
    private final UUID owner;
    private final Consumer<Progress> work;
    private final Consumer<Refusal> failed;
    private volatile boolean cancelled;

    Job(UUID owner, Consumer<Progress> work, Consumer<Refusal> failed) {
      this.owner = owner;
      this.work = work;
      this.failed = failed;
    }

    @Override
    public void accept(double share) {
      if (cancelled) {
        throw new CancellationException();
      }
    }

    void run() {
      try {
        work.accept(this);
      } catch (RuntimeException | Error failure) {
        if (!(cancelled && failure instanceof CancellationException)) {
          Refusal refusal = Failures.asRefusal(failure);
          if (!cancelled) {
            failed.accept(refusal);
          }
        }
      }
    }
  }

  /** One lane's jobs. */
  private final class Turns {
    private final int places;
    private final List<Job> running = new ArrayList<>();

    /** Each person's jobs. Whoever has gone longest without a turn comes first. */
    private final Map<UUID, Deque<Job>> waiting = new LinkedHashMap<>();

    Turns(int places) {
      this.places = places;
    }

    synchronized void add(Job job) {
      waiting.computeIfAbsent(job.owner, owner -> new ArrayDeque<>()).add(job);
      admit();
    }

    synchronized void cancel(Job job) {
      job.cancelled = true;
      withdraw(job);
    }

    synchronized void cancelAll() {
      waiting.clear();
      running.forEach(job -> job.cancelled = true);
    }

    private synchronized void leave(Job job) {
      running.remove(job);
      Optional.ofNullable(waiting.remove(job.owner))
          .ifPresent(jobs -> waiting.put(job.owner, jobs));
      admit();
    }

    private void admit() {
      for (Optional<Job> next = next(); next.isPresent(); next = next()) {
        Job job = next.get();
        withdraw(job);
        running.add(job);
        threads.execute(
            () -> {
              try {
                job.run();
              } finally {
                leave(job);
              }
            });
      }
    }

    private void withdraw(Job job) {
      waiting.computeIfPresent(
          job.owner, (owner, jobs) -> jobs.remove(job) && jobs.isEmpty() ? null : jobs);
    }

    private Optional<Job> next() {
      int free = places - running.size();
      return waiting.values().stream()
          .map(Deque::element)
          .filter(job -> held(job) == 0 ? free > 0 : held(job) < MOST_PER_PERSON && free > 1)
          .min(Comparator.comparingLong(this::held));
    }

    private long held(Job by) {
      return running.stream().filter(job -> job.owner.equals(by.owner)).count();
    }
  }
}
