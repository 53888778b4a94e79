package org.crecida.web.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.Pdf;
import org.crecida.browser.User;
import org.crecida.report.WordFile;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** A draft that two people write. */
class DeliverablePageTest {
  @Test
  void aWarningIsAnsweredOnceAndASubmittedRevisionKeepsItsAnswer() {
    try (User author = User.signedIn("Autora", Languages.SPANISH)) {
      DeliverableSteps.runTwoAnalyses(author);
      DeliverableSteps.compose(author, "Vertedor", "Resumen.");
      DeliverableSteps.adopt(author, "Es la mediana.");
      String deliverable = author.address();
      assertThat(author.text(".adopted"))
          .contains("6,390", "1949", "Gumbel, momentos L", "De los demás modelos");

      author.click(".adopted .sentence vaadin-button");
      author.fill(author.say("warnings.answer.words"), "Se cotejó con la libreta.");
      author.press(author.say("page.save"));
      author.sees("Se cotejó con la libreta.");
      assertThat(author.text()).containsOnlyOnce("Se cotejó con la libreta.");
      author.press(author.say("brief.recompute"));
      author.sees("Se recalcularon las 2 corridas");
      author.look("review-answered");
      DeliverableSteps.submit(author);

      author.open(author.project() + "/analyses/design-peaks");
      author.press(author.say("warnings.answer.edit"));
      author.fill(author.say("warnings.answer.words"), "Otra respuesta.");
      author.press(author.say("page.save"));
      author.sees("Otra respuesta.");
      assertThat(author.report("answered.pdf")).containsOnlyOnce("Otra respuesta.");
      assertThat(word(author, "runs")).contains("Otra respuesta.");
      author.open(deliverable.substring(deliverable.indexOf("projects/")));
      assertThat(author.text()).contains("Se cotejó").doesNotContain("Otra respuesta.");
      assertThat(Pdf.text(DeliverableSteps.pdf(author, "answered-deliverable.pdf")))
          .containsOnlyOnce("Se cotejó con la libreta.")
          .doesNotContain("Otra respuesta.");
      assertThat(word(author, "revisions"))
          .contains("Se cotejó con la libreta.")
          .doesNotContain("Otra respuesta.");
    }
  }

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

  private static String word(User person, String kind) {
    byte[] docx = person.download("a[href*='/" + kind + "/'][href*='report.docx']", kind + ".docx");
    try {
      return WordFile.of(docx).parts().get("document");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
