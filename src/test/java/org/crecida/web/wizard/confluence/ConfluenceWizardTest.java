package org.crecida.web.wizard.confluence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.crecida.browser.User;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The confluence wizard, from seasonal daily means to a checked curve and its report. */
class ConfluenceWizardTest {

  @Test
  void nextAlonePairsByDayAndRaisesTheMeansToPeaks() {
    Study rivers =
        ProjectFolder.read(Path.of("src/test/resources/acceptance/synthetic-confluence")).study();
    try (User engineer = User.signedIn("Ingeniera", Languages.SPANISH)) {
      engineer.openProject(
          new Study(rivers.name(), "", rivers.stations(), List.of(), List.of(), List.of()));
      engineer.startAnalysis("confluence");
      engineer.look("confluence-step-1");
      engineer.next();
      engineer.sees("es del día de ese año");
      engineer.tick(engineer.say("confluence.way.monthly"));
      engineer.sees("es del mes de ese año");
      engineer.tick(engineer.say("confluence.way.daily"));
      for (int step = 2; step < 6; step++) {
        engineer.look("confluence-step-" + step);
        engineer.next();
      }
      engineer.choose(engineer.say("confluence.setting.observed"), "Main stem");
      engineer.sees("Frente a las crecientes medidas en Main stem");
      engineer.finishWizard("confluence");

      // The value of the acceptance case "daily", which has these settings.
      assertThat(engineer.answer()).startsWith("Creciente de 100 años").endsWith("5,076 m³/s.");
      assertThat(engineer.report("confluence"))
          .contains("5,076 m³/s", "Regresiones por mes", "Errores de las curvas");
    }
  }
}
