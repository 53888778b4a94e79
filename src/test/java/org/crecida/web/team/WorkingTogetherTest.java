package org.crecida.web.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

/** Each kind of form, saved over a colleague's change. */
class WorkingTogetherTest {

  private static final String PEAKS = "/stations/upper/series/peak";

  @Test
  void aSourceSavedOverANewUnitRescalesNothing() {
    onPeaks(
        (ana, ben) -> {
          ana.press("Edit the series");
          ana.fill("Source", "Gauging book");
          ben.press("Edit the series");
          ben.choose("Variable and unit", "cfs");
          ben.tick("Keep the numbers");
          ben.press("Save");
          ana.press("Save");

          ben.sees("Gauging book");
          assertThat(ben.text()).contains("(cfs)", "1,210");
        });
  }

  @Test
  void anImportOverACorrectedValueAsksOfThatValueAlone() {
    onPeaks(
        (ana, ben) -> {
          ana.press(ana.say("series.update"));
          ana.fill(ana.say("import.paste"), "year,peak (m3/s)\n1984,1300\n1985,777\n2001,640");
          ana.press(ana.say("import.paste.read"));
          ben.press("Edit 1984");
          ben.fill("Discharge (m³/s)", "1250");
          ben.fill("Reason", "New rating");
          ben.press("Save");
          ana.press(ana.say("import.save"));

          assertThat(ana.text(".question")).containsSubsequence("1,250", "1,300");
          ana.tick("Keep their change");
          ana.press("Apply my choice");
          ana.sees("21 values, 1981–2001");
          assertThat(ana.text()).contains("1,250", "New rating", "777").doesNotContain("1,300");
        });
  }

  @Test
  void aWizardsAnalysisIsRunOnlyOnceItsQuestionIsAnswered() {
    onPeaks(
        (ana, ben) -> {
          for (User one : List.of(ana, ben)) {
            one.open(ana.project() + "/analyses/floods/edit/1");
            while (one.offers("Next")) {
              one.next();
            }
            one.fill(one.say("wizard.notes"), one == ana ? "Ana's note" : "Ben's note");
          }
          ben.fill(ben.say("wizard.name"), "Named by Ben");
          ben.press(ben.say("wizard.run"));
          ben.awaitResult();
          ana.press(ana.say("wizard.run"));

          assertThat(ana.text(".question")).containsSubsequence("Ben's note", "Ana's note");
          ana.tick("Keep mine");
          ana.press("Apply my choice");
          ana.sees("The engineer’s notes: Ana's note");
          assertThat(ana.text("h1")).isEqualTo("Named by Ben");
        });
  }

  @Test
  void aDraftThatChangedIsShownBeforeItIsSubmitted() {
    together(
        (ana, ben) -> {
          DeliverableSteps.runTwoAnalyses(ana);
          ana.share(ben, "editor");
          DeliverableSteps.compose(ana, "Spillway", "A summary.");
          ben.open(ana.address());
          ana.press("Submit for review");
          DeliverableSteps.adopt(ben, "It fits best.");
          ana.press("Submit for review");

          assertThat(ana.text(".question")).contains("It fits best.");
          ana.tick("Submit it with their changes");
          ana.press("Apply my choice");
          DeliverableSteps.awaitState(ben, "submitted");
        });
  }

  @Test
  void editsOfDataAndOfADraftAreUndoneFromTheActivityPage() {
    onPeaks(
        (ana, ben) -> {
          String peaks = ana.address();
          ana.press("Edit 1984");
          ana.fill("Discharge (m³/s)", "1250");
          ana.fill("Reason", "New rating");
          ana.press("Save");
          DeliverableSteps.compose(ana, "Spillway", "A hasty summary.");
          ben.press("Activity");
          for (int entry : List.of(3, 5)) {
            ben.press("Undo no. " + entry);
            ben.press("Undo");
            ben.sees("Undid no. " + entry);
          }

          ana.until("the summary to go", () -> !ana.text().contains("A hasty summary."));
          ana.open(peaks);
          assertThat(ana.text()).contains("1,210").doesNotContain("1,250");
        });
  }

  private static void onPeaks(BiConsumer<User, User> work) {
    together(
        (ana, ben) -> {
          ana.openProject(Samples.small("Shared"));
          ana.share(ben, "editor");
          String peaks = ana.project() + PEAKS;
          ana.open(peaks);
          ben.open(peaks);
          work.accept(ana, ben);
        });
  }

  private static void together(BiConsumer<User, User> work) {
    try (User ana = User.signedIn("Ana", Languages.ENGLISH);
        User ben = User.signedIn("Ben", Languages.ENGLISH)) {
      work.accept(ana, ben);
    }
  }
}
