package org.crecida.web.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.browser.Visitor;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The pages that every study passes through, and what they do with mistakes. */
class ProjectPagesIT {
  private static final Study MOCUZARI = Example.find("mocuzari").orElseThrow().study();
  private static final Station DAM = MOCUZARI.stations().get(0);
  private static final Analysis PEAKS =
      Analysis.of(
              "peaks",
              "at-site",
              Map.of(
                  "series",
                  DAM.id() + "/peak",
                  "models",
                  List.of("gumbel-mom"),
                  "bootstrap_samples",
                  0))
          .renamed("peaks", "Peaks");

  @Test
  void anExampleOpensWithOneClickAndSpeaksBothLanguages() {
    try (Visitor ana = Visitor.signedIn("Engineer", Languages.SPANISH)) {
      ana.open("");
      ana.sees(ana.say("home.empty"));
      ana.look("home");
      ana.click(ana.page().locator("[data-example=mocuzari] vaadin-button"));
      // Campos-Aranda (2023), Gumbel by moments
      ana.sees("5,031");
      ana.look("overview");
      assertThat(
              (String)
                  ana.page()
                      .evaluate(
                          "(({reconnectingText, offlineText, onlineText}) => [reconnectingText, offlineText, onlineText].join('|'))(window.Vaadin.connectionIndicator)"))
          .isEqualTo(
              "Se perdió la conexión. Intentando reconectar…|Sin conexión|Conexión restablecida");
      ana.click(ana.page().locator("main a[href*='/stations/']"));
      ana.look("station");
      ana.click(ana.page().locator(".project-nav a[href$='/new-analysis']"));
      ana.look("new-analysis");
      ana.page().locator(".top-bar [lang=en]").click();
      ana.sees("How large is the flood at a station?");
      assertThat(ana.page().locator("html").getAttribute("lang")).startsWith("en");
      ana.page().goBack();
      ana.sees("What it holds");
    }
  }

  @Test
  void theWizardKeepsWhatWasTypedAndAsksForReasons() {
    try (Visitor ana = Visitor.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Study.of("Wizard", List.of(DAM)));
      ana.startAnalysis("at-site");
      ana.choose("Years left out", "1951");
      ana.press("Next");
      ana.sees("Give a reason for leaving out 1951");
      ana.click(ana.page().locator("[data-setting=exclude_years] textarea"));
      ana.page().keyboard().type("<b>Gauge</b> out of service");
      ana.next();
      while (ana.field("Return periods (years)").count() == 0) {
        ana.next();
      }
      ana.fill("Return periods (years)", "1, 100");
      ana.reload();
      assertThat(ana.field("Return periods (years)").inputValue()).isEqualTo("1, 100");
      ana.sees("1 is not allowed: it must be above 1.");
      ana.look("wizard-refusal");
      ana.fill("Return periods (years)", "2.33, 100");
      ana.press("Run the analysis");
      ana.awaitResult();
      assertThat(ana.text()).contains("<b>Gauge</b> out of service", "2.33");
      assertThat(ana.report("wizard-reasons")).contains("<b>Gauge</b> out of service");
    }
  }

  @Test
  void theSecondOfTwoEditsIsShownTheFirstAndKeepsItsInput() {
    try (Visitor first = Visitor.signedIn("Engineer", Languages.ENGLISH);
        Visitor second = new Visitor(first.server(), Languages.ENGLISH)) {
      first.openProject(Study.of("Two at once", List.of(DAM)).with(PEAKS));
      first.press(first.say("project.run-due", 1));
      first.sees("5,031");
      second.signIn(first.username());
      for (Visitor one : List.of(first, second)) {
        one.open(first.project() + "/stations/" + DAM.id());
        one.press("Edit");
      }
      first.fill("Basin area (km²)", "-5");
      first.press("Save");
      first.sees("An area of −5 km² is not possible.");
      first.fill("Basin area (km²)", "10,800");
      first.press("Save");
      second.fill("Basin area (km²)", "10900");
      second.press("Save");
      second.sees("changed this while you were working on it");
      second.look("conflict");
      assertThat(second.text()).contains("10,800");
      assertThat(second.field("Basin area (km²)").inputValue()).isEqualTo("10900");
      second.tick("Keep mine");
      second.press("Apply my choice");
      first.sees("Basin of 10,900 km²");
      first.press("Peaks");
      first.sees("Out of date. Since this run:");
    }
  }
}
