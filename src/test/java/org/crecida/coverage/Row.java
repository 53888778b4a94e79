package org.crecida.coverage;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.Results;
import org.crecida.result.Result;
import org.crecida.result.Table;

/**
 * One 90 % band of a result, and the true value that it should hold.
 *
 * @param band what it bounds, in words
 * @param bounds reads its lower and upper bound, which are NaN where there is none
 */
record Row(
    String band, Claim claim, Function<Result, double[]> bounds, ToDoubleFunction<Trial> truth) {

  /** What the product says of a band in an experiment. */
  enum Claim {
    /** The model is true, so each tail must miss 3 to 8 % of the time. */
    CALIBRATED,
    /** The model is true, and the result must warn that the band is not calibrated. */
    APPROXIMATE,
    /** Nothing is promised: the row shows what the wrong assumption costs. */
    WRONG_MODEL;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Reads {@code lower} and {@code upper} in the one row that pairs of column and cell select. */
  static Function<Result, double[]> in(String table, String... where) {
    return between("lower", "upper", table, where);
  }

  /** The same for a table whose bounds have other names. */
  static Function<Result, double[]> between(
      String lower, String upper, String table, String... where) {
    return result -> {
      Table found = Results.table(result, table);
      for (int i = 0; i < where.length; i += 2) {
        found = found.where(where[i], where[i + 1]);
      }
      if (found.rows().size() != 1) {
        throw new IllegalArgumentException(found.rows().size() + " rows selected in " + table);
      }
      return new double[] {found.numbers(lower)[0], found.numbers(upper)[0]};
    };
  }

  Tally judge(Result result, Trial trial) {
    double[] found = bounds.apply(result);
    double value = truth.applyAsDouble(trial);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The true " + band + " is " + value);
    }
    return Double.isNaN(found[0] + found[1])
        ? Tally.NO_BAND
        : new Tally(
            1,
            1,
            value < found[0] ? 1 : 0,
            value > found[1] ? 1 : 0,
            Results.warnings(result).contains("band-not-calibrated") ? 1 : 0);
  }
}
