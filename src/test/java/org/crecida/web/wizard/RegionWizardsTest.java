package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The wizards of a region's analyses, in Spanish. */
class RegionWizardsTest {
  @Test
  void theHomogeneityWizardNeedsOnlyNext() {
    try (User engineer = User.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("sinaloa-regional");
      engineer.startAnalysis("homogeneity");
      engineer.finishWizard("homogeneity");

      // Hosking's lmomRFA gives H1 = 1.07 for these stations.
      assertThat(engineer.answer())
          .matches("La región de 21 estaciones es posiblemente heterogénea: H1 = 1\\.[01]\\d?\\.");
      assertThat(engineer.report("homogeneity")).contains(engineer.answer(), "Badiraguato");
    }
  }

  @Test
  void theEnvelopeWizardKeepsTheFloodsOfAnEarlierStudy() {
    try (User engineer = User.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("mexico-envelopes");
      engineer.open(engineer.project() + "/analyses/sinaloa-norte-envelopes/edit/1");
      engineer.finishWizard("envelope");

      // Campos-Aranda (2011), Table 12.
      assertThat(engineer.report("envelope"))
          .contains(
              "Creager C = 39.97", "Se excluyó Badiraguato, pero su creciente observada de 9,245");
    }
  }

  @Test
  void theRegionalWizardKeepsGivenPools() {
    try (User engineer = User.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("sinaloa-regional");
      engineer.open(engineer.project() + "/analyses/regions-of-influence/edit/1");
      engineer.finishWizard("regional");

      // Campos-Aranda (2014), eq. 13, times lmom's median 100-year factor of 5.0816.
      assertThat(engineer.answer())
          .startsWith("Creciente de 100 años en Los Molinos (501 km²): 1,567 m³/s");
    }
  }
}
