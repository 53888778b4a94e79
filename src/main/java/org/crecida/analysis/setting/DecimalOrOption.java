package org.crecida.analysis.setting;

import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * A number, or the key of a rule that gives one. Its value is a {@code Double} or a {@code String}.
 */
public record DecimalOrOption(Decimal number, OneOf rules) implements Shape<Object> {

  @Override
  public Object read(Object plain) {
    return plain.toString().matches("\\p{L}.*") ? rules.read(plain) : number.read(plain);
  }

  @Override
  public Text describe(Object value, Study study) {
    return value instanceof Double given
        ? number.describe(given, study)
        : rules.describe(value.toString(), study);
  }
}
