package org.crecida.workspace.review;

import java.time.Instant;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.jspecify.annotations.Nullable;

/**
 * One version of a deliverable. Once submitted, only its state and its decision change.
 *
 * @param author who submitted it, or last saved the draft
 * @param projectName as it was when the revision was submitted; the present one for a draft
 * @param fingerprint SHA-256 of what was submitted; null for a draft
 */
public record Revision(
    int number,
    State state,
    Composition composition,
    Person author,
    Instant writtenAt,
    String projectName,
    @Nullable String fingerprint,
    @Nullable Decision decision) {

  /** When it was submitted, after which no answer to a warning enters it; null for a draft. */
  public @Nullable Instant frozenAt() {
    return state == State.DRAFT ? null : writtenAt;
  }

  /** How far a revision has got. */
  public enum State {
    DRAFT,
    SUBMITTED,
    CHANGES_REQUESTED,
    WITHDRAWN,
    APPROVED;

    public Text label() {
      return Text.of("review.state." + Text.keyOf(this));
    }
  }

  /** Who approved, returned or withdrew a revision, and what they said. */
  public record Decision(Person by, Instant at, String note) {}
}
