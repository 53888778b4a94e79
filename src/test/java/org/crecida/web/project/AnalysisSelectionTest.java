package org.crecida.web.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Common;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class AnalysisSelectionTest {
  private static final Station DAM =
      Example.find("mocuzari").orElseThrow().study().stations().get(0);
  private static final Analysis UPPER = peaks("upper", Map.of());
  private static final Analysis LOWER = peaks("lower", Map.of("exclude_years", List.of(1949)));
  private static final Analysis CHECK =
      Analysis.of("check", "screening", Map.of("series", "upper/peak"));
  private static final Study RIVER =
      Study.of(
              "River",
              List.of(
                  Station.of("upper", "Upper", DAM.series()),
                  Station.of("lower", "Lower", DAM.series())))
          .with(UPPER)
          .with(LOWER)
          .with(CHECK);

  @Test
  void onlyChoicesOfMethodAreOffered() {
    assertThat(SettingsChange.shared(RIVER, List.of(UPPER, LOWER)).keys())
        .contains("models", "return_periods", "design_return_period")
        .doesNotContain("series", "exclude_years", "cyclonic_floods");
    assertThat(SettingsChange.shared(RIVER, List.of(UPPER, CHECK)).keys()).isEmpty();
  }

  @Test
  void aChangeLeavesEachAnalysisItsOwnDataAndJudgements() {
    assertThat(change("design_return_period", 500).applyTo(LOWER).analysis())
        .isEqualTo(
            peaks("lower", Map.of("exclude_years", List.of(1949), "design_return_period", 500)));
    assertThatThrownBy(() -> change("design_return_period", 0.5).applyTo(LOWER))
        .hasMessageContainingAll("“Peaks lower”", "0.5");
  }

  @Test
  void theDefaultThatWasShownIsGivenToATypeWithAnother() {
    Analysis sum = Analysis.of("sum", "confluence", Map.of());

    assertThat(
            new SettingsChange(RIVER, sum, List.of("return_periods"))
                .applyTo(UPPER)
                .analysis()
                .settings())
        .containsEntry("return_periods", List.of(2L, 5L, 10L, 25L, 50L, 100L, 500L, 1000L));
  }

  @Test
  void severalAnalysesAreChangedRunAndDeletedAtOnce() {
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(RIVER);
      ana.pickFromMenu("Select", "At-site frequency analysis");
      ana.sees("Selected: 2");
      ana.look("selection");
      ana.press("Change a setting");
      String period = Common.DESIGN_RETURN_PERIOD.label().in(Languages.ENGLISH);
      ana.choose("Settings to change", period);
      ana.fill(period, "500");
      ana.until("the plan", () -> ana.text().contains("changed and run: 2 of 2"));
      ana.look("selection-change");
      ana.press("Change and run");
      ana.until("both answers", () -> ana.texts(User.having(".answers li", "500")).size() == 2);

      ana.pickFromMenu("Select", "Record screening");
      ana.press("Run them");
      ana.until("the third answer", () -> !ana.text(".answers").contains("no result yet"));

      ana.click(User.having(".answers li", "Peaks lower") + " vaadin-checkbox");
      ana.click(User.having(".selection vaadin-button", "Delete"));
      ana.sees("“Peaks lower”, “check”.");
      ana.press("Delete");
      ana.until("one analysis", () -> ana.texts(".answers li").size() == 1);
      assertThat(ana.text(".answers")).contains("Peaks upper");
    }
  }

  private static SettingsChange change(String key, Object value) {
    return new SettingsChange(RIVER, peaks("upper", Map.of(key, value)), List.of(key));
  }

  private static Analysis peaks(String station, Map<String, Object> more) {
    Map<String, Object> settings = new HashMap<>(more);
    settings.putAll(
        Map.of(
            "series", station + "/peak", "models", List.of("gumbel-mom"), "bootstrap_samples", 0));
    return Analysis.of("peaks-" + station, "at-site", settings)
        .renamed("peaks-" + station, "Peaks " + station);
  }
}
