package org.crecida.browser;

import com.microsoft.playwright.Locator;
import java.nio.charset.StandardCharsets;

/** The steps of a review, for any browser test that needs a deliverable. */
public final class DeliverableSteps {
  private DeliverableSteps() {}

  /** Gives another person the reviewer's role in the project that its owner has open. */
  public static void addReviewer(Visitor owner, Visitor reviewer) {
    addMember(owner, reviewer, "reviewer");
  }

  static void addMember(Visitor owner, Visitor member, String role) {
    owner
        .server()
        .call(
            owner.username(),
            "PUT",
            owner.project() + "/members/" + member.username(),
            "application/json",
            ("{\"role\":\"" + role + "\"}").getBytes(StandardCharsets.UTF_8));
  }

  /** Starts a deliverable with the latest run of each analysis, and writes its summary. */
  public static void compose(Visitor author, String title, String summary) {
    author.click(author.page().locator(".project-nav a[href$='/new-deliverable']"));
    author.fill(author.say("review.field.title"), title);
    author.press(author.say("page.create"));
    author.press(author.say("deliverable.edit-text"));
    author.fill(author.say("review.field.summary"), summary);
    author.press(author.say("page.save"));
  }

  /** Adopts the value that the form offers first: the one nearest 100 years of the first run. */
  public static void adopt(Visitor author, String reason) {
    author.press(author.say("deliverable.adopt"));
    author.fill(author.say("review.column.reason"), reason);
    author.press(author.say("page.save"));
  }

  /** Submits the draft that is on the screen. */
  public static void submit(Visitor author) {
    author.press(author.say("deliverable.submit"));
    author.press(author.say("deliverable.submit"));
    awaitState(author, "submitted");
  }

  /** Opens the deliverable from the inbox on the home page. */
  public static void openFromInbox(Visitor person, String title) {
    person.open("");
    person.click(
        person
            .page()
            .locator(".inbox a")
            .filter(new Locator.FilterOptions().setHasText(title))
            .first());
  }

  /** Approves the revision that is on the screen, and returns its PDF. */
  public static byte[] approve(Visitor reviewer) {
    reviewer.press(reviewer.say("deliverable.approve"));
    reviewer.press(reviewer.say("deliverable.approve"));
    awaitState(reviewer, "approved");
    return pdf(reviewer, "deliverable-approved.pdf");
  }

  /** Downloads the PDF of the revision that is on the screen, and keeps it as {@code name}. */
  public static byte[] pdf(Visitor person, String name) {
    return person.download(
        person.page().locator("a[href*='/revisions/'][href$='report.pdf']"), name);
  }

  /** Waits, without a reload, for {@code draft}, {@code submitted} or {@code approved}. */
  public static void awaitState(Visitor person, String state) {
    person.page().locator("[data-state='" + state + "']").waitFor();
    person.settle();
  }
}
