package org.crecida.web.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crecida.browser.User;
import org.crecida.study.Analysis;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

class RunHistoryTest {
  @Test
  void aLongHistoryComesTwentyRunsAtATime() {
    try (User ana = User.signedIn("Engineer", Languages.SPANISH)) {
      ana.openProject(
          Samples.small("Many")
              .with(Analysis.of("check", "screening", Map.of("series", "upper/peak"))));
      ana.open(ana.project() + "/analyses/check");
      for (int run = 1; run <= 21; run++) {
        ana.press(ana.say(run == 1 ? "wizard.run" : "page.analysis.run-again"));
        ana.awaitResult();
      }

      assertThat(ana.offers(ana.say("page.run.number", 2))).isTrue();
      assertThat(ana.offers(ana.say("page.run.number", 1))).isFalse();
      assertThat(ana.offers(ana.say("compare.with-previous", 1))).isTrue();
      ana.look("analysis-history");
      ana.press(ana.say("analysis.earlier-runs"));
      assertThat(ana.offers(ana.say("page.run.number", 1))).isTrue();
      assertThat(ana.offers(ana.say("analysis.earlier-runs"))).isFalse();
    }
  }
}
