package org.crecida.stats.censored;

/** Where a value lies. The ends are equal if it is known exactly, and infinite if they are open. */
public record Interval(double lower, double upper) {
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("No value lies from " + lower + " to " + upper);
    }
  }

  public static Interval exactly(double value) {
    return new Interval(value, value);
  }

  public static Interval from(double lower) {
    return new Interval(lower, Double.POSITIVE_INFINITY);
  }

  public boolean isExact() {
    return lower == upper;
  }
}
