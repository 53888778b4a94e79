package org.crecida.hydrology.rain;

/** How much of a storm runs off. Depths are in mm. */
public sealed interface Losses {

  /** The excess of a cumulative rain. */
  double excess(double rain);

  /** The excess of each of some consecutive depths. */
  default double[] excesses(double[] depths) {
    double[] excesses = new double[depths.length];
    double rain = 0;
    double before = 0;
    for (int i = 0; i < depths.length; i++) {
      rain += depths[i];
      double after = excess(rain);
      excesses[i] = Math.max(0, Math.min(depths[i], after - before));
      before = after;
    }
    return excesses;
  }

  /** A fixed share of the rain runs off. */
  record Coefficient(double value) implements Losses {
    @Override
    public double excess(double rain) {
      return value * rain;
    }
  }

  /**
   * The curve number method (NRCS National Engineering Handbook, part 630, chapter 10).
   *
   * @param ratio of the initial abstraction to the retention
   */
  record CurveNumber(double value, double ratio) implements Losses {

    public double retention() {
      return Math.max(0, 25_400 / value - 254);
    }

    public double initialAbstraction() {
      return ratio * retention();
    }

    @Override
    public double excess(double rain) {
      double beyond = rain - initialAbstraction();
      return beyond > 0 ? beyond * beyond / (beyond + retention()) : 0;
    }
  }

  /** The antecedent conditions I, II and III. */
  enum Moisture {
    DRY,
    AVERAGE,
    WET;

    /** Adjusts a curve number for average moisture (Chow, Maidment and Mays 1988, section 5.5). */
    public double adjust(double number) {
      return switch (this) {
        case DRY -> 4.2 * number / (10 - 0.058 * number);
        case AVERAGE -> number;
        case WET -> 23 * number / (10 + 0.13 * number);
      };
    }
  }
}
