package org.crecida.workspace.account;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Makes those who keep failing wait: a second after the free failures, then twice as long each
 * time, up to five minutes. Failures are forgotten one by one as time passes.
 */
final class Throttle {
  private static final long LONGEST_WAIT_SECONDS = 300;
  private static final int MOST_KEYS = 50_000;

  private final int free;
  private final Duration memory;
  private final InstantSource clock;
  private final Map<String, Strikes> strikes = new LinkedHashMap<>();

  private record Strikes(long count, Instant last) {}

  /** Allows {@code free} failures, and forgets one for each {@code memory} without any. */
  Throttle(int free, Duration memory, InstantSource clock) {
    this.free = free;
    this.memory = memory;
    this.clock = clock;
  }

  /** How long the key must still wait. */
  synchronized Duration delay(String key) {
    Strikes known = strikes.get(key);
    if (known == null || known.count() < free) {
      return Duration.ZERO;
    }
    long seconds = Math.min(LONGEST_WAIT_SECONDS, 1L << Math.min(20, known.count() - free));
    Duration left = Duration.between(clock.instant(), known.last().plusSeconds(seconds));
    return left.isNegative() ? Duration.ZERO : left;
  }

  synchronized void fail(String key) {
    Instant now = clock.instant();
    Strikes known = Objects.requireNonNullElse(strikes.remove(key), new Strikes(0, now));
    long forgotten = Duration.between(known.last(), now).dividedBy(memory);
    strikes.put(key, new Strikes(Math.max(0, known.count() - forgotten) + 1, now));
    if (strikes.size() > MOST_KEYS) {
      strikes.remove(strikes.keySet().iterator().next());
    }
  }

  synchronized void forget(String key) {
    strikes.remove(key);
  }
}
