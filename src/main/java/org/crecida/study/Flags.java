package org.crecida.study;

import org.crecida.text.Messages;
import org.crecida.text.Text;

/** The flags that the program acts on. A value may carry any others. */
public final class Flags {
  public static final String HISTORIC = "historic";
  public static final String REJECTED = "rejected";
  public static final String DAILY_MEAN = "daily-mean";

  /** The largest reading of a day, so that annual maxima of such values are true peaks. */
  public static final String DAILY_PEAK = "daily-peak";

  /** Typed or changed on the series' page, so that the series' source does not vouch for it. */
  public static final String EDITED = "edited";

  private Flags() {}

  /** A flag in words; one that has no message, such as a user's own, stays as it is. */
  public static Text label(String flag) {
    return Messages.has("flag." + flag) ? Text.of("flag." + flag) : Text.literal(flag);
  }
}
