package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.crecida.report.DeliverableReport;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.HeldRun;
import org.crecida.result.Calculation;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.Saving;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Comment;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Deliverable;
import org.crecida.workspace.review.Revision;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;
import org.jspecify.annotations.Nullable;

/** One person's reading of one revision: what the parts of its page share. */
final class Sitting {
  private final DeliverablePage page;
  private final ReviewDesk services;
  private final Deliverable deliverable;
  private final Revision revision;
  private final Map<UUID, Calculation> calculations = new HashMap<>();
  private final Map<UUID, Study> snapshots = new HashMap<>();
  private @Nullable Brief brief;
  private Contents contents;
  private List<Comment> comments;

  Sitting(DeliverablePage page, ReviewDesk services, Deliverable deliverable, Revision revision) {
    this.page = page;
    this.services = services;
    this.deliverable = deliverable;
    this.revision = revision;
    contents =
        services
            .deliverables()
            .contents(page.person(), deliverable.project(), revision.composition());
    comments = services.comments().list(page.person(), deliverable.id());
  }

  /** Reads again what can change while the revision does not. */
  void read() {
    if (revision.frozenAt() == null) {
      calculations.clear(); // a draft follows the answers to its warnings
      brief = null;
    }
    comments = services.comments().list(person(), deliverable.id());
    contents =
        services.deliverables().contents(person(), deliverable.project(), revision.composition());
  }

  DeliverablePage page() {
    return page;
  }

  ReviewDesk services() {
    return services;
  }

  Runs runs() {
    return page.desk().runs();
  }

  Person person() {
    return page.person();
  }

  Deliverable deliverable() {
    return deliverable;
  }

  Revision revision() {
    return revision;
  }

  Contents contents() {
    return contents;
  }

  /** A run's calculation, ranked and with this revision's answers. It is loaded once. */
  Calculation calculation(Run run) {
    return calculations.computeIfAbsent(
        run.id(), id -> runs().warnings().answered(person(), id, revision.frozenAt()));
  }

  Brief brief() {
    if (brief == null) {
      List<Run> held = contents.runs();
      brief =
          new Brief(
              contents.adopted().stream()
                  .map(
                      one ->
                          new DeliverableReport.Adopted(
                              held.indexOf(one.run()), one.value(), one.reason(), one.notes()))
                  .toList(),
              held.stream().map(this::held).toList());
    }
    return brief;
  }

  private HeldRun held(Run run) {
    return new HeldRun(
        Text.literal(run.name()),
        run.analysis(),
        calculation(run),
        () -> snapshots.computeIfAbsent(run.id(), id -> runs().snapshot(person(), id)));
  }

  List<Comment> comments() {
    return comments;
  }

  int openComments() {
    return (int) comments.stream().filter(Comment::open).count();
  }

  /** Whether this is a draft that the person may change. */
  boolean editing() {
    return revision.state() == Revision.State.DRAFT && page.may(Permission.EDIT);
  }

  boolean commenting() {
    return deliverable.state() != Revision.State.APPROVED && page.may(Permission.COMMENT);
  }

  <C extends Component> C whileEditing(C component) {
    component.setVisible(editing());
    return component;
  }

  /** An action that then shows its effect, without waiting for the next poll. */
  Runnable andFollow(Runnable action) {
    return () -> {
      action.run();
      page.follow();
    };
  }

  /** Saves a change to the draft as this sitting shows it, merged with what was done since. */
  void save(UnaryOperator<Composition> change) {
    Composition seen = revision.composition();
    Composition wanted = change.apply(seen);
    Saving.attempt(
        answers -> services.deliverables().save(person(), deliverable.id(), seen, wanted, answers),
        saved -> page.follow());
  }
}
