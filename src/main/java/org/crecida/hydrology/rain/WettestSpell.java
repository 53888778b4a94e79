package org.crecida.hydrology.rain;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The largest rain of so many days in a row.
 *
 * @param doubtful whether a day in it or next to it is missing, so that the truth may be higher
 */
public record WettestSpell(double depth, boolean doubtful) {

  /**
   * Of the spells that begin from day {@code first} to day {@code last}. A missing day, which is
   * NaN, adds nothing.
   */
  public static WettestSpell of(IntToDoubleFunction rain, int first, int last, int days) {
    double most = -1;
    int start = first;
    for (int day = first; day <= last; day++) {
      double sum = 0;
      for (int i = day; i < day + days; i++) {
        double depth = rain.applyAsDouble(i);
        sum += Double.isNaN(depth) ? 0 : depth;
      }
      if (sum > most) {
        most = sum;
        start = day;
      }
    }
    return new WettestSpell(
        most,
        IntStream.rangeClosed(start - 1, start + days).mapToDouble(rain).anyMatch(Double::isNaN));
  }

  /**
   * From readings at a fixed hour to the wettest 24·n hours: Weiss's (1964) n/(n − 0.125), with the
   * constant that gives {@code oneDay} for n = 1.
   */
  public static double intervalFactor(double oneDay, int days) {
    return days / (days - 1 + 1 / oneDay);
  }
}
