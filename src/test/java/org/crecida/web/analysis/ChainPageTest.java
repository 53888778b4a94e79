package org.crecida.web.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.crecida.browser.User;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** From a storm to its flood by the next step, and a change at the top of the chain. */
class ChainPageTest {

  @Test
  void theLastLinkRunsThoseAboveItAndAChangeMarksThoseBelow() {
    Study study = ProjectFolder.read(Path.of("projects/ungauged-bridge")).study();
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study.withoutAnalysis("runoff"));
      String storm = ana.project() + "/analyses/storm";
      run(ana, storm, "wizard.run");

      ana.press("Rainfall-runoff");
      ana.fill(ana.say("flood-events.setting.channel_length_km"), "28");
      ana.fill(ana.say("flood-events.setting.channel_slope"), "0.01");
      ana.next();
      ana.fill("Curve number", "75");
      ana.finishWizard("chain");
      String flood = ana.address();
      String first = ana.answer();
      assertThat(ana.text("h1")).isEqualTo("Rainfall-runoff: El Cañón");
      assertThat(ana.text("[data-link='storm']")).contains("La Sierra", "up to date", "Run 1");
      assertThat(ana.report("chain"))
          .containsSubsequence("The chain of analyses", "Twelve-hour storm", "This report")
          .containsSubsequence("Calculation report 2", "Twelve-hour storm", "Design hyetograph");
      assertThat(ana.download(User.having("a", "Hydrographs"), "hydrographs.zip"))
          .asString(StandardCharsets.ISO_8859_1)
          .contains("T100_seconds_m3s_every-30min.txt");

      setHourRatio(ana, storm, "0.5");
      assertThat(ana.offers("Rainfall-runoff")).as("a second flood").isFalse();
      assertThat(ana.text("[data-link='rainfall-runoff']")).contains("out of date");

      // Undone without a run, so that the storm's latest run is the one that no longer stands.
      String before =
          new JsonMapper().valueToTree(study.analysis("storm").orElseThrow().settings()).toString();
      ana.api().send("PATCH", "api/v1/" + storm, "{\"settings\":" + before + "}").expect(200);
      run(ana, flood, "page.analysis.run-again");
      assertThat(ana.answer()).isEqualTo(first);
      ana.open(storm);
      assertThat(ana.text(".chain")).doesNotContain("out of date");
    }
  }

  private static void setHourRatio(User user, String storm, String ratio) {
    user.open(storm + "/edit/4");
    user.fill(user.say("design-storm.setting.hour_ratio"), ratio);
    user.finishWizard("storm");
  }

  private static void run(User user, String analysis, String button) {
    user.open(analysis);
    user.press(user.say(button));
    user.awaitResult();
  }
}
