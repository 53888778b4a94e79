package org.crecida.web.wizard.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.Pdf;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** A routing's pages, from its wizard to the adoption of its level. */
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

      assertThat(engineer.answer())
          .startsWith("Highest level of the reservoir with the 10,000-year flood: ");
      engineer.sees("from an initial level of 252.00");
    }
  }

  @Test
  void theLevelOfATypedFloodIsAdoptedWithoutAReturnPeriod() {
    Analysis pond =
        Analysis.of(
            "pond",
            "routing",
            Map.of(
                "inflow",
                List.of(List.of(0, 0), List.of(10, 100), List.of(20, 0)),
                "reservoir",
                List.of(List.of(0, 0, 0), List.of(50, 50, 0), List.of(60, 60, 500)),
                "initial_elevation",
                10));
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openProject(new Study("Pond", "", List.of(), List.of(), List.of(pond), List.of()));
      engineer.open(engineer.project() + "/analyses/pond");
      engineer.press(engineer.say("wizard.run"));
      engineer.awaitResult();
      engineer.open(engineer.project());
      DeliverableSteps.compose(engineer, "The pond", "It stores all of 1,234.5 tanks.");
      DeliverableSteps.adopt(engineer, "The flood of record.");
      DeliverableSteps.submit(engineer);

      // The flood's 3.6 hm³ raise the pond by 3.6 m.
      assertThat(Pdf.text(DeliverableSteps.pdf(engineer, "pond.pdf")))
          .containsSubsequence("Highest level with a given flood", "13.60", "The flood of record.")
          .doesNotContain("NaN");
    }
  }
}
