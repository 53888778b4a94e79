package org.crecida.workspace;

import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** What was asked for does not exist, or belongs to a project that the person is no member of. */
public final class NotFound extends Refusal {
  private static final long serialVersionUID = 1L;

  /** The words are always the same, so they reveal nothing about what exists. */
  public NotFound() {
    super(Text.of("workspace.refusal.not-found"));
  }
}
