package org.crecida.browser;

import java.util.List;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;

/** The steps of a review, for any page test that needs a deliverable. */
public final class DeliverableSteps {
  private DeliverableSteps() {}

  /** Opens a project with the screening and the fit of Mocúzari's peaks, and runs both. */
  public static void runTwoAnalyses(User author) {
    Study example = Example.find("mocuzari").orElseThrow().study();
    List<String> ids = List.of("design-peaks", "peak-screening");
    List<Analysis> analyses = ids.stream().map(id -> example.analysis(id).orElseThrow()).toList();
    author.openProject(
        new Study(example.name(), "", example.stations(), List.of(), analyses, List.of()));
    for (String id : ids) {
      author.open(author.project() + "/analyses/" + id);
      author.press(author.say("wizard.run"));
      author.awaitResult();
    }
  }

  /** Starts a deliverable with the latest run of each analysis, and writes its summary. */
  public static void compose(User author, String title, String summary) {
    author.click(".project-nav a[href$='/new-deliverable']");
    author.fill(author.say("review.field.title"), title);
    author.press(author.say("page.create"));
    author.press(author.say("deliverable.edit-text"));
    author.fill(author.say("review.field.summary"), summary);
    author.press(author.say("page.save"));
  }

  /** Adopts the value that the form offers first: the one nearest 100 years of the first run. */
  public static void adopt(User author, String reason) {
    author.press(author.say("deliverable.adopt"));
    author.fill(author.say("review.column.reason"), reason);
    author.press(author.say("page.save"));
  }

  /**
   * Adopts every value of the run of the analysis with this name, with one reason. It takes six
   * clicks: the form, two for the run, the whole table, the reason's field and Save.
   */
  public static void adoptWholeTable(User author, String analysis, String reason) {
    author.press(author.say("deliverable.adopt"));
    author.choose(author.say("review.column.run"), analysis);
    author.press(author.say("adoption.whole"));
    author.fill(author.say("review.column.reason"), reason);
    author.press(author.say("page.save"));
  }

  /** Submits the draft that is on the screen. */
  public static void submit(User author) {
    author.press(author.say("deliverable.submit"));
    author.press(author.say("deliverable.submit"));
    awaitState(author, "submitted");
  }

  /** Opens the deliverable from the inbox on the home page. */
  public static void openFromInbox(User person, String title) {
    person.open("");
    person.click(User.having(".inbox a", title));
  }

  /** Approves the revision that is on the screen, and returns its PDF. */
  public static byte[] approve(User reviewer) {
    reviewer.press(reviewer.say("deliverable.approve"));
    reviewer.press(reviewer.say("deliverable.approve"));
    awaitState(reviewer, "approved");
    return pdf(reviewer, "deliverable-approved.pdf");
  }

  /** Downloads the PDF of the revision that is on the screen. */
  public static byte[] pdf(User person, String name) {
    return person.download("a[href*='/revisions/'][href$='report.pdf']", name);
  }

  /** Waits, without a reload, for {@code draft}, {@code submitted} or {@code approved}. */
  public static void awaitState(User person, String state) {
    person.await("[data-state='" + state + "']");
  }
}
