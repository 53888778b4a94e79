package org.crecida.workspace.project;

import java.util.Locale;
import org.crecida.text.Text;

/** The kinds of act within a project. */
public enum Permission {
  /** Read, download, export, and recompute a run to check it. */
  READ,
  COMMENT,
  /** Approve, or request changes. */
  REVIEW,
  /** Change data and analyses, run and submit. */
  EDIT,
  /** Manage members, delete and restore. */
  MANAGE;

  /** The act, as it follows "may not". */
  public Text label() {
    return Text.of("workspace.permission." + name().toLowerCase(Locale.ROOT));
  }
}
