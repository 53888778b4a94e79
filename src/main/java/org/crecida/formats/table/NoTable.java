package org.crecida.formats.table;

import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A sheet or file with nothing that looks like a record, unlike one whose record has a fault. */
public final class NoTable extends Refusal {
  private static final long serialVersionUID = 1L;

  NoTable(Text text) {
    super(text);
  }
}
