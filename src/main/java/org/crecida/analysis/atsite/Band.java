package org.crecida.analysis.atsite;

import java.util.Arrays;
import java.util.List;
import org.crecida.stats.Descriptive;

/** The two bounds of a confidence band at one return period; NaN where there is no band. */
public record Band(double lower, double upper) {
  public static final Band NONE = new Band(Double.NaN, Double.NaN);

  /** The central share {@code confidence} of simulated values. */
  public static Band of(double[] values, double confidence) {
    double[] sorted =
        Descriptive.sorted(Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray());
    return new Band(
        Descriptive.quantileOfSorted(sorted, (1 - confidence) / 2),
        Descriptive.quantileOfSorted(sorted, (1 + confidence) / 2));
  }

  /** The medians of the bounds of those bands that exist. */
  static Band median(List<Band> bands) {
    List<Band> existing = bands.stream().filter(Band::exists).toList();
    return new Band(
        Descriptive.median(existing.stream().mapToDouble(Band::lower).toArray()),
        Descriptive.median(existing.stream().mapToDouble(Band::upper).toArray()));
  }

  public boolean exists() {
    return !Double.isNaN(lower) && !Double.isNaN(upper);
  }
}
