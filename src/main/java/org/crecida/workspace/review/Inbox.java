package org.crecida.workspace.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.project.Project;
import org.crecida.workspace.project.Projects;
import org.springframework.stereotype.Service;

/** What waits for a person, in all their projects. */
@Service
public class Inbox {
  private final Projects projects;
  private final Deliverables deliverables;
  private final DeliverableStore store;
  private final CommentStore comments;

  /** One thing to do on a deliverable, and since when it has waited. */
  public record Item(Project project, Deliverable deliverable, Text task, Instant since) {}

  Inbox(
      Projects projects, Deliverables deliverables, DeliverableStore store, CommentStore comments) {
    this.projects = projects;
    this.deliverables = deliverables;
    this.store = store;
    this.comments = comments;
  }

  /** What has waited longest comes first. */
  public List<Item> of(Person person) {
    Map<UUID, Project> visible =
        projects.list(person).stream().collect(Collectors.toMap(Project::id, project -> project));
    List<Item> items = new ArrayList<>();
    for (Deliverable deliverable :
        store.select(
            """
            d.project_id in (select project_id from member where account_id = ?)
            and d.id not in (select deliverable_id from approved_report)
            """,
            person.id())) {
      Project project = visible.get(deliverable.project());
      if (project != null && project.role().may(Permission.COMMENT)) {
        decision(person, project, deliverable).ifPresent(items::add);
        answers(person, project, deliverable).ifPresent(items::add);
      }
    }
    items.sort(Comparator.comparing(Item::since));
    return items;
  }

  private Optional<Item> decision(Person person, Project project, Deliverable deliverable) {
    Revision latest = deliverable.latest();
    if (latest.state() == Revision.State.SUBMITTED && project.role().may(Permission.REVIEW)) {
      Contents contents = deliverables.contents(person, project.id(), latest.composition());
      Text task = Text.of("review.inbox.review", latest.number(), latest.author().name());
      return Reviews.ownWork(person, latest, contents).isPresent()
          ? Optional.empty()
          : Optional.of(new Item(project, deliverable, task, latest.writtenAt()));
    }
    if (deliverable.state() == Revision.State.CHANGES_REQUESTED
        && project.role().may(Permission.EDIT)) {
      Revision returned = deliverable.revision(latest.number() - 1);
      return Optional.ofNullable(returned.decision())
          .map(
              request ->
                  new Item(
                      project,
                      deliverable,
                      Text.of("review.inbox.revise", returned.number(), request.by().name()),
                      request.at()));
    }
    return Optional.empty();
  }

  /**
   * Open comments on the person's own work, or that they took part in, where another spoke last.
   */
  private Optional<Item> answers(Person person, Project project, Deliverable deliverable) {
    if (deliverable.openComments() == 0) {
      return Optional.empty();
    }
    boolean author =
        deliverable.revisions().stream().anyMatch(revision -> revision.author().is(person));
    List<Instant> waiting =
        comments.of(deliverable.id()).stream()
            .filter(Comment::open)
            .map(Comment::remarks)
            .filter(
                remarks ->
                    author || remarks.stream().anyMatch(remark -> remark.author().is(person)))
            .map(remarks -> remarks.get(remarks.size() - 1))
            .filter(last -> !last.author().is(person))
            .map(Comment.Remark::at)
            .toList();
    return waiting.stream()
        .min(Comparator.naturalOrder())
        .map(
            since ->
                new Item(
                    project, deliverable, Text.of("review.inbox.answer", waiting.size()), since));
  }
}
