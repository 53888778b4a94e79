package org.crecida.web.wizard.trend;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class TrendWizardTest {

  @Test
  void aScreeningsShiftLeadsToAStepAtItsYearAndTheCauseReachesTheReport() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openExample("mocuzari");
      engineer.startAnalysis("screening");
      engineer.finishWizard("screening");
      engineer.press("Start “Frequency under change”");
      engineer.next();
      engineer.sees("Pettitt’s test starts the new regime in 1957");
      engineer.sees(engineer.say("trend.table.periods"));
      engineer.fill(engineer.say("trend.cause"), "The inflows are the reservoir’s balance.");
      engineer.finishWizard("trend");

      assertThat(engineer.answer()).contains("Mocúzari", "in 2002");
      assertThat(engineer.report("trend"))
          .contains("reservoir’s balance", "Regime: 1 from 1957 on");
    }
  }
}
