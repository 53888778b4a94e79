package org.crecida.web.wizard.variants;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class VariantsWizardTest {
  @Test
  void aComparisonStartsFromAnAnalysisAndTakesEachSettingsOwnField() {
    Study study = Example.find("papaloapan-confluence").orElseThrow().study();
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study);
      ana.open(ana.project() + "/analyses/annual-maxima");
      ana.pickFromMenu("More", "Compare variants");
      ana.await("[data-table='variants']");
      assertThat(ana.texts("[data-table='variants'] tbody tr")).hasSize(4);
      ana.look("variants-estimators");

      ana.choose("Settings to vary", ana.say("confluence.setting.series_x"));
      ana.press("Remove: Variant 1");
      ana.choose(ana.say("confluence.setting.series_x"), "Jacatepec · flow on Tuxtepec");
      ana.settle();
      assertThat(ana.texts("[data-table='variants'] tbody tr")).hasSize(3);
      ana.look("variants-cards");

      ana.next();
      ana.choose("Tables to compare", ana.say("confluence.table.check"));
      ana.await("[data-table='compared_check']");
      ana.finishWizard("variants");
      assertThat(ana.answer()).contains(": from", "Estimator");
      assertThat(ana.report("variants"))
          .containsIgnoringWhitespaces("Maximum entropy; Jacatepec · flow on Tuxtepec");
    }
  }
}
