package org.crecida.analysis.setting;

import java.util.List;
import java.util.function.Function;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** One of some keys, each with its name. */
public record OneOf(List<String> options, Function<String, Text> names) implements Shape<String> {

  /** Options that are named by the messages {@code prefix + option}; the prefix ends with a dot. */
  public static OneOf of(String prefix, String... options) {
    return new OneOf(List.of(options), option -> Text.of(prefix + option));
  }

  @Override
  public String read(Object plain) {
    if (!options.contains(plain.toString())) {
      throw Refusal.of("setting.refusal.not-an-option", plain.toString(), options);
    }
    return plain.toString();
  }

  @Override
  public Text describe(String value, Study study) {
    return names.apply(value);
  }
}
