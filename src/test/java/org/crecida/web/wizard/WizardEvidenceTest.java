package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.engine.Engine;
import org.crecida.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A step that names a block or a warning which its analysis never gives would just show less. */
class WizardEvidenceTest {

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

    for (ExampleAnalysis one : ExampleAnalysis.all()) {
      if (one.analysis().type().equals(type) && !unknown.isEmpty()) {
        Result result = Engine.run(one.quickStudy(), one.withFewReplicates(100)).result();
        result.blocks().forEach(block -> unknown.remove("block " + block.key()));
        result.warnings().forEach(warning -> unknown.remove("warning " + warning.code()));
      }
    }
    return unknown;
  }
}
