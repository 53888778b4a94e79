package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class OdditiesTest {
  @Test
  void aRatioBeyondTheIntegersIsToldAsItIs() {
    assertThat(
            Oddities.of(Observations.annual(1990, 1, 2, 100, 1e20), Step.ANNUAL)
                .get(0)
                .in(Languages.ENGLISH))
        .contains("is " + Text.number(1e18).in(Languages.ENGLISH) + " times");
  }
}
