package org.crecida.workspace.review;

import java.util.List;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * Somebody else saved the draft meanwhile; nothing was saved. To go on regardless, save again with
 * {@link #current} as what was seen.
 */
public final class DraftConflict extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient Composition current;
  private final transient List<Text> differences;

  DraftConflict(Revision stored, List<Text> differences) {
    super(Text.of("workspace.refusal.conflict", stored.author().name()));
    current = stored.composition();
    this.differences = differences;
  }

  public Composition current() {
    return current;
  }

  /** What the other person changed. */
  public List<Text> differences() {
    return differences;
  }
}
