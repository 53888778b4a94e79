package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.cli.Commands;
import org.crecida.formats.Archive;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An author and a reviewer, signed in at once, from a draft to an approved report. */
class ReviewIT {
  private static final String TITLE = "Design flood of the <b>Mocúzari</b> spillway";
  private static final String LEFT_OUT =
      "The 1949 peak is a post-flood estimate, not a gauged inflow.";

  @TempDir Path folder;

  @Test
  void aDeliverableGoesFromDraftToApproval() throws Exception {
    try (Visitor author = Visitor.signedIn("Author", Languages.ENGLISH);
        Visitor reviewer = Visitor.signedIn("Revisora", Languages.SPANISH)) {
      submitFirstRevision(author);
      author.share(reviewer, "reviewer");
      requestChanges(reviewer, author);
      submitSecondRevision(author);
      byte[] approved = approve(reviewer, author);

      editTheData(author);
      reviewer.sees(reviewer.say("deliverable.changed-since.list"));
      reviewer.sees("Copied from the wrong sheet.");
      reviewer.look("review-approved");
      assertThat(DeliverableSteps.pdf(reviewer, "review-later.pdf")).isEqualTo(approved);
      checkPackage(
          reviewer.download(
              reviewer.page().locator("a[href$='package.zip']"), "review-package.zip"),
          approved);
    }
  }

  private static void submitFirstRevision(Visitor author) {
    DeliverableSteps.runTwoAnalyses(author);
    author.open(author.project() + "/new-deliverable");
    author.look("review-new");
    DeliverableSteps.compose(
        author, TITLE, "=The inflow flood for checking the spillway, from 61 years of record.");
    author.press(author.say("deliverable.adopt"));
    author.look("review-adopt");
    author.press(author.say("page.cancel"));
    DeliverableSteps.adopt(
        author, "No single model fits best, so the median of the six is adopted.");
    author.look("review-draft");
    DeliverableSteps.submit(author);
    author.sees(author.say("deliverable.no-reviewer"));
    assertThat(Pdf.text(DeliverableSteps.pdf(author, "review-draft.pdf"))).contains("DRAFT", TITLE);
  }

  private static void requestChanges(Visitor reviewer, Visitor author) {
    reviewer.open("");
    reviewer.look("review-inbox");
    DeliverableSteps.openFromInbox(reviewer, TITLE);
    Locator run = reviewer.page().locator("[data-held-run]").first();
    reviewer.press(reviewer.say("brief.recompute"));
    reviewer.sees("nueve cifras");
    reviewer.click(run.getByText(reviewer.say("deliverable.runs.result")));
    reviewer.click(run.locator("[data-chart=frequency] .block-heading vaadin-button"));
    reviewer.fill(reviewer.say("review.column.comment"), "¿Se aforó el gasto de 1949?");
    reviewer.press(reviewer.say("deliverable.comment.send"));

    author.sees("¿Se aforó el gasto de 1949?");
    reviewer.sees(reviewer.say("review.refusal.open-comments", 1));
    reviewer.look("review-submitted");
    reviewer.press(reviewer.say("deliverable.request-changes"));
    reviewer.fill(
        reviewer.say("deliverable.request-changes.note"),
        "Justifique o excluya la creciente de 1949.");
    reviewer.press(reviewer.say("deliverable.request-changes"));
    DeliverableSteps.awaitState(author, "draft");
    author.sees("Justifique o excluya la creciente de 1949.");
  }

  private static void submitSecondRevision(Visitor author) {
    String project = author.project();
    author.open(project + "/analyses/design-peaks/edit/1");
    author.choose(author.say("setting.exclude_years"), "1949");
    author.page().locator("[data-setting=exclude_years] textarea").fill(LEFT_OUT);
    while (!author.address().endsWith("/5")) {
      author.next();
    }
    author.press(author.say("wizard.run"));
    author.awaitResult();
    author.press(author.say("compare.with-previous", 1));
    // The router may start on a link after the page has seemed at rest.
    author.sees("T = 10,000 years");
    assertThat(author.text()).contains("Years left out", LEFT_OUT, "T = 10,000 years");
    author.look("review-compare");

    DeliverableSteps.openFromInbox(author, TITLE);
    author.look("review-returned");
    author.press(author.say("deliverable.newer.use", 3));
    author.press(author.say("deliverable.answer"));
    author.fill(author.say("deliverable.answer.words"), "It was not. Run 3 leaves it out.");
    author.press(author.say("deliverable.answer"));
    author.press(author.say("deliverable.edit-text"));
    author.fill(author.say("deliverable.response"), "The flood of 1949 is now left out.");
    author.press(author.say("page.save"));
    DeliverableSteps.submit(author);
  }

  /** The page alone must say what was adopted, why, what was left out and what changed. */
  private static byte[] approve(Visitor reviewer, Visitor author) {
    DeliverableSteps.awaitState(reviewer, "submitted");
    assertThat(reviewer.page().locator(".adopted").innerText())
        .contains("Tr = 100", "the median of the six");
    assertThat(reviewer.page().locator(".scrutiny").innerText()).contains("1949", LEFT_OUT);
    assertThat(reviewer.page().locator(".revision-changes").innerText())
        .contains("Justifique o excluya", "is now left out", "sustituye a", "1949")
        .containsPattern("−\\d+(\\.\\d)?\u00a0%");
    reviewer.look("review-second");
    reviewer.press(reviewer.say("deliverable.resolve"));
    byte[] approved = DeliverableSteps.approve(reviewer);

    DeliverableSteps.awaitState(author, "approved");
    author.look("review-approved");
    String fingerprint = author.page().locator(".code").last().innerText();
    assertThat(Pdf.text(approved)).contains("Revisora", LEFT_OUT).doesNotContain("DRAFT");
    assertThat(Pdf.text(approved).replace(" ", "")).contains(fingerprint);
    return approved;
  }

  private static void editTheData(Visitor author) {
    author.open(author.project() + "/stations/mocuzari/series/peak");
    author.press(author.say("series.reject") + " 1942");
    author.fill(author.say("page.result.reason"), "Copied from the wrong sheet.");
    author.press(author.say("series.reject"));
    author.open(author.project());
    author.look("review-overview");
    author.open(author.project() + "/deliverables");
    author.look("review-list");
  }

  private void checkPackage(byte[] zip, byte[] approved) throws Exception {
    Archive archive = Archive.open("package", zip);
    List<String> sums = new ArrayList<>();
    for (String path : archive.paths()) {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.write(folder.resolve(path), archive.read(path));
      if (!path.equals("SHA256SUMS")) {
        sums.add(
            HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(archive.read(path)))
                + "  "
                + path);
      }
    }
    assertThat(Files.readAllLines(folder.resolve("SHA256SUMS")))
        .containsExactlyInAnyOrderElementsOf(sums);
    assertThat(archive.read("report.pdf")).isEqualTo(approved);
    assertThat(archive.read("tables.xlsx")).isNotEmpty();

    for (String run : List.of("3-design-peaks", "2-peak-screening")) {
      Path stored = folder.resolve("runs").resolve(run);
      Path out = folder.resolve("check");
      ByteArrayOutputStream printed = new ByteArrayOutputStream();
      PrintStream terminal = new PrintStream(printed, true, StandardCharsets.UTF_8);
      String project = stored.resolve("project").toString();
      int status =
          Commands.execute(
              terminal,
              terminal,
              "run",
              project,
              "--out",
              out.toString(),
              "--no-pdf",
              "--lang",
              "en");
      String said = printed.toString(StandardCharsets.UTF_8);
      assertThat(status).as(said).isZero();
      assertThat(Files.readString(folder.resolve("README.txt")))
          .contains(said.replaceFirst("(?s).*?([0-9a-f]{64}).*", "$1"));
      try (Stream<Path> files = Files.list(stored.resolve("tables"))) {
        assertThat(files.toList())
            .hasSizeGreaterThan(3)
            .allSatisfy(
                table ->
                    assertThat(out.resolve(run.substring(2)).resolve(table.getFileName()))
                        .hasSameBinaryContentAs(table));
      }
    }
  }
}
