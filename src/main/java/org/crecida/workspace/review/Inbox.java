package org.crecida.workspace.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.project.Project;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Service;

/** What waits for a person, in all their projects. */
@Service
public class Inbox {
  private final Projects projects;
  private final Database database;
  private final DeliverableStore store;
  private final CommentStore comments;

  /** One thing to do on a deliverable, and since when it has waited. */
  public record Item(Project project, Deliverable deliverable, Text task, Instant since) {}

  Inbox(Projects projects, Database database, DeliverableStore store, CommentStore comments) {
    this.projects = projects;
    this.database = database;
    this.store = store;
    this.comments = comments;
  }

  /** What has waited longest comes first. */
  public List<Item> of(Person person) {
    Map<UUID, Project> visible =
        projects.list(person).stream().collect(Collectors.toMap(Project::id, project -> project));
    Set<UUID> ownRuns = submittedWithRunsOf(person);
    Map<UUID, List<Comment>> open =
        comments.openInProjectsOf(person).stream()
            .collect(Collectors.groupingBy(Comment::deliverable));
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
        decision(person, project, deliverable, ownRuns.contains(deliverable.id()))
            .ifPresent(items::add);
        answers(person, project, deliverable, open.getOrDefault(deliverable.id(), List.of()))
            .ifPresent(items::add);
      }
    }
    items.sort(Comparator.comparing(Item::since));
    return items;
  }

  /** The deliverables under review that hold a run of this person's, who may not approve them. */
  private Set<UUID> submittedWithRunsOf(Person person) {
    return new HashSet<>(
        database
            .sql(
                """
            select distinct v.deliverable_id from revision v
            join revision_run h on h.deliverable_id = v.deliverable_id and h.number = v.number
            join run r on r.id = h.run_id
            where v.state = 'SUBMITTED' and r.author_id = ?
            """,
                person.id())
            .query((row, n) -> Database.uuid(row, "deliverable_id"))
            .list());
  }

  private static Optional<Item> decision(
      Person person, Project project, Deliverable deliverable, boolean ownRuns) {
    Revision latest = deliverable.latest();
    if (latest.state() == Revision.State.SUBMITTED && project.role().may(Permission.REVIEW)) {

      Text task = Text.of("review.inbox.review", latest.number(), latest.author().name());
      return ownRuns || latest.author().is(person)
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
  private static Optional<Item> answers(
      Person person, Project project, Deliverable deliverable, List<Comment> open) {
    boolean author =
        deliverable.revisions().stream().anyMatch(revision -> revision.author().is(person));
    List<Instant> waiting =
        open.stream()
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
