package org.crecida.stats.regional;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of a positive argument as cubic pieces, for simulations that ask for one
 * quantile function millions of times. The pieces divide each octave equally, so the bits of the
 * argument give the piece and the place in it without a logarithm. Outside the table, the function
 * itself is called.
 */
final class CubicTable {
  private static final int FRACTION_BITS = 52;

  private final DoubleUnaryOperator function;
  private final int shift;
  private final double unit;
  private final long first;
  private final double[] coefficients;

  /** Tabulates from one power of two to another, with 2^{@code bits} pieces in each octave. */
  CubicTable(DoubleUnaryOperator function, double lowest, double highest, int bits) {
    this.function = function;
    shift = FRACTION_BITS - bits;
    unit = Math.scalb(3.0, -shift);
    first = Double.doubleToRawLongBits(lowest) >> shift;
    int pieces = (int) ((Double.doubleToRawLongBits(highest) >> shift) - first);
    coefficients = new double[4 * pieces];
    for (int piece = 0; piece < pieces; piece++) {
      double start = Double.longBitsToDouble((first + piece) << shift);
      double width = Double.longBitsToDouble((first + piece + 1) << shift) - start;
      double y0 = function.applyAsDouble(start);
      double y1 = function.applyAsDouble(start + width / 3);
      double y2 = function.applyAsDouble(start + 2 * width / 3);
      double y3 = function.applyAsDouble(start + width);
      // Newton's forward differences, in steps of a third of the piece.
      coefficients[4 * piece] = y0;
      coefficients[4 * piece + 1] = y1 - y0;
      coefficients[4 * piece + 2] = (y2 - 2 * y1 + y0) / 2;
      coefficients[4 * piece + 3] = (y3 - 3 * y2 + 3 * y1 - y0) / 6;
    }
  }

  double at(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long piece = (bits >> shift) - first;
    if (piece < 0 || piece >= coefficients.length / 4) {
      return function.applyAsDouble(x);
    }
    double s = (bits & ((1L << shift) - 1)) * unit;
    int at = 4 * (int) piece;
    return coefficients[at]
        + s
            * (coefficients[at + 1]
                + (s - 1) * (coefficients[at + 2] + (s - 2) * coefficients[at + 3]));
  }
}
