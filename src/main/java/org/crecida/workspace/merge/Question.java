package org.crecida.workspace.merge;

import java.util.List;
import org.crecida.text.Text;

/**
 * One thing that two people changed, with the two ways to settle it.
 *
 * @param at the values at stake, so that an answer lapses if either changes before it is given
 */
public record Question(Text about, Option theirs, Option mine, Versions<?> at) {

  /** What to call a choice, and what it keeps. */
  public record Option(Text label, List<Text> lines) {}

  public Option option(Side side) {
    return side == Side.MINE ? mine : theirs;
  }
}
