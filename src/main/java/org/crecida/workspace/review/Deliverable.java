package org.crecida.workspace.review;

import java.util.List;
import java.util.UUID;
import org.crecida.workspace.NotFound;

/**
 * What an agency receives, with its whole history.
 *
 * @param revisions from the first
 */
public record Deliverable(UUID id, UUID project, List<Revision> revisions, int openComments) {
  public Revision latest() {
    return revisions.get(revisions.size() - 1);
  }

  /** The revision with this number, from 1. */
  public Revision revision(int number) {
    if (number < 1 || number > revisions.size()) {
      throw new NotFound();
    }
    return revisions.get(number - 1);
  }

  public String title() {
    return latest().composition().title();
  }

  /** Its latest revision's state; a draft that answers a request for changes shows that request. */
  public Revision.State state() {
    boolean answering =
        latest().state() == Revision.State.DRAFT
            && revisions.size() > 1
            && revision(revisions.size() - 1).state() == Revision.State.CHANGES_REQUESTED;
    return answering ? Revision.State.CHANGES_REQUESTED : latest().state();
  }
}
