package org.crecida.web.wizard.thresholdpeaks;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class ThresholdWizardTest {

  @Test
  void aTypedThresholdReplacesThePeaksAYearAndReachesTheReport() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openExample("synthetic-basin");
      engineer.startAnalysis("threshold-peaks");
      engineer.next();
      engineer.sees("A year with the most peaks");
      engineer.next();
      engineer.sees(engineer.say("threshold-peaks.paragraph.choosing"));
      engineer.fill("Threshold (m³/s)", "200");
      assertThat(engineer.isAsked("Peaks a year")).isFalse();
      engineer.finishWizard("threshold-peaks");

      assertThat(engineer.answer()).contains("100-year daily mean flood at Basin outlet");
      assertThat(engineer.report("threshold-peaks"))
          .containsIgnoringWhitespaces("peaks above 200 m³/s");
    }
  }
}
