package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

class NextStepsTest {
  private static final Study STUDY = Samples.whole();
  private static final Analysis EVENTS = STUDY.analysis(Samples.EVENTS).orElseThrow();

  @Test
  void aSeriesLeadsOnlyToATypeThatExistsAndTakesIt() {
    assertThat(isPossible("at-site", "peak")).isTrue();
    assertThat(isPossible("design-storm", "peak")).isFalse();
    assertThat(isPossible("at-site", "not-given")).isFalse();
    assertThat(isPossible("no-such-type", "peak")).isFalse();
  }

  @Test
  void aStepIsTakenByAnAnalysisWithItsSettingsWhateverItsReturnPeriods() {
    Analysis fit = Analysis.of("fit", "at-site", Map.of("series", "a/b", "return_periods", 20));
    Study study = STUDY.with(fit);

    assertThat(taken(study, "return_periods", List.of(100))).containsExactly(fit);
    assertThat(taken(study, "confidence", 0.9)).as("its default").containsExactly(fit);
    assertThat(taken(study, "exclude_years", List.of(1950))).isEmpty();
    assertThat(NextSteps.taken(Wizard.FollowUp.of("at-site", Map.of()), study)).isEmpty();
  }

  private static List<Analysis> taken(Study study, String key, Object value) {
    return NextSteps.taken(
        Wizard.FollowUp.of("at-site", Map.of("series", "a/b", key, value)), study);
  }

  private static boolean isPossible(String type, String series) {
    return NextSteps.isPossible(Wizard.FollowUp.onSeries(type, EVENTS, series), EVENTS, STUDY);
  }
}
