package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.atsite.AtSiteAnalysis;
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
    turnTo("lower/peak").rename(draft, first);
    assertThat(draft.analysis().name()).startsWith("Análisis de frecuencias en un sitio: Lower");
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
  void theAuthorsOwnNameStays() {
    draft.describe("Spillway", "", Map.of());
    turnTo("lower/peak").rename(draft, first);
    assertThat(draft.analysis().name()).isEqualTo("Spillway");
  }

  @Test
  void aYearStaysOutAtItsOwnStationOnly() {
    assertThat(turnTo("upper/volume").readmitYears(draft, first)).isEmpty();
    assertThat(draft.value(Common.EXCLUDE_YEARS)).contains(List.of(1949));

    assertThat(turnTo("lower/peak").readmitYears(draft, first)).containsExactly(1949);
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

  private Subject turnTo(String series) {
    draft.set(AtSiteAnalysis.SERIES, series);
    return Subject.of(draft).orElseThrow();
  }
}
