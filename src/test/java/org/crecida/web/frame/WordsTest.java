package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void aMomentIsInTheBrowsersZoneOrElseInUtc() {
    Instant time = Instant.parse("2026-03-02T01:30:00Z");
    assertThat(Words.of(time)).isEqualTo("2 Mar 2026, 01:30 UTC");
    assertThat(Words.moment(time.atZone(ZoneId.of("America/Mexico_City")), Languages.ENGLISH))
        .isEqualTo("1 Mar 2026, 19:30 UTC−6");
  }
}
