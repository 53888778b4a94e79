package org.crecida.web.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Common;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

/** What an analysis's page offers besides its result. */
class AnalysisPageTest {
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
  void aWeightyWarningLeadsToItsRemedyAndANoteIsFolded() {
    Map<String, Object> settings = new HashMap<>(PEAKS.settings());
    settings.put("design_return_period", 1000);
    settings.put("exclude_years", List.of(1949));
    Study study =
        Study.of(
                "Remedies",
                List.of(
                    DAM, Station.of("b", "B", DAM.series()), Station.of("c", "C", DAM.series())))
            .with(new Region("all", "Valley", List.of(DAM.id(), "b", "c")))
            .with(PEAKS.withSettings(settings));
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study);
      ana.press("Peaks");
      ana.press("Run the analysis");
      ana.awaitResult();
      String result = ana.address();

      assertThat(ana.texts(".lead [data-chart='frequency']")).isNotEmpty();
      assertThat(ana.text(".lead .warnings"))
          .contains("has a trend")
          .doesNotContain("copying error");
      ana.click(".warnings vaadin-details-summary");
      ana.sees("copying error");
      ana.press(ana.say("warnings.change", Common.EXCLUDE_YEARS.label()));
      assertThat(ana.address()).endsWith("/analyses/peaks/edit/1?field=exclude_years");

      ana.open(result);
      ana.press("Start “Regional flood frequency”");
      ana.finishWizard("remedy");
      assertThat(ana.text("h1")).contains("Valley");
      assertThat(ana.answer()).contains("1,000");
    }
  }

  @Test
  void theQuestionBeforeADeleteNamesTheReaders() {
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Samples.whole());
      ana.open(ana.project() + "/analyses/" + Samples.EVENTS);
      ana.pickFromMenu(ana.say("page.more"), "Delete");
      ana.sees(
          "cannot run without it: “"
              + Samples.whole().analysis(Samples.EVENT_PEAKS).orElseThrow().label());
      ana.look("analysis-delete");
    }
  }

  @Test
  void anAnalysisIsCancelledDuplicatedAndRepeatedForARegion() {
    Station twin = Station.of("twin", "Twin", DAM.series());
    Station bare = Station.of("bare", "Bare", List.of());
    Analysis slow =
        Analysis.of(
            "slow",
            "at-site",
            Map.of("series", "twin/peak", "models", "all", "bootstrap_samples", 1_000_000));
    Study study =
        Study.of("Repeats", List.of(DAM, twin, bare))
            .with(new Region("all", "All", List.of(DAM.id(), "twin", "bare")))
            .with(PEAKS)
            .with(slow);
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study);
      ana.press("slow");
      ana.press("Run the analysis");
      ana.sees("Run 1: " + ana.say("workspace.status.running"));
      ana.press("Cancel");
      ana.sees("Run 1: " + ana.say("workspace.status.cancelled"));

      ana.press("Peaks");
      ana.pickFromMenu("More", "Repeat for a region’s stations");
      ana.sees("Skipped, since they lack the series: Bare.");
      ana.press("Create and run");
      ana.sees("at Twin: 5,031");
      ana.press("Peaks");
      ana.pickFromMenu("More", "Repeat for a region’s stations");
      ana.sees("Analyses to be created: 0.");
      ana.sees("Skipped, since they have this analysis already: Twin.");
      ana.press("Create and run");
      ana.sees("at Twin: 5,031");

      ana.press("Peaks");
      ana.pickFromMenu("More", "Duplicate with other settings");
      ana.sees("Peaks (copy)");
      ana.press("Discard the draft");
      ana.press("Discard the draft");
      ana.open(ana.project() + "/analyses/peaks-2/edit/1");
      ana.sees("Page not found");
      ana.look("not-found");
    }
  }
}
