package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReadersTest {
  private static final Series PEAK =
      Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, Observations.annual(1961, 602));
  private static final Station JAINA =
      Station.of("jaina", "Jaina", List.of(PEAK, PEAK.withId("other")));
  private static final Study STUDY =
      Study.of("", List.of(JAINA))
          .with(new Region("north", "North", List.of("jaina")))
          .with(Analysis.of("named", "at-site", Map.of("series", "jaina/peak")))
          .with(Analysis.of("listed", "design-storm", Map.of("series", List.of("jaina/other"))))
          .with(Analysis.of("by-default", "regional", Map.of("region", "north")))
          .with(Analysis.of("by-id", "regional", Map.of("region", "north", "series", "other")))
          .with(Analysis.of("elsewhere", "at-site", Map.of("series", "jaina-2/peak")));

  @Test
  void aSeriesIsReadByNameInAListOrThroughARegion() {
    assertThat(Readers.of(STUDY, JAINA, List.of("peak")))
        .extracting(Analysis::id)
        .containsExactly("named", "by-default");
    assertThat(Readers.of(STUDY, JAINA, List.of("other")))
        .extracting(Analysis::id)
        .containsExactly("listed", "by-id");
    assertThat(Readers.of(STUDY, JAINA)).hasSize(4);
  }

  @Test
  void aBoundedGevReadsItsSeriesAtEveryStationOfItsRegionUnlessItsLimitIsGiven() {
    Map<String, Object> enveloped = Map.of("series", "elsewhere/other", "region", "north");
    Map<String, Object> limited =
        Map.of("series", "elsewhere/other", "region", "north", "upper_limit", 9000);
    Study study =
        Study.of("", List.of(JAINA, Station.of("elsewhere", "", JAINA.series())))
            .with(new Region("north", "North", List.of("jaina")))
            .with(Analysis.of("enveloped", "bounded-gev", enveloped))
            .with(Analysis.of("limited", "bounded-gev", limited));

    assertThat(Readers.of(study, JAINA, List.of("other")))
        .extracting(Analysis::id)
        .containsExactly("enveloped");
    assertThat(Readers.of(study, JAINA, List.of("peak"))).isEmpty();
  }

  @Test
  void whatAnAnalysisReadsIsReadByThoseDownstream() {
    Study study =
        Study.of("", List.of(JAINA))
            .with(Analysis.of("last", "design-hydrograph", Map.of("driver_from", "middle")))
            .with(Analysis.of("middle", "design-hydrograph", Map.of("peak", "events/peak")))
            .with(Analysis.of("events", "flood-events", Map.of("discharge", "jaina/peak")));

    assertThat(Readers.of(study, JAINA, List.of("peak"))).isEqualTo(study.analyses());
    assertThat(Readers.ofAnalysis(study, "events"))
        .extracting(Analysis::id)
        .containsExactly("last", "middle");
  }

  @Test
  void aPathOrANameThatLooksLikeASeriesIsNotOne() {
    Study study =
        Study.of("", List.of(JAINA))
            .with(Analysis.of("events", "flood-events", Map.of("basin_outline", "jaina/peak")));

    assertThat(Readers.of(study, JAINA)).isEmpty();
    assertThat(new SeriesRenaming("jaina", "peak", "crest").applyTo(study).analyses())
        .isEqualTo(study.analyses());
  }
}
