package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

class OutputYearsTest {
  @Test
  void theYearsOfAnOutputThatNeverRanCanBeLeftOut() {
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Samples.whole().described("Nothing has run", ""));
      ana.open(ana.project() + "/analyses/" + Samples.EVENT_PEAKS + "/edit/1");
      ana.choose("Years left out", "2005");
      // 10 m³/s of base flow under a crest of 4 · (20 + 2005 · 37 mod 61) more
      assertThat(ana.isAsked(ana.say("wizard.reason", "2005 (116)"))).as(ana.text()).isTrue();
    }
  }
}
