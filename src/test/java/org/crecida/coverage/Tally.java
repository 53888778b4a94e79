package org.crecida.coverage;

import java.util.Locale;

/**
 * Counts of records.
 *
 * @param banded those that were not refused, and got both bounds
 * @param below those whose true value lay below the band
 * @param warned those whose result said that a band is not calibrated
 */
record Tally(int records, int banded, int below, int above, int warned) {
  static final Tally NONE = new Tally(0, 0, 0, 0, 0);
  static final Tally NO_BAND = new Tally(1, 0, 0, 0, 0);

  /** How often each tail of a 90 % band may miss, in per cent. */
  static final double FEWEST_MISSES = 3;

  static final double MOST_MISSES = 8;

  Tally plus(Tally other) {
    return new Tally(
        records + other.records,
        banded + other.banded,
        below + other.below,
        above + other.above,
        warned + other.warned);
  }

  double percent(int misses) {
    return 100.0 * misses / banded;
  }

  /** The end of a row's line in the table. */
  String figures() {
    return String.format(
        Locale.ROOT, " %,d | %.1f | %.1f |", banded, percent(below), percent(above));
  }
}
