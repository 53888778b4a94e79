package org.crecida.workspace.review;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Access;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Revision.State;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Service;

/** Lists, composes and submits deliverables. */
@Service
public class Deliverables {
  private static final int MOST_RUNS = 200;

  private final Access access;
  private final Runs runs;
  private final DeliverableStore store;
  private final ActivityLog log;

  Deliverables(Access access, Runs runs, DeliverableStore store, ActivityLog log) {
    this.access = access;
    this.runs = runs;
    this.store = store;
    this.log = log;
  }

  /** A project's deliverables, the newest first. */
  public List<Deliverable> list(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return store.select("d.project_id = ?", project);
  }

  public Deliverable get(Person person, UUID id) {
    Deliverable found = store.get(id);
    access.require(person, found.project(), Permission.READ);
    return found;
  }

  /** The runs and the adopted values of a composition, whether it is saved or not. */
  public Contents contents(Person person, UUID project, Composition composition) {
    return Contents.of(composition, runs.getAll(person, project, composition.runs()));
  }

  /** Starts a deliverable, as the draft of its first revision. */
  public Deliverable create(Person person, UUID project, Composition composition) {
    return access.change(
        person,
        project,
        Permission.EDIT,
        () -> {
          check(person, project, composition);
          UUID id = store.insert(project);
          store.addDraft(id, 1, person, composition);
          log.add(person, project, Text.of("review.did.create", composition.title()));
          return store.get(id);
        });
  }

  /**
   * Saves the draft.
   *
   * @throws DraftConflict if somebody else has saved it since {@code seen}
   */
  public Deliverable save(Person person, UUID id, Composition seen, Composition wanted) {
    return change(
        person,
        id,
        Permission.EDIT,
        deliverable -> {
          Revision draft = draft(deliverable);
          if (!draft.composition().equals(wanted)) {
            requireSeen(person, deliverable, seen);
            check(person, deliverable.project(), wanted);
            store.saveDraft(id, draft.number(), person, wanted);
          }
        });
  }

  /** Freezes the draft, which must still be as it was {@code seen}, and sends it for review. */
  public Deliverable submit(Person person, UUID id, Composition seen) {
    return change(
        person,
        id,
        Permission.EDIT,
        deliverable -> {
          Revision draft = draft(deliverable);
          requireSeen(person, deliverable, seen);
          Contents contents = contents(person, deliverable.project(), seen);
          if (!contents.lacks().isEmpty()) {
            throw Refusal.of("review.refusal.incomplete", Text.join(" ", contents.lacks()));
          }
          store.freeze(id, draft, person, contents.fingerprint());
          log.add(
              person,
              deliverable.project(),
              Text.of("review.did.submit", draft.number(), deliverable.title()),
              contents.adopted().stream().map(one -> one.value().statement()).toList());
        });
  }

  /** Takes back a revision that awaits review. It stays on record, and the next one is a draft. */
  public Deliverable withdraw(Person person, UUID id, int revision) {
    return change(
        person,
        id,
        Permission.EDIT,
        deliverable -> {
          reopen(
              deliverable,
              revision,
              State.WITHDRAWN,
              new Revision.Decision(person, Database.now(), ""));
          log.add(
              person,
              deliverable.project(),
              Text.of("review.did.withdraw", revision, deliverable.title()));
        });
  }

  /** Deletes a deliverable that was never submitted, with its comments. */
  public void delete(Person person, UUID id) {
    UUID project = store.get(id).project();
    access.act(
        person,
        project,
        Permission.MANAGE,
        () -> {
          Deliverable deliverable = store.get(id);
          if (deliverable.revision(1).state() != State.DRAFT) {
            throw Refusal.of("review.refusal.on-record");
          }
          store.delete(id);
          log.add(person, project, Text.of("review.did.delete", deliverable.title()));
        });
  }

  /**
   * Does work on a deliverable as it stands once the project is locked, and returns the outcome.
   */
  Deliverable change(Person person, UUID id, Permission permission, Consumer<Deliverable> work) {
    return access.change(
        person,
        store.get(id).project(),
        permission,
        () -> {
          work.accept(store.get(id));
          return store.get(id);
        });
  }

  /** Ends a submitted revision without approval, and starts the next as a copy of it. */
  void reopen(Deliverable deliverable, int number, State ending, Revision.Decision decision) {
    Revision ended = submitted(deliverable, number);
    Composition copy = ended.composition();
    store.decide(deliverable.id(), number, ending, decision);
    store.addDraft(
        deliverable.id(),
        number + 1,
        ended.author(),
        copy.worded(copy.title(), copy.summary(), ""));
  }

  /** The revision, if it awaits review. A decision names it, so a stale page decides no other. */
  static Revision submitted(Deliverable deliverable, int number) {
    Revision revision = deliverable.revision(number);
    if (revision.state() != State.SUBMITTED) {
      throw Refusal.of("review.refusal.not-submitted", number, revision.state().label());
    }
    return revision;
  }

  private static Revision draft(Deliverable deliverable) {
    Revision latest = deliverable.latest();
    if (latest.state() != State.DRAFT) {
      throw Refusal.of("review.refusal.frozen", latest.number(), latest.author().name());
    }
    return latest;
  }

  private void requireSeen(Person person, Deliverable deliverable, Composition seen) {
    Revision stored = deliverable.latest();
    if (!stored.composition().equals(seen)) {
      List<UUID> both =
          Stream.concat(seen.runs().stream(), stored.composition().runs().stream()).toList();
      List<Run> known = runs.getAll(person, deliverable.project(), both);
      // The other person may have dropped a run, and an owner then deleted it.
      Composition left =
          seen.withRuns(
              seen.runs().stream()
                  .filter(id -> known.stream().anyMatch(run -> run.id().equals(id)))
                  .toList());
      throw new DraftConflict(
          stored,
          RevisionChanges.between(
                  Contents.of(left, known), Contents.of(stored.composition(), known))
              .lines());
    }
  }

  private void check(Person person, UUID project, Composition composition) {
    Wording.TITLE.required(composition.title());
    Wording.SUMMARY.optional(composition.summary());
    Wording.REMARK.optional(composition.response());
    composition.adoptions().forEach(adoption -> Wording.REASON.optional(adoption.reason()));
    if (composition.runs().size() > MOST_RUNS) {
      throw Refusal.of("review.refusal.many-runs", composition.runs().size(), MOST_RUNS);
    }
    contents(person, project, composition);
  }
}
