package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Basins;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** From pasted sites to their table, and to the estimates on a station's page. */
class SitesWizardTest {

  private static final Study STUDY =
      Basins.study(Basins.gauged(6))
          .with(
              Analysis.of(
                  "region",
                  "regional",
                  Map.of("region", "north", "simulations", 100, "return_periods", 100)))
          .with(
              Analysis.of(
                      "gauge",
                      "at-site",
                      Map.of(
                          "series", "s2/peak", "models", "gumbel-lmom", "bootstrap_samples", 200))
                  .renamed("gauge", "Floods at S2"));

  @Test
  void pastedSitesBecomeStationsWithAWholeTableAndTheirEstimates() {
    try (User user = User.signedIn("Engineer", Languages.ENGLISH)) {
      user.openProject(STUDY);
      user.startAnalysis("sites");
      user.press("Next");
      user.sees("There are no sites yet");
      paste(user, "Ford\t700\t\t\tS3");
      user.sees("Ford: “S3” is neither a frequency analysis nor a station that has one");
      user.press("Cancel");
      paste(user, "S2\t650");
      user.sees("S2 is a station with records and a basin of 600 km², not 650");
      user.press("Cancel");
      paste(
          user,
          "Crossing\tGauge\tArea (km2)\nFord\ts2\t700\n"
              + IntStream.rangeClosed(1, 59)
                  .mapToObj(i -> "km " + i + "\t\t" + (500 + i))
                  .collect(Collectors.joining("\n")));
      user.sees("Sites 1 to 50 of 60");
      user.look("sites-pasted");
      user.next();

      user.sees("has no flood for T = 50; 500");
      user.press(user.say("sites.periods.add"));
      user.press("Save");
      user.await("[data-chart=flood_by_area]");
      user.next();
      user.choose("Station on its river: km 1", "Floods at S2 · area ratio 0.84");
      user.look("sites-gauges");
      user.next();

      user.choose("Make an exception at", "Ford");
      user.choose("Adopt at Ford", "Transfer");
      user.press("Next");
      user.sees("Give a reason for the exception at Ford");
      user.fill("Why is Ford an exception?", "The station is just upstream.");
      user.look("sites-exception");
      user.next();
      user.press(user.say("wizard.run"));
      user.awaitResult();

      List<String> rows = user.texts("[data-table=table] tbody tr");
      assertThat(rows).hasSize(60);
      assertThat(rows.get(0)).startsWith("Ford 700 S2").contains("Transfer");
      assertThat(rows.get(1)).startsWith("km 1 501 S2").contains("Weighted");
      user.sees("The station is just upstream.");
      gathersEstimates(user);
    }
  }

  @Test
  void aFloodThatFollowsItsStormIsOfferedTheTablesPeriods() {
    Study study = Example.find("ungauged-bridge").orElseThrow().study();
    Analysis runoff = study.analysis("runoff").orElseThrow();
    Map<String, Object> settings = new HashMap<>(runoff.settings());
    settings.remove("return_periods");
    Map<String, Object> site = Map.of("station", "gorge", "others", List.of("runoff"));
    try (User user = User.signedIn("Engineer", Languages.ENGLISH)) {
      user.openProject(
          study
              .with(runoff.withSettings(settings))
              .with(Analysis.of("table", "sites", Map.of("sites", List.of(site)))));
      user.open(user.project() + "/analyses/table/edit/4");
      user.press(user.say("sites.periods.add"));
      user.press("Save");
      user.await("[data-table=side_by_side]");
      user.next();
      user.await("[data-table=table]");
    }
  }

  private static void gathersEstimates(User user) {
    String estimates = "[data-estimates] tbody tr";
    user.open(user.project() + "/stations/s2");
    assertThat(user.texts(estimates))
        .hasSize(2)
        .anyMatch(row -> row.startsWith("Floods at S2"))
        .anyMatch(row -> row.contains("regional estimate"));
    user.look("station-estimates");

    user.open(user.project() + "/stations/ford");
    assertThat(user.texts(estimates)).hasSize(3).noneMatch(row -> row.contains("out of date"));
    user.press("Edit");
    user.fill("Basin area (km²)", "720");
    user.press("Save");
    user.sees("out of date");
    assertThat(user.texts(estimates)).hasSize(3).allMatch(row -> row.contains("out of date"));
    user.look("site-estimates");
  }

  private static void paste(User user, String cells) {
    user.press(user.say("wizard.rows.paste"));
    user.fill(user.say("wizard.rows.pasted"), cells);
    user.press(user.say("sites.paste.add"));
  }
}
