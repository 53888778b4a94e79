package org.crecida.analysis.setting;

import java.math.BigDecimal;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A number in a range. {@code min} itself is refused if {@code open}. */
public record Decimal(double min, boolean open, double max) implements Shape<Double> {
  public static final Decimal ANY = atLeast(Double.NEGATIVE_INFINITY);
  public static final Decimal POSITIVE = above(0);

  public static Decimal above(double min) {
    return new Decimal(min, true, Double.POSITIVE_INFINITY);
  }

  public static Decimal atLeast(double min) {
    return new Decimal(min, false, Double.POSITIVE_INFINITY);
  }

  /** From {@code min} to {@code max}, both included. */
  public static Decimal between(double min, double max) {
    return new Decimal(min, false, max);
  }

  public Decimal upTo(double most) {
    return new Decimal(min, open, most);
  }

  @Override
  public Double read(Object plain) {
    double value = parse(plain);
    if (open ? value <= min : value < min) {
      throw Refusal.of(
          open ? "setting.refusal.not-above" : "setting.refusal.below",
          Text.exact(value),
          Text.exact(min));
    }
    if (value > max) {
      throw Refusal.of("setting.refusal.above", Text.exact(value), Text.exact(max));
    }
    return value;
  }

  @Override
  public Text describe(Double value, Study study) {
    return Text.exact(value);
  }

  private static double parse(Object plain) {
    try {
      double value =
          plain instanceof Number number
              ? number.doubleValue()
              : new BigDecimal(plain.toString().strip()).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, like NaN.
    }
    boolean comma = plain.toString().matches("-?\\d+,[\\d,.]+");
    throw Refusal.of(
        comma ? "setting.refusal.comma" : "setting.refusal.not-a-number", plain.toString());
  }
}
