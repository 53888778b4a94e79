package org.crecida.report.plot;

import java.math.BigDecimal;
import org.apache.commons.math3.special.Erf;
import org.crecida.result.Axis;

/** Where a value lies along an axis, and back. */
final class Positions {
  private Positions() {}

  /** Not finite for a value that the scale has no place for, such as 0 on a logarithmic one. */
  static double of(Axis.Scale scale, double value) {
    return switch (scale) {
      case LOG -> Math.log10(value);
      case GUMBEL -> -Math.log(-Math.log1p(-1 / value));
      case NORMAL -> Math.sqrt(2) * Erf.erfcInv(2 / value);
      default -> value;
    };
  }

  static boolean hasZero(Axis.Scale scale) {
    return scale != Axis.Scale.LOG && scale != Axis.Scale.GUMBEL && scale != Axis.Scale.NORMAL;
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below {@code size}. */
  static BigDecimal roundStep(double size) {
    int exponent = (int) Math.floor(Math.log10(size));
    double lead = size / Math.pow(10, exponent) - 1e-9;
    return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
        .scaleByPowerOfTen(exponent)
        .stripTrailingZeros();
  }
}
