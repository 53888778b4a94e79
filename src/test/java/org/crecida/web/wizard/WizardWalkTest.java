package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.browser.Browserless;
import org.crecida.browser.Chromium;
import org.crecida.browser.User;
import org.crecida.browser.Visitor;
import org.crecida.browser.WizardExample;
import org.crecida.text.Languages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every wizard, step by step, on an example of its type. */
class WizardWalkTest {
  private static final Set<Class<?>> SHOWN = new HashSet<>();
  private static Optional<Visitor> onlooker = Optional.empty();

  @BeforeAll
  static void openABrowser() {
    if (!ExampleAnalysis.isNarrowed() && Chromium.installed()) {
      onlooker = Optional.of(Visitor.signedIn("Ingeniera", Languages.SPANISH));
    }
  }

  @AfterAll
  static void closeIt() {
    onlooker.ifPresent(Visitor::close);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.crecida.browser.WizardExample#all")
  void nextAloneLeadsToAReportAndChangesNoSetting(WizardExample example) {
    try (User user = User.signedIn("Ingeniera", Languages.SPANISH)) {
      user.openProject(example.study());
      String export = "api/v1/" + user.project() + "/export";
      byte[] before = user.api().get(export).expect(200).bytes();
      onlooker.ifPresent(visitor -> user.share(visitor, "editor"));
      user.startAnalysis(example.analysis().type());
      user.look(example + "-new");

      user.open(user.project() + example.firstStep());
      for (boolean more = true; more; ) {
        String step = example + "-walk-" + user.address().replaceFirst(".*/", "");
        user.look(step);
        onlooker.ifPresent(visitor -> showIfNew(user, visitor, step));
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

  /** The browser opens only the steps that have a new kind of field or evidence. */
  private static void showIfNew(User user, Visitor visitor, String step) {
    if (user instanceof Browserless walker && SHOWN.addAll(walker.parts())) {
      visitor.open(user.address());
      visitor.await(".step-body");
      visitor.look(step);
    }
  }
}
