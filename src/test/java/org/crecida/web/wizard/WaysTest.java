package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crecida.engine.AnalysisTypes;
import org.crecida.formats.project.Example;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.web.wizard.Offer.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What "New analysis" recommends for the data in hand, and what its search finds. */
class WaysTest {
  private static final Station DAM = example("mocuzari").stations().get(0);

  @ParameterizedTest
  @CsvSource({
    "mocuzari, at-site - joint - screening",
    "sinaloa-regional, at-site regional - - homogeneity",
    "synthetic-basin, at-site rainfall-runoff joint design-storm screening"
  })
  void eachQuestionHasTheWayThatSuitsTheProject(String example, String ways) {
    Ways found = ways(data(example(example)));

    assertThat(
            Arrays.stream(Question.values())
                .map(one -> found.recommended(one).map(way -> way.wizard().type()).orElse("-"))
                .collect(Collectors.joining(" ")))
        .isEqualTo(ways);
  }

  @Test
  void anEmptyProjectIsRecommendedNothingAndToldWhatEachWayLacks() {
    Ways ways = ways(data(Study.of("Empty", List.of())));

    for (Question question : Question.values()) {
      assertThat(ways.recommended(question)).isEmpty();
      // A typed flood can be routed with no data at all.
      assertThat(ways.answering(question))
          .isNotEmpty()
          .allMatch(one -> ways.lack(one).isPresent() != one.type().equals("routing"));
    }
    assertThat(ways.answering(Question.GAUGED))
        .map(Wizard::type)
        .startsWith("at-site")
        .endsWith("trend");
  }

  @Test
  void aShortRecordDrawsOnItsRegionOrElseOnANeighbour() {
    Study alone = Study.of("River", List.of(peaks("new", 1991), peaks("a", 0), peaks("b", 0)));
    Study pooled = alone.with(new Region("all", "Valley", List.of("new", "a", "b")));

    assertThat(gauged(data(alone).of("new/peak")).wizard().type()).isEqualTo("extension");
    Study lone = Study.of("River", List.of(peaks("new", 1991)));
    assertThat(gauged(data(lone).of("new/peak")).reason().words().in(Languages.ENGLISH))
        .contains("only 11 years and no region");
    Ways.Recommended regional = gauged(data(pooled).of("new/peak"));
    assertThat(regional.wizard().type()).isEqualTo("regional");
    assertThat(regional.reason().data().settingsFor("regional"))
        .isEqualTo(Map.of("region", "all", "series", "peak"));
    assertThat(gauged(data(pooled)).reason().data().settingsFor("at-site"))
        .isEqualTo(Map.of("series", "a/peak"));
  }

  @Test
  void aRecordTooShortToFitIsNotRecommendedForAFit() {
    Study study = Study.of("River", List.of(peaks("new", 1998)));

    assertThat(ways(data(study)).recommended(Question.GAUGED)).isEmpty();
  }

  @Test
  void aDailyRecordLeadsFirstToItsFloods() {
    Study study = Study.of("Basin", example("synthetic-basin").stations());

    assertThat(gauged(data(study).of("outlet/discharge")).wizard().type())
        .isEqualTo("flood-events");

    Station outlet = study.station("outlet").orElseThrow();
    Unit unit = outlet.series("discharge").orElseThrow().unit();
    Series maxima = Series.of("max", unit, Step.ANNUAL, new MaximaOf("discharge", 0.9));
    Ways.Recommended way =
        ways(data(study.with(outlet.with(maxima))).of("outlet/max"))
            .recommended(Question.HYDROGRAPH)
            .orElseThrow();
    assertThat(way.reason().data().settingsFor(way.wizard().type()))
        .containsEntry("discharge", "outlet/discharge");
  }

  @Test
  void aShortDailyRecordLeadsToItsPeaksAndAPlainTrendToItsModel() {
    Station outlet = example("synthetic-basin").stations().get(0);
    Series daily = outlet.series("discharge").orElseThrow();
    Series recent = daily.withContent(outlet.valuesOf(daily).filter(one -> one.year() > 2010));

    assertThat(
            gauged(data(Study.of("Basin", List.of(outlet.withSeries(List.of(recent))))))
                .wizard()
                .type())
        .isEqualTo("threshold-peaks");
    assertThat(gauged(data(example("synthetic-town"))).wizard().type()).isEqualTo("trend");
  }

  @Test
  void theSearchFindsEveryTypeByItsNameAndOthersByTheirOptions() {
    Ways ways = ways(data(Study.of("Empty", List.of())));

    for (Wizard wizard : WizardsTest.WIZARDS) {
      assertThat(ways.matching(AnalysisTypes.title(wizard.type()).in(Languages.SPANISH)))
          .contains(wizard);
    }
    assertThat(ways.matching("creager"))
        .map(Wizard::type)
        .contains("envelope")
        .doesNotContain("joint");
    assertThat(ways.matching("Wakeby")).map(Wizard::type).contains("at-site");
    assertThat(ways.matching(" DISENO tormentas ")).map(Wizard::type).startsWith("design-storm");
    assertThat(ways.matching("zzz")).isEmpty();
  }

  private static Station peaks(String id, int from) {
    Series peak = DAM.series("peak").orElseThrow();
    Observations values = DAM.valuesOf(peak).filter(one -> one.year() >= from);
    return Station.of(id, id, List.of(peak.withContent(values)));
  }

  private static Ways.Recommended gauged(DataInHand data) {
    return ways(data).recommended(Question.GAUGED).orElseThrow();
  }

  private static Study example(String id) {
    return Example.find(id).orElseThrow().study();
  }

  private static DataInHand data(Study study) {
    return new DataInHand(new Catalogue(study, ""), List.of(), Optional.empty());
  }

  private static Ways ways(DataInHand data) {
    return new Ways(WizardsTest.WIZARDS, data);
  }
}
