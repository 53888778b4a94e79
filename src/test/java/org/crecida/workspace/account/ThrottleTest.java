package org.crecida.workspace.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  private Instant now = Instant.EPOCH;
  private final Throttle throttle = new Throttle(3, Duration.ofMinutes(10), () -> now);

  @Test
  void theWaitDoublesUpToFiveMinutes() {
    List<Long> waits = new ArrayList<>();
    for (int failure = 0; failure < 13; failure++) {
      throttle.fail("key");
      waits.add(throttle.delay("key").toSeconds());
    }

    assertThat(waits)
        .containsExactly(0L, 0L, 1L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
    assertThat(throttle.delay("another")).isZero();
    now = now.plusSeconds(300);
    assertThat(throttle.delay("key")).isZero();
  }

  @Test
  void occasionalFailuresNeverAddUp() {
    for (int failure = 0; failure < 100; failure++) {
      now = now.plusSeconds(600);
      throttle.fail("key");
      assertThat(throttle.delay("key")).isZero();
    }
  }
}
