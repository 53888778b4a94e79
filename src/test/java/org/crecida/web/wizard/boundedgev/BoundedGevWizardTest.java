package org.crecida.web.wizard.boundedgev;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The wizard of the GEV with an upper limit, from a region or a given limit to its report. */
class BoundedGevWizardTest {

  @Test
  void nextAloneBoundsHuitesByTheRegionsEnvelope() {
    try (User engineer = User.signedIn("Engineer", Languages.SPANISH)) {
      engineer.openExample("sinaloa-bounded");
      engineer.startAnalysis("bounded-gev");
      engineer.finishWizard("bounded-gev");
      assertThat(engineer.answer()).contains("Huites", "52,576 m³/s");
      assertThat(engineer.report("bounded-gev")).contains(engineer.answer(), "Badiraguato");
    }
  }

  @Test
  void aGivenLimitNeedsNoRegionAndASequenceCanBeAdopted() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openExample("mocuzari");
      engineer.startAnalysis("bounded-gev");
      engineer.sees(engineer.say("screening.chart.record"));
      engineer.look("given-limit-series");
      engineer.next();
      engineer.fill(engineer.say("bounded-gev.setting.upper_limit"), "25000");
      engineer.next();
      engineer.next();
      engineer.fill(engineer.say("bounded-gev.setting.sequences"), "20");
      engineer.look("given-limit-sequences");
      engineer.press(engineer.say("bounded-gev.adopt"));
      engineer.sees(engineer.say("bounded-gev.adopt.undo"));
      engineer.next();
      engineer.press(engineer.say("wizard.rows.paste"));
      engineer.fill(engineer.say("wizard.rows.pasted"), "Spillway\t8000");
      engineer.press(engineer.say("wizard.rows.replace"));
      engineer.sees(engineer.say("rarity.table.named_floods"));
      engineer.finishWizard("given-limit");
      assertThat(engineer.answer()).contains("band");
      assertThat(engineer.report("given-limit"))
          .contains(
              "25,000 m³/s",
              "synthetic sequence 1,",
              "“Spillway”, of 8,000 m³/s, has a return period");
    }
  }
}
