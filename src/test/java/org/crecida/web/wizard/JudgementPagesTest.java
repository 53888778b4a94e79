package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people are told when the data under their judgements change. */
class JudgementPagesTest {
  private static final Study SINALOA = Example.find("sinaloa-bounded").orElseThrow().study();
  private static final Study BASIN = Example.find("synthetic-basin").orElseThrow().study();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherStationDropsThePublishedCurveAndSaysSoUntilThatIsRead(boolean spanish) {
    try (User user = User.signedIn("Engineer", spanish ? Languages.SPANISH : Languages.ENGLISH)) {
      user.openProject(SINALOA);
      user.open(user.project() + "/analyses/huites-as-published/edit/1");
      user.choose(user.say("bounded-gev.setting.series"), "Jaina");
      user.sees(user.say("judgement.notice"));
      user.look("dropped-" + user.locale().getLanguage());
      user.reload();

      assertThat(user.text(".judgements")).contains("1,784.694", "Huites");
      assertThat(user.text("h1")).startsWith("Jaina");
      user.press(user.say("page.close"));
      user.reload();
      assertThat(user.texts(".judgements")).isEmpty();
    }
  }

  @Test
  void aSeriesPageTellsWhatItsNewYearsDoToTheAnalyses() {
    try (User user = User.signedIn("Ingeniera", Languages.SPANISH)) {
      user.openProject(
          BASIN.with(
              new Analysis(
                  "rain",
                  "at-site",
                  "Lluvia máxima",
                  Map.of("series", "west/rain-max", "exclude_years", List.of(2010)),
                  "",
                  Map.of("2010", "Pluviómetro tapado"))));
      user.open(user.project() + "/stations/west/series/rain-max");
      user.press(user.say("series.edit"));
      user.choose(user.say("series.years"), new YearConvention(3, false).label().in(user.locale()));
      user.sees("2010 pasa a ser 2011");
      user.look("years-form");
      user.press(user.say("page.save"));

      user.sees(user.say("judgement.notice"));
      user.look("years-saved");
      assertThat(user.text(".judgements")).contains("Lluvia máxima", "2010 pasa a ser 2011");
    }
  }

  @Test
  void aRecordOfAnotherGaugeGetsItsOwnNeighbours() {
    try (User user = User.signedIn("Engineer", Languages.ENGLISH)) {
      user.openProject(BASIN);
      user.open(user.project() + "/analyses/centre-record/edit/1");
      user.choose(user.say("rain-records.setting.series"), "West station");
      user.next();
      user.until("the neighbours", () -> !user.texts("[data-table=neighbours]").isEmpty());
      assertThat(user.text("[data-table=neighbours]"))
          .contains("Centre station")
          .doesNotContain("West station");
    }
  }

  @Test
  void aReaderOfADeletedAnalysisNamesIt() {
    try (User user = User.signedIn("Engineer", Languages.ENGLISH)) {
      user.openProject(BASIN);
      user.open(user.project() + "/analyses/events");
      user.pickFromMenu(user.say("page.more"), "Delete");
      user.press("Delete");
      user.open(user.project() + "/analyses/hydrographs");
      user.press("Run the analysis");
      user.sees("It reads “Annual flood events”, which is in the bin.");
    }
  }
}
