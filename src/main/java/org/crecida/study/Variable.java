package org.crecida.study;

import java.util.Arrays;
import java.util.List;
import org.crecida.text.Text;

/** What a series measures. */
public enum Variable {
  DISCHARGE("discharge"),
  VOLUME("volume"),
  RAINFALL("rainfall"),
  SEDIMENT_YIELD("sediment-yield"),
  SEDIMENT_RATE("sediment-rate");

  private final String key;

  Variable(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  /** The name with a capital, as for an axis. */
  public Text label() {
    return Text.of("study.variable." + key);
  }

  /** Its units, the metric one first. */
  public List<Unit> units() {
    return Arrays.stream(Unit.values()).filter(unit -> unit.variable() == this).toList();
  }
}
