package org.crecida.workspace.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;

/**
 * How an adopted value is rounded. An elevation's size says nothing of its precision, so it goes to
 * a whole unit where others go to two significant digits, and to a tenth where they go to three.
 */
public enum Rounding {
  UP_TO_3(3, RoundingMode.CEILING),
  UP_TO_2(2, RoundingMode.CEILING),
  NEAREST_3(3, RoundingMode.HALF_UP),
  NEAREST_2(2, RoundingMode.HALF_UP);

  /** Drops the last bits first, which would lift 2,100.0000000001 to 2,200. */
  private static final MathContext MEANINGFUL = new MathContext(9);

  private final int digits;
  private final RoundingMode mode;

  Rounding(int digits, RoundingMode mode) {
    this.digits = digits;
    this.mode = mode;
  }

  public double of(DesignValue value) {
    BigDecimal computed = BigDecimal.valueOf(value.value()).round(MEANINGFUL);
    return (value.decimals() == null
            ? computed.round(new MathContext(digits, mode))
            : computed.setScale(digits - 2, mode))
        .doubleValue();
  }

  public Text label() {
    return Text.of(up() ? "adoption.rounding.up" : "adoption.rounding.nearest", digits);
  }

  boolean up() {
    return mode == RoundingMode.CEILING;
  }
}
