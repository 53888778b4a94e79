package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** What a draft keeps, and what it gives up, when it is turned to another series. */
class SubjectTest {
  private static final Station GAUGE =
      Example.all().stream()
          .filter(example -> example.id().equals("mocuzari"))
          .findFirst()
          .orElseThrow()
          .study()
          .stations()
          .get(0);
  private static final Study STUDY =
      Study.of(
          "Two dams",
          List.of(
              Station.of("upper", "Upper", GAUGE.series()),
              Station.of("lower", "Lower", GAUGE.series())));

  private final Draft draft =
      new Draft(
          new Catalogue(STUDY, "floods"),
          new Analysis(
              "floods",
              "at-site",
              "",
              Map.of("series", "upper/peak", "exclude_years", List.of(1949)),
              "",
              Map.of("1949", "Doubtful rating")),
          Draft.Host.NONE);
  private final Subject first = Subject.of(draft).orElseThrow();

  @Test
  void aNameMadeFromTheSeriesFollowsItInItsOwnLanguage() {
    draft.describe(first.name().in(Languages.SPANISH), "", Map.of());
    turnTo("lower/peak");
    assertThat(draft.analysis().name()).isEqualTo("Frecuencias: Lower");
  }

  @Test
  void aListOfSeriesIsNamedForItsStations() {
    Analysis storms =
        Analysis.of(
            "storms", "design-storm", Map.of("series", List.of("upper/peak", "lower/peak")));
    assertThat(
            Subject.of(new Draft(new Catalogue(STUDY, "storms"), storms, Draft.Host.NONE))
                .orElseThrow()
                .name()
                .in(Languages.ENGLISH))
        .isEqualTo("Design storms: Upper, Lower");
  }

  @Test
  void aRoutingIsNamedForItsFlood() {
    Study study =
        STUDY.with(Analysis.of("volumes", "volume-duration", Map.of("discharge", "upper/peak")));
    assertThat(
            List.<Map<String, Object>>of(
                Map.of("inflow_from", "volumes"),
                Map.of("recorded", "upper/peak", "scale_to", "floods")))
        .map(settings -> Analysis.of("dam", "routing", settings))
        .map(one -> Subject.of(new Draft(new Catalogue(study, "dam"), one, Draft.Host.NONE)))
        .map(subject -> subject.orElseThrow().name().in(Languages.SPANISH))
        .containsExactly(
            "Tránsito: Upper · Volúmenes por duración", "Tránsito: Upper · Creciente mayorada");
  }

  @Test
  void aTableOfSitesIsNamedForNoStation() {
    Study road = Example.find("road-crossings").orElseThrow().study();
    Analysis table = road.analysis("road").orElseThrow();
    assertThat(Subject.of(new Draft(new Catalogue(road, "road"), table, Draft.Host.NONE)))
        .isEmpty();
  }

  @Test
  void theAuthorsOwnNameStays() {
    draft.describe("Spillway", "", Map.of());
    turnTo("lower/peak");
    assertThat(draft.analysis().name()).isEqualTo("Spillway");
  }

  @Test
  void aYearStaysOutAtItsOwnStationOnly() {
    turnTo("upper/volume");
    assertThat(draft.notices()).isEmpty();
    assertThat(draft.value(Common.EXCLUDE_YEARS)).contains(List.of(1949));

    turnTo("lower/peak");
    assertThat(draft.notices())
        .singleElement()
        .satisfies(
            told -> assertThat(told.in(Languages.ENGLISH)).contains("1949", "Doubtful rating"));
    assertThat(draft.value(Common.EXCLUDE_YEARS)).contains(List.of());
    assertThat(draft.analysis().reasons()).isEmpty();
  }

  @Test
  void aStepKnowsOfAYearLeftOutWithoutAReason() {
    WizardStep step = WizardStep.titled("at-site.step.series").asking(Common.EXCLUDE_YEARS);
    assertThat(step.lacksReason(draft)).isFalse();
    draft.setReason("1949", " ");
    assertThat(step.lacksReason(draft)).isTrue();
  }

  @Test
  void goingBackToTheSeriesBringsBackWhatWasDropped() {
    Analysis before = draft.analysis();
    draft.set(AtSiteAnalysis.SERIES, null);
    turnTo("lower/peak");
    turnTo("upper/peak");

    assertThat(draft.analysis()).isEqualTo(before);
    assertThat(draft.notices()).isEmpty();
  }

  @Test
  void aStormTakesItsNewStationIntoItsNameAndAsksAboutItsNotes() {
    Analysis storm =
        new Analysis(
            "storm",
            "design-storm",
            "Culvert at Upper (copy)",
            Map.of("series", List.of("upper/peak")),
            "Assumed.",
            Map.of());
    Draft copy = new Draft(new Catalogue(STUDY, "storm"), storm, Draft.Host.NONE);

    copy.set(StormSettings.SERIES, List.of("upper/peak", "lower/peak"));
    copy.set(StormSettings.SERIES, List.of("lower/peak"));

    assertThat(copy.analysis().name()).isEqualTo("Culvert at Lower (copy)");
    assertThat(copy.notices().get(0).in(Languages.ENGLISH)).contains("written for Upper");
  }

  private void turnTo(String series) {
    draft.set(AtSiteAnalysis.SERIES, series);
  }
}
