package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.browser.WizardExample;
import org.crecida.text.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every wizard, step by step, on an example of its type. */
class WizardWalkTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.crecida.browser.WizardExample#all")
  void nextAloneLeadsToAReportAndChangesNoSetting(WizardExample example) {
    try (User user = User.signedIn("Ingeniera", Languages.SPANISH)) {
      user.openProject(example.study());
      String export = "api/v1/" + user.project() + "/export";
      byte[] before = user.api().get(export).expect(200).bytes();
      user.startAnalysis(example.analysis().type());
      user.look(example + "-new");

      user.open(user.project() + example.firstStep());
      for (boolean more = true; more; ) {
        String step = example + "-walk-" + user.address().replaceFirst(".*/", "");
        user.look(step);
        assertThat(user.texts(".refusal, .problem")).as(step).allMatch(String::isEmpty);
        assertThat(user.texts(".decisions h2")).as(step).isNotEmpty();
        more = user.offers(user.say("wizard.next"));
        if (more) {
          user.next();
        }
      }
      user.press(user.say("wizard.run"));
      user.awaitResult();
      user.look(example + "-walk-result");

      assertThat(user.report(example + "-walk")).containsIgnoringWhitespaces(user.answer());
      assertThat(user.api().get(export).bytes()).as("the project").isEqualTo(before);
    }
  }
}
