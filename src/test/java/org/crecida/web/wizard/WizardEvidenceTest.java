package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Engine;
import org.crecida.formats.project.Example;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A step that names a block or a warning which its analysis never gives would just show less. */
class WizardEvidenceTest {
  private static final List<Study> EXAMPLES = Example.all().stream().map(Example::study).toList();

  static List<String> types() {
    return WizardsTest.WIZARDS.stream()
        .map(Wizard::type)
        .filter(ExampleAnalysis::isWanted)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyBlockAndWarningThatAStepNamesExists(String type) {
    assertThat(unknown(type, WizardsTest.wizardOf(type).steps())).isEmpty();
  }

  @Test
  void aNameMustBeOfTheRightKindAndOfThisAnalysis() {
    WizardStep step =
        WizardStep.titled("screening.step.series")
            .showing("record", "recrod", "year", "frequency", "largest-left-out")
            .warning("largest-left-out", "record", "model-not-fitted");

    assertThat(unknown("screening", List.of(step)))
        .containsExactlyInAnyOrder(
            "block recrod",
            "block year",
            "block frequency",
            "block largest-left-out",
            "warning record",
            "warning model-not-fitted");
  }

  /** A name exists if the analysis's code has it, or else if an example's run gives it. */
  private static Set<String> unknown(String type, List<WizardStep> steps) {
    Set<String> unknown = new TreeSet<>();
    for (WizardStep step : steps) {
      ResultNames written = new ResultNames(step.source().orElse(type));
      for (WizardStep.Evidence part : step.evidence()) {
        part.blocks().stream()
            .filter(key -> !written.hasBlock(key))
            .forEach(key -> unknown.add("block " + key));
        part.warnings().stream()
            .filter(code -> !written.hasWarning(code))
            .forEach(code -> unknown.add("warning " + code));
      }
    }

    for (Study study : EXAMPLES) {

      for (Analysis analysis : study.analyses()) {
        if (analysis.type().equals(type) && !unknown.isEmpty()) {
          Result result = Engine.run(study, withFewReplicates(analysis)).result();
          result.blocks().forEach(block -> unknown.remove("block " + block.key()));
          result.warnings().forEach(warning -> unknown.remove("warning " + warning.code()));
        }
      }
    }
    return unknown;
  }

  private static Analysis withFewReplicates(Analysis analysis) {
    Map<String, Object> settings = new HashMap<>(analysis.settings());
    AnalysisTypes.get(analysis.type()).settings().stream()
        .map(Setting::key)
        .filter(Set.of("bootstrap_samples", "simulations")::contains)
        .forEach(key -> settings.put(key, 100));
    return analysis.withSettings(settings);
  }
}
