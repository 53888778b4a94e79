package org.crecida.report.document;

/** The rank of a heading. */
public enum Level {
  /** One of several reports behind a cover, or a division of the pages before them. */
  PART(0),
  CHAPTER(1),
  SECTION(2),
  /** A small heading that neither the contents nor the bookmarks list. */
  MINOR(3);

  private final int depth;

  Level(int depth) {
    this.depth = depth;
  }

  /** How many ranks stand above this one. */
  public int depth() {
    return depth;
  }

  public boolean atOrAbove(Level other) {
    return depth <= other.depth;
  }
}
