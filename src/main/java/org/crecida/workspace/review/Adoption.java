package org.crecida.workspace.review;

import java.util.UUID;

/**
 * A design value that the author stands by.
 *
 * @param key its {@link org.crecida.result.DesignValue#key} among the run's
 */
public record Adoption(UUID run, String key, String reason) {
  public Adoption {
    reason = reason.strip();
  }

  /** Whether both adopt the same value, whatever their reasons. */
  public boolean sameValue(Adoption other) {
    return run.equals(other.run) && key.equals(other.key);
  }
}
