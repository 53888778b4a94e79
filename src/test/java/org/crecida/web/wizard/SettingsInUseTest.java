package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.REGRESSION;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_X;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.boundedgev.BoundedGevAnalysis;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

/** The frame asks for, runs and saves a setting only while its type says that it applies. */
class SettingsInUseTest {
  private static final Unit FLOW = Unit.CUBIC_METRES_PER_SECOND;
  private static final Study STUDY =
      Study.of(
          "",
          List.of(
              Station.of(
                  "a",
                  "A",
                  List.of(
                      Series.of("peak", FLOW, Step.ANNUAL, Observations.annual(1961, 602, 310)),
                      Series.of("published", FLOW, Step.ANNUAL, new Summary(Map.of("n", 30.0))),
                      Series.of("daily", FLOW, Step.DAILY, Observations.NONE),
                      Series.of("monthly", FLOW, Step.MONTHLY, Observations.NONE)))));

  @Test
  void aValueIsSetAsideWhileItDoesNotApplyAndThenComesBack() {
    Map<String, Object> given =
        Map.of("series", "a/peak", "region", "north", "national_lowry", 6000);
    Draft draft = draft("bounded-gev", given);
    Analysis before = draft.inUse();
    assertThat(before.settings()).containsOnlyKeys(given.keySet());

    draft.set(BoundedGevAnalysis.UPPER_LIMIT, 9000);
    assertThat(shown(draft)).contains("upper_limit").doesNotContain("region", "national_lowry");
    assertThat(draft.inUse().settings()).containsOnlyKeys("series", "upper_limit");

    draft.set(BoundedGevAnalysis.UPPER_LIMIT, null);
    assertThat(shown(draft)).contains("region", "national_lowry");
    assertThat(draft.inUse()).isEqualTo(before);
  }

  @Test
  void aValueThatIsSetAsideHasNoSayInOtherConditions() {
    Draft draft =
        draft(
            "confluence",
            Map.of("series_x", "a/daily", "peaks_x", "a/monthly", "regression", "linear"));
    assertThat(shown(draft))
        .contains(PEAKS_X.key(), REGRESSION.key(), "months")
        .doesNotContain("simultaneous");

    draft.set(SERIES_X, "a/peak");
    assertThat(shown(draft))
        .contains("simultaneous")
        .doesNotContain(PEAKS_X.key(), REGRESSION.key(), "months");
    assertThat(draft.inUse().settings()).containsOnlyKeys("series_x");
  }

  @Test
  void aHiddenFieldNeitherRefusesTheDraftNorOwesAReason() {
    Draft draft =
        draft(
            "bounded-gev",
            Map.of("series", "a/peak", "exclude_years", List.of(1961), "seed", "many"));
    WizardStep first = WizardsTest.wizardOf("bounded-gev").steps().get(0);
    assertThat(first.lacksReason(draft)).isTrue();

    draft.set(BoundedGevAnalysis.SERIES, "a/published");
    draft.set(Common.BOOTSTRAP_SAMPLES, 0);
    assertThat(first.lacksReason(draft)).isFalse();
    assertThat(draft.inUse().settings()).containsOnlyKeys("series", "bootstrap_samples");
  }

  @Test
  void aKeyThatTheTypeDoesNotKnowStaysToBeRefused() {
    assertThat(draft("screening", Map.of("seris", "a/peak")).inUse().settings())
        .containsOnlyKeys("seris");
  }

  @Test
  void aStepWithAnotherTypesEvidenceHandsItOnlyWhatItKnows() {
    Wizard wizard = WizardsTest.wizardOf("bounded-gev");
    Draft draft =
        draft("bounded-gev", Map.of("series", "a/peak", "upper_limit", 9000, "confidence", 0.8));

    assertThat(wizard.steps().get(0).previewOf(draft, wizard))
        .isEqualTo(
            Analysis.of("draft", "at-site", Map.of("series", "a/peak", "bootstrap_samples", 0)));
  }

  private static Draft draft(String type, Map<String, Object> settings) {
    return new Draft(
        new Catalogue(STUDY, "draft"), Analysis.of("draft", type, settings), Draft.Host.NONE);
  }

  private static List<String> shown(Draft draft) {
    return WizardsTest.wizardOf(draft.analysis().type()).steps().stream()
        .flatMap(step -> step.asks().stream())
        .filter(ask -> ask.shown(draft))
        .flatMap(ask -> ask.settings().stream())
        .map(Setting::key)
        .toList();
  }
}
