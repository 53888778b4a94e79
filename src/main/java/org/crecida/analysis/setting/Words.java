package org.crecida.analysis.setting;

import java.util.List;
import java.util.Map;
import org.crecida.text.Refusal;

/** A name or an id that the user makes up, such as a site's. */
public record Words() implements Shape<String> {
  @Override
  public String read(Object plain) {
    if (plain instanceof Map || plain instanceof List || plain.toString().isBlank()) {
      throw Refusal.of("setting.refusal.not-a-word", plain.toString());
    }
    return plain.toString().strip();
  }
}
