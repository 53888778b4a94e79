package org.crecida.analysis.setting;

import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A whole number from {@code min} to {@code max}. */
public record Whole(int min, int max) implements Shape<Integer> {
  /** A year. In a list, the wizard offers the record's years and asks why each is left out. */
  public static final Whole YEAR = new Whole(1, 9999);

  /** A month, from 1 for January. People pick it and read it by its name. */
  public static final Whole MONTH = new Whole(1, 12);

  @Override
  public Integer read(Object plain) {
    double value = Decimal.between(min, max).read(plain);
    if (value != Math.rint(value)) {
      throw Refusal.of("setting.refusal.not-whole", Text.exact(value));
    }
    return (int) value;
  }

  /** A count has its thousands marked; a year or a seed has not. */
  @Override
  public Text describe(Integer value, Study study) {
    if (equals(MONTH)) {
      return Text.of("study.month." + value);
    }
    return equals(YEAR) || min < 0 ? Text.literal(value.toString()) : Text.exact(value);
  }
}
