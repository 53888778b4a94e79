package org.crecida.workspace.review;

import java.util.Optional;
import java.util.UUID;
import org.crecida.workspace.Person;
import org.crecida.workspace.run.Runs;
import org.springframework.stereotype.Service;

/** Compares two runs, or two revisions, by their data, settings and design values. */
@Service
public class Comparisons {
  private final Runs runs;
  private final Deliverables deliverables;

  Comparisons(Runs runs, Deliverables deliverables) {
    this.runs = runs;
    this.deliverables = deliverables;
  }

  /** What turns one finished run into another. */
  public RunChanges ofRuns(Person person, UUID before, UUID after) {
    return RunChanges.between(side(person, before), side(person, after));
  }

  /** What turns one revision into another; {@link #ofRuns} tells of each run that was replaced. */
  public RevisionChanges ofRevisions(Person person, UUID id, int before, int after) {
    Deliverable deliverable = deliverables.get(person, id);
    return RevisionChanges.between(
        deliverables.contents(
            person, deliverable.project(), deliverable.revision(before).composition()),
        deliverables.contents(
            person, deliverable.project(), deliverable.revision(after).composition()));
  }

  /** What a revision changes in the approved deliverable that it updates, if it updates one. */
  public Optional<BeforeAndAfter> ofUpdate(Person person, UUID id, int revision) {
    Deliverable deliverable = deliverables.get(person, id);
    Composition now = deliverable.revision(revision).composition();
    return Optional.ofNullable(now.updates())
        .map(updated -> deliverables.get(person, updated))
        .map(
            approved ->
                new BeforeAndAfter(
                    approved,
                    deliverables.contents(
                        person, approved.project(), approved.latest().composition()),
                    deliverables.contents(person, deliverable.project(), now),
                    run -> side(person, run.id())));
  }

  private RunChanges.Side side(Person person, UUID run) {
    return new RunChanges.Side(
        runs.get(person, run), runs.snapshot(person, run), runs.calculation(person, run).result());
  }
}
