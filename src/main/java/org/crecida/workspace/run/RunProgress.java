package org.crecida.workspace.run;

import jakarta.annotation.PreDestroy;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crecida.workspace.Failures;
import org.crecida.workspace.Person;
import org.crecida.workspace.Subscription;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Feeds progress bars from the database, so that it does not matter which instance does the work.
 */
@Service
public class RunProgress {
  private static final long INTERVAL_MILLIS = 300;

  private final Runs runs;
  private final ScheduledExecutorService poller =
      Executors.newScheduledThreadPool(2, new CustomizableThreadFactory("run-progress-"));

  RunProgress(Runs runs) {
    this.runs = runs;
  }

  /**
   * Hands the listener the run, on a background thread: at once, then whenever its status or
   * progress changes, until it has ended or the person may no longer see it.
   */
  public Subscription follow(Person person, UUID run, Consumer<Run> listener) {
    runs.get(person, run);
    Follower follower = new Follower(() -> runs.get(person, run), listener);
    poller.execute(follower);
    return () -> follower.closed = true;
  }

  @PreDestroy
  void stop() {
    poller.shutdown();
  }

  private final class Follower implements Runnable {
    private final Supplier<Run> source;
    private final Consumer<Run> listener;
    private volatile boolean closed;
    private @Nullable Run last;

    Follower(Supplier<Run> source, Consumer<Run> listener) {
      this.source = source;
      this.listener = listener;
    }

    @Override
    public void run() {
      if (closed || poller.isShutdown()) {
        return;
      }
      try {
        Run now = source.get();
        if (!now.equals(last)) {
          last = now;
          listener.accept(now);
        }
        if (now.status().pending()) {
          var unused = poller.schedule(this, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
        }
      } catch (RuntimeException e) {
        Failures.explain(e);
      }
    }
  }
}
