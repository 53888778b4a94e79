package org.crecida.workspace.run;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.crecida.text.Refusal;
import org.crecida.workspace.Background;
import org.crecida.workspace.Failures;
import org.crecida.workspace.Person;
import org.crecida.workspace.Subscription;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Feeds progress bars from the database, so that it does not matter which instance does the work.
 */
@Service
public class RunProgress {
  private static final Duration INTERVAL = Duration.ofMillis(300);

  private final Runs runs;
  private final Background background;
  private final Set<Follower> followers = ConcurrentHashMap.newKeySet();
  private final Subscription polling;

  RunProgress(Runs runs, Background background) {
    this.runs = runs;
    this.background = background;
    polling = background.every(INTERVAL, () -> followers.forEach(Follower::look));
  }

  /**
   * Hands the listener the run, on a background thread: at once, then whenever its status or
   * progress changes, until it has ended or the person may no longer see it.
   */
  public Subscription follow(Person person, UUID run, Consumer<Run> listener) {
    runs.get(person, run);
    Follower follower = new Follower(person, run, listener);
    followers.add(follower);
    follower.look();
    return () -> followers.remove(follower);
  }

  @PreDestroy
  void stop() {
    polling.close();
  }

  private final class Follower {
    private final Person person;
    private final UUID run;
    private final Consumer<Run> listener;
    private final AtomicBoolean looking = new AtomicBoolean();
    private @Nullable Run last;
    private boolean failing;

    Follower(Person person, UUID run, Consumer<Run> listener) {
      this.person = person;
      this.run = run;
      this.listener = listener;
    }

    void look() {
      if (looking.compareAndSet(false, true)) {
        background.start(person, Background.Lane.NOTIFYING, this::report);
      }
    }

    private void report() {
      try {
        Run now = runs.get(person, run);
        if (!now.equals(last) && followers.contains(this)) {
          listener.accept(now);
          last = now;
        }
        if (!now.status().pending()) {
          followers.remove(this);
        }
      } catch (Refusal gone) {
        followers.remove(this);
      } catch (RuntimeException outage) {
        // The bar goes on once the database answers again.
        if (!failing) {
          Failures.explain(outage);
        }
        failing = true;
      } finally {
        looking.set(false);
      }
    }
  }
}
