package org.crecida.workspace;

import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The person may not do this. Nothing was changed. */
public final class Forbidden extends Refusal {
  private static final long serialVersionUID = 1L;

  public Forbidden(Text text) {
    super(text);
  }
}
