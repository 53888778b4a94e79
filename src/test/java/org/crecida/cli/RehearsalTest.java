package org.crecida.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** A run says nothing of a rehearsal that fails, and would only be slower. */
  @Test
  void itPrintsToTheEnd() {
    assertThat(new String(Rehearsal.print(Languages.SPANISH), ISO_8859_1).strip())
        .startsWith("%PDF")
        .endsWith("%%EOF");
  }
}
