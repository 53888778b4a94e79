package org.crecida.stats.inference;

import java.util.Arrays;
import org.crecida.stats.Moments;

/** The 10 % limits of Grubbs and Beck (1972) for values whose logarithms are about normal. */
public record OutlierThresholds(double low, double high) {

  /** The limits of the values above 0; the others are ignored. */
  public static OutlierThresholds of(double[] values) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
    // Logarithms about one of the values make the limits of equal values exactly that value.
    Moments logs =
        Moments.of(Arrays.stream(positive).map(v -> Math.log10(v / positive[0])).toArray());
    double size = Math.log10(positive.length);
    double reach = (-0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size) * logs.sd();
    return new OutlierThresholds(
        positive[0] * Math.pow(10, logs.mean() - reach),
        positive[0] * Math.pow(10, logs.mean() + reach));
  }
}
