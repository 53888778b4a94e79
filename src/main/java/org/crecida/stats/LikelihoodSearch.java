package org.crecida.stats;

/** How a likelihood that can have several maxima is searched. */
public enum LikelihoodSearch {
  /** From starts that lead to each kind of maximum, keeping the highest. */
  GLOBAL,
  /** From the fits by moments alone, as release 1.0.0 did. It can end on a lower maximum. */
  LOCAL
}
