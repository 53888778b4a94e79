package org.crecida.formats;

/** How a daily series was made from readings more often than daily. */
public enum Reduction {
  /** It was not: the file has these very values. */
  NONE,
  /** The mean, weighted by time. */
  MEAN,
  /** The largest reading, whose annual maxima are true peaks. */
  PEAK,
  TOTAL,
  /** The largest depth in a moving window that ends in the day. */
  WINDOW
}
