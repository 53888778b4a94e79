package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.formats.project.Example;
import org.junit.jupiter.api.Test;

class SeriesRenamingTest {
  private static final Series DAILY =
      Series.of("flow", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, Observations.NONE);
  private static final Series MAXIMA =
      Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, new MaximaOf("flow", 0.9));
  private static final Study STUDY =
      Study.of(
              "Study",
              List.of(
                  Station.of("a", "A", List.of(DAILY, MAXIMA)),
                  Station.of("b", "B", List.of(DAILY))))
          .with(new Region("north", "North", List.of("a", "b")))
          .with(
              Analysis.of(
                  "events",
                  "flood-events",
                  Map.of(
                      "discharge",
                      "a/flow",
                      "rows",
                      List.of(Map.of("a/flow", 1, "other", "b/flow")))))
          .with(Analysis.of("pooled", "regional", Map.of("region", "north", "series", "peak")));

  @Test
  void derivedSeriesAndSettingsFollowAndOtherStationsStay() {
    Study renamed = new SeriesRenaming("a", "flow", "daily").applyTo(STUDY);

    assertThat(renamed.stations().get(0).series())
        .containsExactly(DAILY.withId("daily"), MAXIMA.withContent(new MaximaOf("daily", 0.9)));
    assertThat(renamed.stations().get(1)).isEqualTo(STUDY.stations().get(1));
    assertThat(renamed.analyses().get(0).settings())
        .isEqualTo(
            Map.of(
                "discharge", "a/daily", "rows", List.of(Map.of("a/daily", 1L, "other", "b/flow"))));
  }

  @Test
  void aBoundedGevCannotFollowAnyOneStationOfItsRegion() {
    Study study = Example.find("sinaloa-bounded").orElseThrow().study();
    List<Analysis> enveloped =
        study.analyses().stream()
            .filter(one -> one.type().equals("bounded-gev") && one.settings().containsKey("region"))
            .toList();

    assertThat(enveloped).isNotEmpty();
    for (Station station : study.stationsOf(study.regions().get(0))) {
      assertThat(new SeriesRenaming(station.id(), "peak", "peak").leftBehind(study))
          .as(station.id())
          .containsAll(enveloped);
    }
  }

  @Test
  void aRegionalAnalysisThatNamesNoSeriesFollows() {
    Study study = STUDY.with(Analysis.of("pooled", "regional", Map.of("region", "north")));

    assertThat(new SeriesRenaming("a", "peak", "crest").leftBehind(study)).isEmpty();
  }

  @Test
  void aRegionalAnalysisCannotFollowOneStation() {
    assertThat(new SeriesRenaming("a", "peak", "crest").leftBehind(STUDY))
        .extracting(Analysis::id)
        .containsExactly("pooled");
    assertThat(new SeriesRenaming("a", "flow", "daily").leftBehind(STUDY)).isEmpty();
  }
}
