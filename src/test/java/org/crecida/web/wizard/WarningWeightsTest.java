package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @Test
  void everyRemedyLeadsToAFieldThatItsExampleShows() {
    for (ExampleAnalysis one : ExampleAnalysis.all()) {
      Analysis analysis = one.analysis();
      Wizard wizard = WizardsTest.wizardOf(analysis.type());
      Draft draft = new Draft(new Catalogue(one.study(), analysis.id()), analysis, Draft.Host.NONE);
      Weights weights = Ranking.weightsOf(analysis.type());
      for (String code : weights.codes()) {
        if (weights.remedy(code).orElse(null) instanceof Remedy.Change change) {
          Optional<RemedyField> field = RemedyField.of(wizard, draft, change.setting(), code);
          assertThat(field).as("%s of %s", code, one).isPresent();
          Setting<?> setting = field.orElseThrow().setting();
          assertThat(draft.uses(setting)).as("%s of %s", code, one).isTrue();
          if (code.equals("gauge-not-near")) {
            assertThat(field.orElseThrow().step()).as("the step of the stations").isEqualTo(3);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "recorded, daily-mean-inflow, scale_to",
    "inflow_from, daily-mean-inflow, inflow_from",
    "recorded, inflow-too-short, recorded",
    "reservoir_from, overtopped, reservoir_from"
  })
  void aHiddenSettingLeadsToTheOneThatHidesIt(String given, String code, String field) {
    Study study = Example.find("mocuzari").orElseThrow().study();
    Draft draft =
        new Draft(
            new Catalogue(study, "new"),
            Analysis.of("new", "routing", Map.of(given, given.equals("recorded") ? "a/b" : "a")),
            Draft.Host.NONE);
    Remedy.Change change = (Remedy.Change) Ranking.weightsOf("routing").remedy(code).orElseThrow();

    assertThat(RemedyField.of(WizardsTest.wizardOf("routing"), draft, change.setting(), code))
        .map(found -> found.setting().key())
        .contains(field);
  }
}
