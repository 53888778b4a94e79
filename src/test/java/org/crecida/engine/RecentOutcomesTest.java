package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.workspace.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An outcome is reused only where computing it again would give the very same. */
class RecentOutcomesTest {
  private static final Series RAIN =
      Series.of(
          "rain",
          Unit.MILLIMETRES,
          Step.ANNUAL,
          Observations.annual(1990, 610, 720, 540, 880, 650, 700, 930, 480, 760, 590, 810, 670));
  private static final Station NEAR = Station.of("near", "Near", List.of(RAIN)).at(25, -108);
  private static final Station FAR = Station.of("far", "Far", List.of(RAIN)).at(26, -108);
  private static final Analysis FIRST =
      Analysis.of("first", "rain-records", Map.of("series", "near/rain"));
  private static final Study STUDY =
      Study.of("Study", List.of(NEAR, FAR))
          .with(FIRST)
          .with(Analysis.of("second", "rain-records", Map.of("series", "first/completed")))
          .with(Analysis.of("reader", "screening", Map.of("series", "second/completed")));

  private final RecentOutcomes recent = new RecentOutcomes(4);

  @Test
  void analysesUpstreamAreReusedInTheirOrderAndTheOneAskedForIsNot() {
    List<Outcome> before = outcomes(STUDY, recent);
    Study edited =
        STUDY
            .with(FAR.with(RAIN.withSource("Another")))
            .with(Analysis.of("more", "at-site", Map.of()));
    List<Outcome> after = outcomes(edited, recent);

    assertThat(after)
        .extracting(one -> one.analysis().id())
        .containsExactly("first", "second", "reader");
    assertThat(after.get(0)).isSameAs(before.get(0));
    assertThat(after.get(1)).isSameAs(before.get(1));
    assertThat(after.get(2)).isNotSameAs(before.get(2));
    assertThat(after).isEqualTo(outcomes(edited, null));
  }

  @Test
  void whateverCouldChangeAnOutcomeEndsItsReuse() {
    Map<String, Study> changes =
        Map.of(
            "a value",
                STUDY.with(
                    NEAR.with(
                        RAIN.withContent(
                            Observations.annual(
                                1990, 611, 720, 540, 880, 650, 700, 930, 480, 760, 590, 810,
                                670)))),
            "a source", STUDY.with(NEAR.with(RAIN.withSource("Yearbook"))),
            "a station's name",
                STUDY.with(Station.of("near", "Nearby", List.of(RAIN)).at(25, -108)),
            "a new series", STUDY.with(NEAR.with(RAIN.withId("more"))),
            "a setting",
                STUDY.with(FIRST.withSettings(Map.of("series", "near/rain", "significance", 0.1))),
            "an analysis's name", STUDY.with(FIRST.renamed("first", "Filling")),
            "a reason",
                STUDY.with(
                    new Analysis(
                        "first", FIRST.type(), "", FIRST.settings(), "", Map.of("1990", "Moved"))),
            "a revision", STUDY.withRevisions(Map.of(Revisions.FINGERPRINT, 1)),
            "the project's name", STUDY.described("Other", ""));

    changes.forEach(
        (what, changed) -> {
          outcomes(STUDY, recent);
          assertThat(recent.find(STUDY, "second")).isPresent();
          assertThat(recent.find(changed, "second")).as(what).isEmpty();
          assertThat(outcomes(changed, recent)).as(what).isEqualTo(outcomes(changed, null));
        });
  }

  @Test
  void aProgramMayStillAskATypeForItsSeries() {
    Study basin = Samples.whole();
    for (Outcome outcome :
        List.of(
            outcomes(STUDY, null).get(0),
            new Engine(basin).run(Samples.EVENTS, Progress.IGNORED))) {
      Analysis analysis = outcome.analysis();
      var type = (AnalysisType.WithOutputs) AnalysisTypes.get(analysis.type());
      Inputs inputs =
          new StudyInputs(
              outcome.snapshot(),
              new UnreadableSeries(Map.of()),
              analysis,
              true,
              id -> outcome,
              (variant, progress) -> outcome);

      assertThat(
              type.outputs(
                  inputs, Settings.bind(type.settings(), analysis.settings()), outcome.result()))
          .isEqualTo(outcome.outputs());
    }
  }

  @Test
  void onlyTheLastUsedAreKept() {
    List<Study> studies = Stream.of("A", "B", "C").map(name -> STUDY.described(name, "")).toList();
    studies.forEach(study -> outcomes(study, recent));

    assertThat(studies.stream().map(study -> recent.find(study, "second").isPresent()))
        .containsExactly(false, true, true);
  }

  private static List<Outcome> outcomes(Study study, @Nullable RecentOutcomes recent) {
    Engine engine = new Engine(study, recent);
    engine.run("reader", Progress.IGNORED);
    return engine.outcomes();
  }
}
