package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crecida.web.frame.Saving;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Comment;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Deliverable;
import org.crecida.workspace.review.Revision;
import org.crecida.workspace.run.Runs;

/** One person's reading of one revision: what the parts of its page share. */
final class Sitting {
  private final DeliverablePage page;
  private final ReviewDesk services;
  private final Deliverable deliverable;
  private final Revision revision;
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
