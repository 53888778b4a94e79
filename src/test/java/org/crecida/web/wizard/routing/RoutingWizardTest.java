package org.crecida.web.wizard.routing;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** A new routing, from a project with design floods and a reservoir that is already typed. */
class RoutingWizardTest {
  @Test
  void nextAloneRoutesTheDesignFloodsThroughTheProjectsReservoir() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openProject(Example.find("synthetic-dam").orElseThrow().study());
      engineer.startAnalysis("routing");
      engineer.sees("Inflow hydrographs");
      engineer.next();
      engineer.sees("Storage against elevation");
      engineer.next();
      engineer.fill("Initial elevation (m)", "252");
      engineer.sees("Section of the dam");
      engineer.finishWizard("routing");

      assertThat(engineer.answer()).startsWith("The 10,000-year flood raises the reservoir to");
      engineer.sees("from an initial level of 252.00");
    }
  }
}
