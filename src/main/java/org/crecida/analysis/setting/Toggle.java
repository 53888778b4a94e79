package org.crecida.analysis.setting;

import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** True or false. */
public record Toggle() implements Shape<Boolean> {
  @Override
  public Boolean read(Object plain) {
    if (plain instanceof Boolean value) {
      return value;
    }
    throw Refusal.of("setting.refusal.not-a-toggle", plain.toString());
  }

  @Override
  public Text describe(Boolean value, Study study) {
    return Text.of(value ? "result.yes" : "result.no");
  }
}
