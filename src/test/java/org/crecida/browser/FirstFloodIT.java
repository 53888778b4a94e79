package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Path;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial in a browser, from signing in to a server that was killed meanwhile. */
class FirstFloodIT {
  @Test
  void aColumnOfPeaksBecomesAReportThatSurvivesARestart(@TempDir Path folder) throws IOException {
    Chromium.get();
    Server server = Server.shared();
    String account = server.newAccount("Engineer");
    String answer;
    String project;
    String report;
    try (Visitor engineer = new Visitor(server, Languages.ENGLISH)) {
      engineer.signIn(account);
      report = FirstFloodTest.study(engineer, "Mocúzari dam", folder);
      Locator curve =
          engineer.page().locator("[data-chart=frequency] crecida-chart[drawn] canvas[role]");
      assertThat(curve.boundingBox().height).isGreaterThan(200);
      answer = engineer.answer();
      project = engineer.project();
    }
    server.kill();
    server.start();
    try (Visitor engineer = new Visitor(server, Languages.ENGLISH)) {
      engineer.signIn(account);
      engineer.press("Mocúzari dam");
      assertThat(engineer.project()).isEqualTo(project);
      assertThat(engineer.text()).contains(answer, "61 values, 1941–2002");
      engineer.click("main a[href*='/analyses/']");
      engineer.awaitResult();
      assertThat(engineer.report("first-again")).isEqualTo(report);
    }
  }
}
