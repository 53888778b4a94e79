package org.crecida.analysis.trend;

import java.util.Optional;
import org.crecida.stats.inference.Shift;
import org.crecida.stats.inference.Trend;
import org.crecida.study.Observations;

/** What a record suggests of its own change, for setting up a trend analysis. */
public final class SignsOfChange {
  /** Wet and dry decades often pass the usual levels, so only a far smaller p-value counts. */
  private static final double PLAIN = 0.001;

  private static final int LONG_RECORD = 30;

  private SignsOfChange() {}

  /**
   * The first year after Pettitt's change, unless it leaves too few values on a side to be fitted.
   */
  public static Optional<Integer> stepYear(Observations record) {
    if (record.size() < 2 * DrivenRecord.FEWEST_BESIDE_STEP) {
      return Optional.empty();
    }
    int year = record.get(Shift.pettitt(record.values()).valuesBefore() - 1).year() + 1;
    Observations fitted = record.filter(one -> one.value() > 0);
    int before = fitted.filter(one -> one.year() < year).size();
    return Optional.of(year)
        .filter(any -> Math.min(before, fitted.size() - before) >= DrivenRecord.FEWEST_BESIDE_STEP);
  }

  /** Whether a long record fails the Mann-Kendall test beyond doubt. */
  public static boolean plainTrend(Observations record) {
    double[] floods = record.filter(one -> one.value() > 0).values();
    return floods.length >= LONG_RECORD && Trend.kendall(floods).rejects(PLAIN);
  }
}
