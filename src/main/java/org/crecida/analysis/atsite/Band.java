package org.crecida.analysis.atsite;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Ensemble;

/** The two bounds of a confidence band at one return period; NaN where there is no band. */
public record Band(double lower, double upper) {
  public static final Band NONE = new Band(Double.NaN, Double.NaN);

  /** The central share {@code confidence} of simulated values. */
  public static Band of(double[] values, double confidence) {
    return ofSorted(
        Descriptive.sorted(Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray()),
        confidence);
  }

  /** The same of one reading of an ensemble; none if more than half of it failed. */
  public static <T> Band of(Ensemble<T> ensemble, ToDoubleFunction<T> reading, double confidence) {
    return ensemble.usable() ? ofSorted(ensemble.sorted(reading), confidence) : NONE;
  }

  private static Band ofSorted(double[] sorted, double confidence) {
    return new Band(
        Descriptive.quantileOfSorted(sorted, (1 - confidence) / 2),
        Descriptive.quantileOfSorted(sorted, (1 + confidence) / 2));
  }

  /** The T-year value with these bounds. */
  public AdoptedCurve.Quantile around(double returnPeriod, double value) {
    return new AdoptedCurve.Quantile(returnPeriod, value, lower, upper);
  }

  /** The medians of the bounds of those bands that exist. */
  static Band median(List<Band> bands) {
    List<Band> existing = bands.stream().filter(Band::exists).toList();
    return new Band(
        Descriptive.median(existing.stream().mapToDouble(Band::lower).toArray()),
        Descriptive.median(existing.stream().mapToDouble(Band::upper).toArray()));
  }

  /** Widened, if need be, to hold a value. */
  public Band holding(double value) {
    return new Band(Math.min(lower, value), Math.max(upper, value));
  }

  public boolean exists() {
    return !Double.isNaN(lower) && !Double.isNaN(upper);
  }
}
