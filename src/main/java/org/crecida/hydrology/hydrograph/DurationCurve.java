package org.crecida.hydrology.hydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Mean flow against duration for one return period: the lowest curve that is nowhere below the
 * fits, whose mean never rises with the duration and whose volume never falls.
 */
public record DurationCurve(List<Mean> means) {
  /** The mean of so many days, as fitted and as mended, and the duration whose fit set it. */
  public record Mean(int days, double fitted, double mended, int setBy) {}

  /** Mends the fitted means of 1, 2 … N days. */
  public static DurationCurve mending(double... fitted) {
    List<Mean> means = new ArrayList<>();
    for (int d = 1; d <= fitted.length; d++) {
      int days = d;
      IntToDoubleFunction term = j -> Math.max(0, fitted[j - 1]) * Math.min(1, (double) j / days);
      double mended = IntStream.rangeClosed(1, fitted.length).mapToDouble(term).max().orElseThrow();
      IntPredicate sets = j -> term.applyAsDouble(j) >= mended * (1 - 1e-9);
      int setBy =
          sets.test(d)
              ? d
              : IntStream.rangeClosed(1, fitted.length).filter(sets).findFirst().orElseThrow();
      means.add(new Mean(d, fitted[d - 1], mended, setBy));
    }
    return new DurationCurve(List.copyOf(means));
  }

  public int longest() {
    return means.size();
  }

  public Mean of(int days) {
    return means.get(days - 1);
  }

  /** The flow of the one day that this duration adds to the volume of the one before. */
  public double added(int days) {
    double added = days * of(days).mended() - (days == 1 ? 0 : (days - 1) * of(days - 1).mended());
    return added > 1e-12 * days * of(days).mended() ? added : 0;
  }

  /** The most that a positive fit was raised; NaN if none is positive. */
  public double largestMendPercent() {
    return means.stream()
        .filter(one -> one.fitted() > 0)
        .mapToDouble(one -> one.setBy() == one.days() ? 0 : 100 * (one.mended() / one.fitted() - 1))
        .max()
        .orElse(Double.NaN);
  }
}
