package org.crecida.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crecida.text.Text;

/** A unit of measure, which also tells the variable. */
public enum Unit {
  CUBIC_METRES_PER_SECOND("m3/s", "m³/s", Variable.DISCHARGE, 1),
  CUBIC_FEET_PER_SECOND("cfs", "cfs", Variable.DISCHARGE, 0.028316846592),
  CUBIC_HECTOMETRES("hm3", "hm³", Variable.VOLUME, 1),
  ACRE_FEET("acre-ft", "acre-ft", Variable.VOLUME, 43560 * 0.028316846592e-6),
  MILLIMETRES("mm", "mm", Variable.RAINFALL, 1),
  INCHES("in", "in", Variable.RAINFALL, 25.4),
  KILOTONNES("kt", "kt", Variable.SEDIMENT_YIELD, 1),
  KILOTONNES_PER_DAY("kt/d", "kt/d", Variable.SEDIMENT_RATE, 1);

  private final String key;
  private final String symbol;
  private final Variable variable;
  private final double metric;

  Unit(String key, String symbol, Variable variable, double metric) {
    this.key = key;
    this.symbol = symbol;
    this.variable = variable;
    this.metric = metric;
  }

  public static Optional<Unit> withKey(String key) {
    return Arrays.stream(values()).filter(unit -> unit.key.equals(key)).findFirst();
  }

  public String key() {
    return key;
  }

  public Text symbol() {
    return Text.literal(symbol);
  }

  public Variable variable() {
    return variable;
  }

  /** One of this unit in its variable's metric unit: m³/s, hm³, mm, kt or kt/d. */
  public double metric() {
    return metric;
  }

  /** A value of this unit in another unit of the same variable. */
  public double convert(double value, Unit target) {
    if (target.variable != variable) {
      throw new IllegalArgumentException(key + " cannot be converted to " + target.key);
    }
    return target == this ? value : value * metric / target.metric;
  }

  /** A computed value with this unit's symbol: "5,030 m³/s". */
  public Text amount(double value) {
    return Text.join("\u00a0", List.of(Text.number(value), symbol()));
  }

  /** The same to three significant digits, which is all that a design rain means. */
  public Text roughAmount(double value) {
    return amount(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }

  /** A rain gauge is read to a tenth of a millimetre, or a hundredth of an inch. */
  public int rainDecimals() {
    return this == INCHES ? 2 : 1;
  }

  /** The variable with this unit, as an axis is labelled: "Discharge (m³/s)". */
  public Text axisLabel() {
    return variable.label().withUnit(symbol());
  }
}
