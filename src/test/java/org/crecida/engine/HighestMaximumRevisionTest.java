package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each type that fits by these likelihoods now finds another maximum, and says so of old runs. */
class HighestMaximumRevisionTest {

  @ParameterizedTest
  @ValueSource(strings = {"searched", "counted", "envelope", "regional"})
  void twoGumbels(String analysis) {
    isCorrected(analysis, ModelChoice.HIGHEST_MAXIMUM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint", "confluence"})
  void gevMarginals(String analysis) {
    isCorrected(analysis, ModelSettings.HIGHEST_MAXIMUM);
  }

  @Test
  void runsOfOtherModelsAreLeftAlone() {
    Study study = Revisions.asOf("1.0.0", project("mocuzari"));
    assertThat(ModelChoice.HIGHEST_MAXIMUM.corrects(run(study, "peaks-as-published"))).isFalse();
    assertThat(ModelSettings.HIGHEST_MAXIMUM.corrects(run(study, "joint-as-published"))).isFalse();
  }

  private static void isCorrected(String analysis, MethodChange change) {
    Study study = project("several-maxima");
    Calculation first = run(Revisions.asOf("1.0.0", study), analysis);
    Calculation latest = run(study, analysis);
    assertThat(Revisions.corrections(Calculation.fromJson(first.toJson()))).isNotEmpty();
    assertThat(Revisions.corrections(first)).contains(change.description());
    assertThat(latest.result().tables().stream().map(table -> table.rows()).toList())
        .isNotEqualTo(first.result().tables().stream().map(table -> table.rows()).toList());
  }

  private static Study project(String name) {
    return ProjectFolder.read(Path.of("src/test/resources/compatibility/1.0.0/projects", name))
        .study();
  }

  private static Calculation run(Study study, String analysis) {
    return new Engine(study).run(analysis, Progress.IGNORED).calculation();
  }
}
