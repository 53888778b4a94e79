package org.crecida.hydrology.rain;

import java.util.List;
import java.util.Optional;
import org.crecida.stats.inference.StudentTests;
import org.crecida.stats.inference.TestOutcome;

/**
 * The test for one change in the slope of the double-mass curve.
 *
 * @param year the first year of the new regime
 * @param rowsBefore how many rows of the curve come before it
 * @param given whether the engineer gave the year, or else it was searched for
 */
public record SlopeBreak(
    int year,
    int rowsBefore,
    boolean given,
    double slopeBefore,
    double slopeAfter,
    double t,
    double pValue,
    boolean significant) {
  public static final int LEAST_YEARS = 12;
  private static final int SHORTEST_SEARCHED = 6;
  public static final int SHORTEST_GIVEN = 3;

  /**
   * The break, or nothing if the curve is too short to test.
   *
   * @param given its year, with {@link #SHORTEST_GIVEN} rows or more on each side, if it is known
   */
  public static Optional<SlopeBreak> of(
      DoubleMass mass, Optional<Integer> given, double significance) {
    List<DoubleMass.Row> rows = mass.rows();
    int n = rows.size();
    if (n < LEAST_YEARS) {
      return Optional.empty();
    }
    double[] ratios = rows.stream().mapToDouble(DoubleMass.Row::ratio).toArray();

    int before = given.map(mass::rowsBefore).orElseGet(() -> search(ratios));
    TestOutcome test = StudentTests.shift(ratios, before);
    // Bonferroni's bound allows for the splits that the search tried.
    int tried = given.isPresent() ? 1 : n - 2 * SHORTEST_SEARCHED + 1;
    double p = Math.min(1, tried * test.pValue());
    return Optional.of(
        new SlopeBreak(
            given.orElse(rows.get(before).year()),
            before,
            given.isPresent(),
            mass.slope(0, before),
            mass.slope(before, n),
            test.score(),
            p,
            p < significance));
  }

  private static int search(double[] ratios) {
    int best = SHORTEST_SEARCHED;
    double largest = -1;
    for (int k = SHORTEST_SEARCHED; k <= ratios.length - SHORTEST_SEARCHED; k++) {
      double size = Math.abs(StudentTests.shift(ratios, k).score());
      // The margin gives a tie to the first split, whatever the rounding.
      if (size > largest * (1 + 1e-12)) {
        largest = size;
        best = k;
      }
    }
    return best;
  }
}
