package org.crecida.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.analysis.setting.Common;
import org.junit.jupiter.api.Test;

class RefusalTest {

  @Test
  void onlyTheAuthorOfAProjectFileIsToldTheKeys() {
    Refusal refusal =
        Common.SEED
            .refuse("engine.refusal.no-complete-year", "a/b", 0.9, Refusal.key("min_coverage"))
            .within(Text.literal("Here"));
    assertThat(refusal.text().in(Languages.ENGLISH))
        .startsWith("Here: Random seed: No year")
        .endsWith("least coverage.");
    assertThat(Refusal.withKeys(refusal.text()).in(Languages.SPANISH))
        .contains("[seed]: Ningún año", "cobertura mínima [min_coverage] de");
  }
}
