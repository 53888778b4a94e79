package org.crecida.workspace.merge;

/** One of the two changes that meet in a merge. */
public enum Side {
  /** What is stored. */
  THEIRS,
  /** What is being saved. */
  MINE;

  public Side other() {
    return this == MINE ? THEIRS : MINE;
  }
}
