package org.crecida.result;

import org.crecida.text.Text;

/** How far another figure is from a design value: in per cent, or for an elevation in its unit. */
public record Departure(DesignValue from, double other) {
  /** With its sign and unit: "+4.2 %", or "−0.35 m". */
  public Text text() {
    Integer decimals = from.decimals();
    double difference = other - from.value();
    if (decimals != null) {
      return signed(difference, decimals, from.unit());
    }
    double percent = 100 * difference / Math.abs(from.value());
    return Double.isFinite(percent)
        ? signed(percent, Math.abs(percent) < 0.1 ? 2 : 1, Text.literal("%"))
        : Text.number(percent);
  }

  /** The other figure, with the digits of the design value. */
  public Text figure() {
    return from.figure(other);
  }

  private static Text signed(double amount, int decimals, Text unit) {
    boolean rises = amount * Math.pow(10, decimals) >= 0.5;
    return Text.of("review.change.amount", rises ? "+" : "", Text.fixed(amount, decimals), unit);
  }
}
