package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/** What the frame expects of every wizard. */
class WizardsTest {
  static final List<Wizard> WIZARDS = scan();

  @Test
  void everyTypeOfAnalysisHasOneWizard() {
    assertThat(WIZARDS)
        .extracting(Wizard::type)
        .containsExactlyInAnyOrderElementsOf(AnalysisTypes.keys());
  }

  @Test
  void everySettingIsAskedForAndHasALineOfHelp() {
    List<String> faults = new ArrayList<>();
    for (Wizard wizard : WIZARDS) {
      for (Setting<?> setting : AnalysisTypes.get(wizard.type()).settings()) {
        if (wizard.stepAsking(setting.key()).isEmpty() || setting.help().isEmpty()) {
          faults.add(wizard.type() + ": " + setting.key());
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void noWizardAsksForASettingThatItsTypeLacks() {
    for (Wizard wizard : WIZARDS) {
      assertThat(
              wizard.steps().stream()
                  .flatMap(step -> step.asks().stream())
                  .flatMap(ask -> ask.settings().stream())
                  .map(Setting::key))
          .as(wizard.type())
          .isSubsetOf(
              AnalysisTypes.get(wizard.type()).settings().stream().map(Setting::key).toList());
    }
  }

  @Test
  void noWizardHidesASettingThatAnExampleGives() {
    List<String> hidden = new ArrayList<>();
    for (Example example : Example.all()) {
      Study study = example.study();
      for (Analysis analysis : study.analyses()) {
        Draft draft = new Draft(new Catalogue(study, analysis.id()), analysis, Draft.Host.NONE);
        WIZARDS.stream()
            .filter(wizard -> wizard.type().equals(analysis.type()))
            .flatMap(wizard -> wizard.steps().stream())
            .flatMap(step -> step.asks().stream())
            .filter(ask -> !ask.shown(draft))
            .flatMap(ask -> ask.settings().stream())
            .filter(setting -> analysis.settings().containsKey(setting.key()))
            .forEach(
                setting -> hidden.add(example.id() + "/" + analysis.id() + ": " + setting.key()));
      }
    }
    assertThat(hidden).isEmpty();
  }

  @Test
  void aFollowUpTakesTheDesignPeriodWithThePeriodsThatHoldIt() {
    Wizard.FollowUp envelope = new Wizard.FollowUp(Text.literal("Next"), "envelope", Map.of());
    assertThat(
            envelope
                .designedAs(Analysis.of("a", "regional", Map.of("design_return_period", 5)))
                .settings())
        .isEqualTo(
            Map.of(
                "design_return_period",
                5L,
                "return_periods",
                List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 500.0)));
    assertThat(
            envelope
                .designedAs(Analysis.of("a", "regional", Map.of("return_periods", List.of(5))))
                .settings())
        .isEmpty();
  }

  static Wizard wizardOf(String type) {
    return WIZARDS.stream().filter(wizard -> wizard.type().equals(type)).findFirst().orElseThrow();
  }

  private static List<Wizard> scan() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AssignableTypeFilter(Wizard.class));
    return scanner.findCandidateComponents("org.crecida.web").stream()
        .map(
            bean ->
                (Wizard)
                    BeanUtils.instantiateClass(
                        ClassUtils.resolveClassName(bean.getBeanClassName(), null)))
        .toList();
  }
}
