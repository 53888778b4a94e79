package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Ranking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each type weighs all that it can warn of, and each remedy leads somewhere. */
class WarningWeightsTest {

  static List<String> types() {
    return AnalysisTypes.keys();
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyCodeHasAWeight(String type) {
    assertThat(new ResultNames(type).codes())
        .as("the codes of %s; declare each in its weights()", type)
        .isSubsetOf(Ranking.weightsOf(type).codes());
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyRemedyIsAStepOfTheWizardOrAnotherType(String type) {
    Weights weights = Ranking.weightsOf(type);
    for (String code : weights.codes()) {
      Remedy remedy = weights.remedy(code).orElse(null);
      if (remedy instanceof Remedy.Change change) {
        assertThat(WizardsTest.wizardOf(type).stepAsking(change.setting())).as(code).isPresent();
      } else if (remedy instanceof Remedy.Start start) {
        assertThat(start.type()).as(code).isIn(types()).isNotEqualTo(type);
      }
    }
  }
}
