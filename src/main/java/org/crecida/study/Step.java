package org.crecida.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.crecida.text.Text;

/** How often a series has a value. */
public enum Step {
  ANNUAL,
  MONTHLY,
  DAILY;

  public static Optional<Step> withKey(String key) {
    return Arrays.stream(values()).filter(step -> step.key().equals(key)).findFirst();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The adjective, in lower case. */
  public Text label() {
    return Text.of("study.step." + key());
  }
}
