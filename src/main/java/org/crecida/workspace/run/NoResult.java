package org.crecida.workspace.run;

import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A result was asked of a run that is pending, failed or was cancelled. */
public final class NoResult extends Refusal {
  private static final long serialVersionUID = 1L;

  NoResult(Run run) {
    super(Text.of("workspace.refusal.no-result", run.number(), run.status().label()));
  }
}
