package org.crecida.workspace.review;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.jspecify.annotations.Nullable;

/**
 * A comment with its answers.
 *
 * @param number counts a deliverable's comments from 1
 * @param revision the one that was being read
 * @param subject its topic in words, which outlive a run that a draft has dropped
 * @param remarks the comment itself, and then its answers
 */
public record Comment(
    UUID id,
    UUID deliverable,
    int number,
    int revision,
    Topic topic,
    Text subject,
    List<Remark> remarks,
    @Nullable Resolution resolution) {

  /** What one person wrote. */
  public record Remark(Person author, Instant at, String words) {}

  /** Who marked the comment as dealt with. */
  public record Resolution(Person by, Instant at) {}

  public boolean open() {
    return resolution == null;
  }
}
