package org.crecida.web.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** A draft that two people write. */
class DeliverablePageTest {
  @Test
  void twoPeopleEditOneDraftWhichIsThenWithdrawn() {
    try (User author = User.signedIn("Autora", Languages.SPANISH);
        User colleague = User.signedIn("Colleague", Languages.ENGLISH)) {
      DeliverableSteps.runTwoAnalyses(author);
      author.share(colleague, "editor");
      DeliverableSteps.compose(author, "Vertedor", "Primer resumen.");
      colleague.open(author.project() + "/deliverables");
      colleague.look("review-list");
      colleague.press("Vertedor");

      author.press(author.say("deliverable.edit-text"));
      author.fill(author.say("review.field.summary"), "Resumen de la autora.");
      colleague.press(colleague.say("deliverable.edit-text"));
      colleague.fill(colleague.say("review.field.title"), "Spillway");
      colleague.fill(colleague.say("review.field.summary"), "Their summary.");
      colleague.press(colleague.say("page.save"));
      author.press(author.say("page.save"));
      assertThat(author.text(".question"))
          .containsSubsequence("«Their summary.»", "«Resumen de la autora.»");
      author.look("review-conflict");
      author.tick(author.say("merge.keep-mine"));
      author.press(author.say("merge.confirm"));
      colleague.sees("Resumen de la autora.");
      assertThat(colleague.text("h1")).isEqualTo("Spillway");

      DeliverableSteps.submit(author);
      author.press(author.say("deliverable.withdraw"));
      author.press(author.say("deliverable.withdraw"));
      author.press(author.say("deliverable.runs.up"));
      assertThat(author.text("[data-held-run] h3")).startsWith("Screening");
      author.press(author.say("deliverable.runs.choose"));
      author.tick("Design peaks");
      author.press(author.say("page.save"));
      author.sees("Se quitó: Design peaks (corrida 1)");
      author.press(author.say("deliverable.revision", 1));
      author.sees("Autora retiró la versión 1");
      author.press(author.say("deliverable.to-latest"));
      DeliverableSteps.awaitState(author, "draft");
    }
  }
}
