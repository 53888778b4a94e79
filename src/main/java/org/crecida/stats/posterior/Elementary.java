package org.crecida.stats.posterior;

import java.util.stream.IntStream;

/**
 * The logarithm and the exponential to about 1e-15, with the same bits on every processor. They are
 * most of a likelihood's cost, and those of {@code StrictMath} are several times slower. Its tables
 * reduce the argument, and a Taylor polynomial does the rest.
 */
final class Elementary {
  private static final int PARTS = 128;
  private static final double LN_2 = StrictMath.log(2);

  /** ln 2 in two parts, of which the first has few enough bits to be multiplied exactly. */
  private static final double LN_2_HIGH = 0x1.62e42feep-1;

  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;
  private static final long THREE_QUARTERS = Double.doubleToLongBits(0.75);
  private static final double[] LOGS =
      IntStream.range(0, 2 * PARTS).mapToDouble(i -> StrictMath.log(i / (double) PARTS)).toArray();
  private static final double[] POWERS =
      IntStream.range(0, PARTS).mapToDouble(i -> StrictMath.pow(2, i / (double) PARTS)).toArray();

  private Elementary() {}

  static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // x is a power of 2 times a mantissa from 0.75 to 1.5, which keeps the digits near 1.
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - THREE_QUARTERS) >> 52;
    double scaled = PARTS * Double.longBitsToDouble(bits - (exponent << 52));
    double node = Math.rint(scaled);
    double r = (scaled - node) / node;
    double r2 = r * r;
    double rest = r + r2 * (-0.5 + r * (1. / 3) + r2 * (-0.25 + r * 0.2 - r2 * (1. / 6)));
    return (int) exponent * LN_2 + LOGS[(int) node] + rest;
  }

  static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double steps = Math.rint(x * (PARTS / LN_2));
    double r = x - steps * (LN_2_HIGH / PARTS) - steps * (LN_2_LOW / PARTS);
    double r2 = r * r;
    double rest = r + r2 * (0.5 + r * (1. / 6) + r2 * (1. / 24 + r * (1. / 120)));
    int whole = (int) steps;
    double power = POWERS[whole & (PARTS - 1)];
    return (power + power * rest) * Double.longBitsToDouble((1023L + (whole >> 7)) << 52);
  }
}
