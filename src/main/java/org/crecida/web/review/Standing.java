package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Reviews;
import org.crecida.workspace.review.Revision;
import org.crecida.workspace.review.Revision.Decision;

/** Where a revision stands, whose turn it is, and the buttons that move it on. */
final class Standing {
  private final Sitting sitting;
  private final Revision revision;
  private final UUID id;

  Standing(Sitting sitting) {
    this.sitting = sitting;
    revision = sitting.revision();
    id = sitting.deliverable().id();
  }

  Component view(Runnable toComments) {
    Live<?> view =
        new Live<>(
            () -> List.of(sitting.openComments(), Cautions.of(sitting)),
            (state, box) -> {
              Decision decision = revision.decision();
              box.add(
                  decision != null
                      ? decided(decision)
                      : revision.state() == Revision.State.DRAFT ? draft() : submitted());
              if (sitting.openComments() > 0) {
                box.add(
                    Parts.row(
                        Actions.quiet(
                            Words.of("deliverable.comments.waiting", sitting.openComments()),
                            toComments)));
              }
              box.add(Cautions.shown(Cautions.of(sitting)));
            });
    view.getElement().setAttribute("data-state", revision.state().name().toLowerCase(Locale.ROOT));
    return view;
  }

  private Component decided(Decision decision) {
    boolean approved = revision.state() == Revision.State.APPROVED;
    Notice notice =
        new Notice(approved ? Tone.GOOD : Tone.PLAIN, decisionWords(revision, decision));
    if (!approved) {
      notice.add(
          Actions.link(
              Words.of("deliverable.to-latest"), ReviewAddresses.of(sitting.deliverable())));
    }
    return notice;
  }

  /** Who decided what of a revision, and their note. */
  static String decisionWords(Revision revision, Decision decision) {
    String message =
        switch (revision.state()) {
          case APPROVED -> "deliverable.decided.approved";
          case WITHDRAWN -> "deliverable.decided.withdrawn";
          default -> "deliverable.decided.changes-requested";
        };
    String words =
        Words.of(message, decision.by().name(), revision.number(), Words.of(decision.at()));
    return (words + "\n" + decision.note()).strip();
  }

  private Component draft() {
    Notice notice = new Notice(Tone.PLAIN, Words.of("deliverable.standing.draft"));
    if (sitting.deliverable().state() == Revision.State.CHANGES_REQUESTED) {
      Revision returned = sitting.deliverable().revision(revision.number() - 1);
      notice =
          new Notice(
              Tone.CAUTION, decisionWords(returned, Objects.requireNonNull(returned.decision())));
    }
    List<Text> lacks = sitting.contents().lacks();
    if (sitting.editing() && !lacks.isEmpty()) {
      notice.add(new Span(Words.of("deliverable.before-submitting")), Parts.bullets(lacks));
    }
    Button submit = Actions.primary(Words.of("deliverable.submit"), this::askToSubmit);
    submit.setEnabled(lacks.isEmpty());
    Button delete =
        Actions.removal(
            Words.of("page.delete"),
            Words.of("deliverable.delete", revision.composition().title()),
            this::delete);
    delete.setVisible(revision.number() == 1 && sitting.page().may(Permission.MANAGE));
    notice.add(sitting.whileEditing(Parts.row(submit, delete)));
    return notice;
  }

  private Component submitted() {
    DeliverablePage page = sitting.page();
    Notice notice =
        new Notice(Tone.PLAIN, Words.of("deliverable.standing.submitted", revision.number()));
    if (page.may(Permission.REVIEW)) {
      Optional<Text> obstacle = obstacle();
      obstacle.ifPresent(words -> notice.add(new Span(Words.of(words))));
      Button approve =
          Actions.primary(Words.of("deliverable.approve"), () -> new ApprovalForm(sitting).open());
      approve.setEnabled(obstacle.isEmpty());
      notice.add(
          Parts.row(
              approve,
              Actions.button(Words.of("deliverable.request-changes"), this::askForChanges)));
    } else if (page.may(Permission.EDIT)) {
      noReviewer().ifPresent(words -> notice.add(new Span(Words.of(words))));
      notice.add(Actions.button(Words.of("deliverable.withdraw"), this::askToWithdraw));
    }
    return notice;
  }

  private Optional<Text> obstacle() {
    int open = sitting.openComments();
    return Reviews.ownWork(sitting.person(), revision, sitting.contents())
        .or(
            () ->
                open == 0
                    ? Optional.empty()
                    : Optional.of(Text.of("review.refusal.open-comments", open)));
  }

  private Optional<Text> noReviewer() {
    boolean any =
        sitting.services().members().list(sitting.person(), sitting.page().project()).stream()
            .filter(member -> member.enabled() && member.role().may(Permission.REVIEW))
            .anyMatch(
                member -> Reviews.ownWork(member.person(), revision, sitting.contents()).isEmpty());
    return any ? Optional.empty() : Optional.of(Text.of("deliverable.no-reviewer"));
  }

  private void askToSubmit() {
    List<Text> cautions = new ArrayList<>(Cautions.of(sitting));
    if (sitting.contents().adopted().isEmpty()) {
      cautions.add(Text.of("deliverable.adopted.none"));
    }
    noReviewer().ifPresent(cautions::add);
    new SubmissionForm(sitting, cautions).open();
  }

  private void askToWithdraw() {
    Actions.confirm(
        Words.of("deliverable.withdraw"),
        Words.of("deliverable.withdraw.help", revision.number()),
        sitting.andFollow(
            () ->
                sitting
                    .services()
                    .deliverables()
                    .withdraw(sitting.person(), id, revision.number())));
  }

  private void askForChanges() {
    new RemarkForm(
            sitting,
            "deliverable.request-changes",
            "deliverable.request-changes.note",
            note ->
                sitting
                    .services()
                    .reviews()
                    .requestChanges(sitting.person(), id, revision.number(), note),
            Parts.prose(Words.of("deliverable.request-changes.help", revision.number())))
        .open();
  }

  private void delete() {
    sitting.services().deliverables().delete(sitting.person(), id);
    Actions.go(ReviewAddresses.all(sitting.page().project()));
  }
}
