package org.crecida.analysis.setting;

import org.crecida.study.Study;
import org.crecida.text.Text;

/** One of some options, or else the id of an analysis that another setting refers to. */
public record OptionOrAnalysis(OneOf options) implements Shape<String> {

  @Override
  public String read(Object plain) {
    return new Words().read(plain);
  }

  @Override
  public Text describe(String value, Study study) {
    return options.options().contains(value)
        ? options.describe(value, study)
        : Reference.ANALYSIS.describe(value, study);
  }
}
