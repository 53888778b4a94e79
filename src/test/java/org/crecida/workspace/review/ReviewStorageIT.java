package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crecida.analysis.Progress;
import org.crecida.browser.Pdf;
import org.crecida.formats.Archive;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Forbidden;
import org.crecida.workspace.OnEachDatabase;
import org.crecida.workspace.Person;
import org.crecida.workspace.Samples;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Asked;
import org.crecida.workspace.merge.Conflict;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.project.Role;
import org.crecida.workspace.review.Revision.State;
import org.crecida.workspace.run.Run;

/** The rules of a review, on both databases. */
class ReviewStorageIT {
  /** A project with an owner, a reviewer, one run and a draft that can be submitted. */
  private static final class Case {
    final Workspace workspace;
    final Deliverables deliverables;
    final Reviews reviews;
    final Comments comments;
    final Person owner;
    final Person reviewer;
    final UUID project;
    final Run run;
    final Composition first;
    final UUID id;

    Case(Workspace workspace) {
      this.workspace = workspace;
      deliverables = workspace.bean(Deliverables.class);
      reviews = workspace.bean(Reviews.class);
      comments = workspace.bean(Comments.class);
      owner = workspace.person("Owner");
      project = workspace.projects.create(owner, Samples.small("Dam"));
      reviewer = workspace.member(owner, project, Role.REVIEWER);
      run = workspace.run(owner, project, Samples.FLOODS);
      first = Samples.composition(run);
      id = deliverables.create(owner, project, first).id();
    }

    Case submitted() {
      deliverables.submit(owner, id, first);
      return this;
    }

    Deliverable now() {
      return deliverables.get(owner, id);
    }

    List<String> inbox(Person person) {
      return english(
          workspace.bean(Inbox.class).of(person).stream().map(Inbox.Item::task).toList());
    }
  }

  private static List<String> english(List<Text> texts) {
    return texts.stream().map(text -> text.in(Languages.ENGLISH)).toList();
  }

  private static void refused(String words, Runnable act) {
    assertThatThrownBy(act::run).isInstanceOf(Refusal.class).hasMessageContaining(words);
  }

  @OnEachDatabase
  void aSubmittedRevisionAndItsFilesOutliveEditsToTheProject(Workspace workspace) {
    Case at = new Case(workspace).submitted();
    DeliverableFiles files = workspace.bean(DeliverableFiles.class);
    Revision frozen = at.now().latest();
    byte[] draft = files.pdf(at.reviewer, at.id, 1);

    assertThat(
            Asked.by(
                answers ->
                    at.deliverables.save(
                        at.owner, at.id, at.first, at.first.worded("x", "y", ""), answers)))
        .singleElement()
        .asString()
        .contains("can no longer be changed");
    refused("a deliverable uses it", () -> workspace.runs.delete(at.owner, at.run.id()));
    refused("stays on record", () -> at.deliverables.delete(at.owner, at.id));
    workspace.change(
        at.owner,
        at.project,
        study ->
            Samples.without(
                Samples.withPeak(Samples.small("Renamed"), 1984, 9999), Samples.FLOODS));

    assertThat(at.now().latest()).isEqualTo(frozen);
    assertThat(files.pdf(at.owner, at.id, 1)).isEqualTo(draft);
    assertThat(at.deliverables.contents(at.owner, at.project, at.first).runs())
        .allMatch(Run::outOfDate);
    at.reviews.approve(at.reviewer, at.id, 1, "", Progress.IGNORED);
    assertThat(Archive.open("package", files.reviewPackage(at.owner, at.id, 1)).read("report.pdf"))
        .isEqualTo(files.pdf(at.reviewer, at.id, 1))
        .isNotEqualTo(draft);
    refused(
        "can no longer be changed",
        () -> at.deliverables.save(at.owner, at.id, at.first, at.first.worded("x", "y", "")));
    refused("comments are closed", () -> at.comments.add(at.owner, at.id, 1, Topic.WHOLE, "Late."));
    refused("not awaiting review", () -> at.reviews.requestChanges(at.reviewer, at.id, 1, "Late."));
  }

  @OnEachDatabase
  void nobodyApprovesTheirOwnRevisionOrRunsWhateverTheirRoleIsNow(Workspace workspace) {
    Case at = new Case(workspace);
    Person runner = workspace.member(at.owner, at.project, Role.EDITOR);
    Person submitter = workspace.member(at.owner, at.project, Role.EDITOR);
    Composition theirs = Samples.composition(workspace.run(runner, at.project, Samples.FLOODS));
    at.deliverables.save(at.owner, at.id, at.first, theirs);
    at.deliverables.submit(submitter, at.id, theirs);

    for (Person former : List.of(runner, submitter)) {
      workspace.members.put(at.owner, at.project, former.username(), Role.REVIEWER);
      assertThatThrownBy(() -> at.reviews.approve(former, at.id, 1, "", Progress.IGNORED))
          .isInstanceOf(Forbidden.class)
          .hasMessageContaining("another reviewer must approve");
      assertThat(at.inbox(former)).isEmpty();
    }
    assertThat(at.reviews.approve(at.reviewer, at.id, 1, "", Progress.IGNORED).state())
        .isEqualTo(State.APPROVED);
  }

  @OnEachDatabase
  void anOpenCommentOfAnyRevisionBarsApprovalAndTheInboxFollowsTheTurns(Workspace workspace) {
    Case at = new Case(workspace).submitted();
    assertThat(at.inbox(at.reviewer)).containsExactly("Review revision 1, from Owner");
    Table table = workspace.runs.calculation(at.owner, at.run.id()).result().tables().get(0);
    UUID comment =
        at.comments.add(at.reviewer, at.id, 1, Topic.of(at.run.id(), table), "=Why\nthis?").id();
    refused("is empty", () -> at.reviews.requestChanges(at.reviewer, at.id, 1, " "));
    at.reviews.requestChanges(at.reviewer, at.id, 1, "Explain the model.");

    assertThat(at.now().state()).isEqualTo(State.CHANGES_REQUESTED);
    assertThat(at.inbox(at.reviewer)).isEmpty();
    assertThat(at.inbox(at.owner)).hasSize(2);
    at.comments.answer(at.owner, comment, "It fits best.");
    at.submitted();
    assertThat(at.inbox(at.owner)).isEmpty();
    assertThat(at.inbox(at.reviewer))
        .containsExactly("Answer or resolve comments (1)", "Review revision 2, from Owner");

    refused(
        "not awaiting review",
        () -> at.reviews.approve(at.reviewer, at.id, 1, "", Progress.IGNORED));
    refused(
        "open comments (1)", () -> at.reviews.approve(at.reviewer, at.id, 2, "", Progress.IGNORED));
    at.comments.resolve(at.reviewer, comment);
    at.comments.reopen(at.reviewer, comment);
    refused(
        "open comments (1)", () -> at.reviews.approve(at.reviewer, at.id, 2, "", Progress.IGNORED));
    at.comments.resolve(at.reviewer, comment);
    refused(
        "commented while",
        () ->
            at.reviews.approve(
                at.reviewer,
                at.id,
                2,
                "",
                share -> {
                  if (share == 1) {
                    at.comments.answer(at.owner, comment, "See also 1984.");
                  }
                }));
    at.reviews.approve(at.reviewer, at.id, 2, "For the spillway only.", Progress.IGNORED);

    assertThat(Pdf.text(workspace.bean(DeliverableFiles.class).pdf(at.owner, at.id, 2)))
        .containsSubsequence(
            "For the spillway only.",
            "Revision 1, returned for changes",
            "Explain the model.",
            "Comment 1: Table",
            "It fits best.",
            "See also 1984.");

    assertThat(at.inbox(at.reviewer)).isEmpty();
    byte[] zip = workspace.bean(DeliverableFiles.class).reviewPackage(at.owner, at.id, 2);
    assertThat(
            new String(Archive.open("package", zip).read("comments.csv"), StandardCharsets.UTF_8))
        .contains("\"'=Why\nthis?\"", "It fits best.");
    assertThat(
            english(
                workspace.bean(ActivityLog.class).list(at.owner, at.project, 0, 1).stream()
                    .map(ActivityLog.Entry::what)
                    .toList()))
        .containsExactly("Approved revision 2 of “Spillway flood”");
  }

  @OnEachDatabase
  void revisionsAreComparedByValuesRunsAndData(Workspace workspace) {
    Case at = new Case(workspace).submitted();
    at.deliverables.withdraw(at.owner, at.id, 1);
    workspace.change(at.owner, at.project, study -> Samples.withPeak(study, 1984, 2210));
    Run newer = workspace.run(at.owner, at.project, Samples.FLOODS);
    at.deliverables.save(at.owner, at.id, at.first, at.first.replacing(at.run.id(), newer));
    Comparisons comparisons = workspace.bean(Comparisons.class);

    RevisionChanges changes = comparisons.ofRevisions(at.reviewer, at.id, 1, 2);
    RunChanges causes = comparisons.ofRuns(at.reviewer, at.run.id(), newer.id());

    assertThat(changes.adopted())
        .extracting(ValueChange::before, ValueChange::after)
        .containsExactly(tuple(at.run.designValues().get(0), newer.designValues().get(0)));
    assertThat(changes.replaced()).hasSize(1);
    assertThat(changes.wording()).isEmpty();
    assertThat(english(causes.data().stream().map(Difference::change).toList()))
        .singleElement()
        .asString()
        .contains("1984", "1,210", "2,210");
    assertThat(causes.settings()).isEmpty();
    assertThat(comparisons.ofRevisions(at.reviewer, at.id, 1, 1).lines()).isEmpty();
  }

  @OnEachDatabase
  void aColleaguesChangeToTheDraftIsNeitherOverwrittenNorSubmittedUnseen(Workspace workspace) {
    Case at = new Case(workspace);
    Person editor = workspace.member(at.owner, at.project, Role.EDITOR);
    Composition theirs = at.first.worded(at.first.title(), "Their summary.", "");
    at.deliverables.save(editor, at.id, at.first, theirs);

    assertThat(
            Asked.by(
                answers ->
                    at.deliverables.save(
                        at.owner, at.id, at.first, at.first.worded("Mine", "", ""), answers)))
        .containsExactly("Summary | “Their summary.” | (none)");
    assertThatThrownBy(at::submitted).isInstanceOf(Conflict.class);
    assertThat(at.now().latest().composition()).isEqualTo(theirs);
  }

  @OnEachDatabase
  void aSubmissionAfterANewerRunShowsItAndKeepsTheAuthorsAccount(Workspace workspace) {
    Case at = new Case(workspace).submitted();
    at.deliverables.withdraw(at.owner, at.id, 1);
    Run newer = workspace.run(at.owner, at.project, Samples.FLOODS);
    Composition theirs = at.first.replacing(at.run.id(), newer);
    at.deliverables.save(at.owner, at.id, at.first, theirs);
    Function<Answers, Deliverable> submit =
        answers -> at.deliverables.submit(at.owner, at.id, at.first, "Refitted.", answers);
    Composition both = theirs.worded(theirs.title(), theirs.summary(), "Refitted.");

    assertThat(Asked.by(submit))
        .singleElement()
        .asString()
        .contains("run 2 takes the place of run 1");
    assertThat(Asked.answering(Side.MINE, submit).latest())
        .extracting(Revision::state, Revision::composition)
        .containsExactly(State.DRAFT, both);
    assertThat(Asked.answering(Side.THEIRS, submit).latest())
        .extracting(Revision::state, Revision::composition)
        .containsExactly(State.SUBMITTED, both);
  }

  @OnEachDatabase
  void textTypedWhileAColleagueSubmitsCanGoIntoANewDraft(Workspace workspace) {
    Case at = new Case(workspace).submitted();
    Composition mine = at.first.worded(at.first.title(), "An hour's writing.", "");
    Function<Answers, Deliverable> save =
        answers -> at.deliverables.save(at.owner, at.id, at.first, mine, answers);

    assertThat(Asked.answering(Side.THEIRS, save).state()).isEqualTo(State.SUBMITTED);
    assertThat(Asked.answering(Side.MINE, save).revisions())
        .extracting(Revision::state, Revision::composition)
        .containsExactly(tuple(State.WITHDRAWN, at.first), tuple(State.DRAFT, mine));
  }

  @OnEachDatabase
  void anEditOfADraftIsLoggedWithItsTextAndCanBeUndone(Workspace workspace) {
    Case at = new Case(workspace);
    Composition bare = at.first.withRuns(List.of());
    at.deliverables.save(at.owner, at.id, at.first, bare);
    ActivityLog.Entry entry =
        workspace.bean(ActivityLog.class).list(at.owner, at.project, 0, 1).get(0);
    at.deliverables.save(at.owner, at.id, bare, bare.worded("Later", bare.summary(), ""));

    assertThat(entry.edited()).isEqualTo(ActivityLog.Edited.DRAFT);
    assertThat(english(entry.details()))
        .contains("Taken out: floods (run 1)")
        .anyMatch(line -> line.endsWith("“It fits best.” → (none)"));
    Runnable undo = () -> at.deliverables.undo(at.owner, at.project, entry.number(), Answers.NONE);
    undo.run();
    assertThat(at.now().latest().composition())
        .isEqualTo(at.first.worded("Later", bare.summary(), ""));
    refused("nothing to undo", undo);
  }

  @OnEachDatabase
  void aReportMarksTheRunsThatRestOnSupersededData(Workspace workspace) {
    Case at = new Case(workspace);
    workspace.change(
        at.owner,
        at.project,
        study ->
            Samples.withPeak(study, 1984, 2210)
                .with(study.analyses().get(0).renamed("again", "Refitted")));
    Run newer = workspace.run(at.owner, at.project, "again");
    Composition both = Samples.composition(newer).withRuns(List.of(at.run.id(), newer.id()));
    at.deliverables.save(at.owner, at.id, at.first, both);
    Supplier<String> report =
        () -> Pdf.text(workspace.bean(DeliverableFiles.class).pdf(at.owner, at.id, 1));
    Consumer<String> marksTheFirst =
        text ->
            assertThat(text)
                .containsSubsequence(
                    "Out of date, and not comparable with later runs: floods (run 1).",
                    "1,210 → 2,210 for 1984",
                    "and what it is compared with",
                    "(out of date)",
                    "Largest observed at",
                    "This run is out of date")
                .doesNotContain("Refitted (out of date)", "0.00 %");

    marksTheFirst.accept(report.get());
    at.deliverables.submit(at.owner, at.id, both);
    marksTheFirst.accept(report.get());
    refused(
        "while the report was being printed",
        () ->
            at.reviews.approve(
                at.reviewer,
                at.id,
                1,
                "",
                share -> {
                  if (share == 1) {
                    workspace.change(
                        at.owner, at.project, study -> Samples.withPeak(study, 1990, 9));
                  }
                }));
    at.reviews.approve(at.reviewer, at.id, 1, "", Progress.IGNORED);
    assertThat(report.get())
        .contains("1,210 → 2,210 for 1984", "Refitted (out of date)", "1,540 → 9 for 1990");
  }

  @OnEachDatabase
  void aDraftTakesOnlyItsOwnProjectsRunsAndValuesAndIsWholeBeforeItGoes(Workspace workspace) {
    Case at = new Case(workspace);
    Run foreign =
        workspace.run(
            at.owner, workspace.projects.create(at.owner, Samples.small("Other")), Samples.FLOODS);
    Consumer<Composition> save = wanted -> at.deliverables.save(at.owner, at.id, at.first, wanted);

    refused("not a finished run of this project", () -> save.accept(Samples.composition(foreign)));
    refused(
        "no design value “x@1”",
        () -> save.accept(at.first.adopting(new Adoption(at.run.id(), "x@1", "No."))));
    refused("The title is empty", () -> save.accept(at.first.worded(" ", "", "")));
    refused("the limit is 200", () -> save.accept(at.first.worded("x".repeat(201), "", "")));
    refused(
        "no such run",
        () -> at.comments.add(at.reviewer, at.id, 1, Topic.of(foreign.id()), "Why?"));
    refused(
        "no such run",
        () ->
            at.comments.add(
                at.reviewer, at.id, 1, new Topic(Topic.Kind.TABLE, at.run.id(), "x"), "Why?"));
    Composition bare =
        at.first
            .worded("Bare", "", "")
            .adopting(new Adoption(at.run.id(), at.first.adoptions().get(0).key(), ""));
    save.accept(bare);
    refused(
        "Write the summary. Give the reason", () -> at.deliverables.submit(at.owner, at.id, bare));

    at.comments.add(at.reviewer, at.id, 1, Topic.of(at.run.id()), "Early.");
    at.deliverables.delete(at.owner, at.id);
    workspace.runs.delete(at.owner, at.run.id());
    assertThat(at.deliverables.list(at.owner, at.project)).isEmpty();
  }
}
