package org.crecida.web.wizard.screening;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** From a record to its screening report, and on to the frequency analysis of the same years. */
class ScreeningWizardTest {

  @Test
  void aYearLeftOutOfTheScreeningStaysOutOfTheFrequencyAnalysis() {
    try (User engineer = User.signedIn("Engineer", Languages.SPANISH)) {
      String reason = "Copy of the flood of 1969";
      engineer.openExample("mocuzari");
      engineer.startAnalysis("screening");
      engineer.look("screening-step-1");
      engineer.next();
      engineer.choose(engineer.say("setting.exclude_years"), "1999");
      engineer.fill(engineer.say("wizard.reason", "1999 (813.1)"), reason);
      engineer.finishWizard("screening");
      assertThat(engineer.answer()).contains("60", "Pettitt");
      // A line of the report may break at the hyphen of Mann-Kendall.
      assertThat(engineer.report("screening"))
          .containsIgnoringWhitespaces(engineer.answer(), reason);

      engineer.press(engineer.say("screening.follow-up"));
      engineer.look("screened-at-site-step-1");
      engineer.next();
      engineer.press(engineer.say("at-site.sets.campos"));
      engineer.finishWizard("screened-at-site");
      engineer.sees(engineer.say("at-site.answer.median", 7));
      assertThat(engineer.report("screened-at-site")).contains(engineer.answer(), reason);
    }
  }
}
