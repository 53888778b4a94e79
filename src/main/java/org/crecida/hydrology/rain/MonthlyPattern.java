package org.crecida.hydrology.rain;

import java.util.Arrays;

/** Estimates a month from the gauge's own record, which starts in January and ends in December. */
public final class MonthlyPattern {
  public static final int LEAST_YEARS = 10;
  private static final int MONTHS = 12;

  private final double[] record;
  private final double[] shares = new double[MONTHS];
  private final int wetYears;

  public MonthlyPattern(double[] record) {
    this.record = record;
    int years = 0;
    for (int january = 0; january < record.length; january += MONTHS) {
      double total = Arrays.stream(record, january, january + MONTHS).sum();
      if (total > 0) {
        years++;
        for (int month = 0; month < MONTHS; month++) {
          shares[month] += record[january + month] / total;
        }
      }
    }
    wetYears = years;
    Arrays.setAll(shares, month -> shares[month] / wetYears);
  }

  /** The complete years whose total is above 0. */
  public int wetYears() {
    return wetYears;
  }

  /** The month's usual share, of what the year's other months show (Domínguez 2000, eq. 5.4). */
  public double rational(int index) {
    int month = index % MONTHS;
    double rain = 0;
    double share = 0;
    for (int other = 0; other < MONTHS; other++) {
      double value = record[index - month + other];
      if (other != month && !Double.isNaN(value)) {
        rain += value;
        share += shares[other];
      }
    }
    return share > 0 ? shares[month] * rain / share : Double.NaN;
  }

  /** The month's mean in the other years, which must be ten for each of at most two gaps. */
  public double monthlyMean(int index) {
    double sum = 0;
    int others = 0;
    int gaps = 0;
    for (int at = index % MONTHS; at < record.length; at += MONTHS) {
      if (Double.isNaN(record[at])) {
        gaps++;
      } else if (at != index) {
        sum += record[at];
        others++;
      }
    }
    boolean enough =
        Double.isNaN(record[index])
            ? gaps <= 2 && others >= gaps * LEAST_YEARS
            : others >= LEAST_YEARS;
    return enough ? sum / others : Double.NaN;
  }
}
